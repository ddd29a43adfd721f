package odpscreen.io.open;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.text.Words;
import odpscreen.data.tile.Labels;
import odpscreen.data.tile.Tile;
import odpscreen.io.format.MatrixSource;
import odpscreen.io.table.InputTable;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.SparkSession;

/** A matrix whose biomarkers also carry the columns of an annotation table. */
final class AnnotatedMatrix extends ForwardingMatrix {
  /** As GEO's platform tables part a probe's several genes. */
  private static final String BETWEEN_VALUES = " /// ";

  private final List<String> columns;

  /** An id and its annotations in each row, sorted by id. */
  private final Labels annotations;

  private AnnotatedMatrix(MatrixSource matrix, List<String> columns, Labels annotations) {
    super(matrix);
    this.columns = columns;
    this.annotations = annotations;
  }

  /** Joins on the table's column that holds most of the first biomarkers' names. */
  static MatrixSource of(
      SparkSession spark, MatrixSource matrix, InputTable table, Warnings warnings) {
    Set<String> names = new LinkedHashSet<>(matrix.someNames(spark));
    long[] matches =
        IntStream.range(0, table.columns().size())
            .mapToLong(
                column -> table.cells(column).stream().filter(names::contains).distinct().count())
            .toArray();
    int key =
        IntStream.range(0, matches.length)
            .boxed()
            .max(Comparator.comparingLong(column -> matches[column]))
            .orElseThrow();
    if (matches[key] == 0) {
      warnings.add(
          DiagnosticCode.ANNOTATION_UNMATCHED,
          names,
          "%s annotates none of the first biomarkers, such as %s. It was joined by its first column, which has %s."
              .formatted(
                  table.source(),
                  Words.some(names, 3),
                  Words.some(table.firstRows(key).keySet(), 3)));
    }
    List<Integer> others =
        IntStream.range(0, matches.length).filter(column -> column != key).boxed().toList();
    List<String> columns = new ArrayList<>(matrix.annotationColumns());
    for (int column : others) {
      String name = table.columns().get(column);
      columns.add(columns.contains(name) ? name + "#2" : name);
    }
    Map<String, List<Integer>> rows =
        IntStream.range(0, table.rows())
            .boxed()
            .collect(
                Collectors.groupingBy(table.cells(key)::get, TreeMap::new, Collectors.toList()));
    rows.remove("");
    List<String[]> labels = new ArrayList<>();
    rows.forEach(
        (id, same) ->
            labels.add(
                Stream.concat(
                        Stream.of(id),
                        others.stream().map(column -> together(table.cells(column), same)))
                    .toArray(String[]::new)));
    return new AnnotatedMatrix(matrix, List.copyOf(columns), Labels.of(labels));
  }

  private static String together(List<String> cells, List<Integer> rows) {
    return rows.size() == 1
        ? cells.get(rows.get(0))
        : rows.stream()
            .map(cells::get)
            .filter(cell -> !cell.isEmpty())
            .distinct()
            .collect(Collectors.joining(BETWEEN_VALUES));
  }

  @Override
  public List<String> annotationColumns() {
    return columns;
  }

  @Override
  public JavaRDD<Tile> tiles(SparkSession spark, int[] wanted) {
    Broadcast<Labels> table =
        JavaSparkContext.fromSparkContext(spark.sparkContext()).broadcast(annotations);
    int fields = 1 + columns.size();
    return matrix
        .tiles(spark, wanted)
        .map(tile -> new RelabelledTile(tile, extend(tile.labels(), table.value(), fields)));
  }

  private static Labels extend(Labels own, Labels table, int fields) {
    List<String[]> rows = new ArrayList<>();
    for (int row = 0; row < own.rows(); row++) {
      int found = find(table, own.get(row, 0));
      String[] labels = Arrays.copyOf(own.row(row), fields);
      for (int field = own.fields(); field < fields; field++) {
        labels[field] = found < 0 ? "" : table.get(found, field - own.fields() + 1);
      }
      rows.add(labels);
    }
    return Labels.of(rows).markedAs(own);
  }

  private static int find(Labels table, String id) {
    int low = 0;
    int high = table.rows();
    while (low < high) {
      int middle = (low + high) >>> 1;
      int comparison = table.get(middle, 0).compareTo(id);
      if (comparison == 0) {
        return middle;
      }
      low = comparison < 0 ? middle + 1 : low;
      high = comparison > 0 ? middle : high;
    }
    return -1;
  }
}
