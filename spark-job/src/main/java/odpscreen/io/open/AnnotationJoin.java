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
import odpscreen.engine.Engine;
import odpscreen.engine.Shared;
import odpscreen.io.format.MatrixSource;
import odpscreen.io.table.InputTable;

/** Adds the columns of an annotation table to the labels of a matrix's biomarkers. */
final class AnnotationJoin {
  /**
   * Joins the annotations of an id with several rows, as GEO's platform tables join a probe's
   * genes.
   */
  private static final String BETWEEN_VALUES = " /// ";

  private AnnotationJoin() {}

  /** The matrix with the table's columns after its own annotations. */
  static MatrixSource join(
      Engine engine, MatrixSource matrix, InputTable table, Warnings warnings) {
    int key = keyColumn(table, new LinkedHashSet<>(matrix.someNames().get()), warnings);
    List<Integer> others =
        IntStream.range(0, table.columns().size()).filter(column -> column != key).boxed().toList();
    List<String> columns = new ArrayList<>(matrix.annotationColumns());
    for (int column : others) {
      String name = table.columns().get(column);
      columns.add(columns.contains(name) ? name + "#2" : name);
    }
    Labels byId = sortedById(table, key, others);
    int fields = 1 + columns.size();
    return matrix.withReader(
        List.copyOf(columns),
        wanted -> {
          Shared<Labels> shared = engine.share(byId);
          return matrix
              .tiles(wanted)
              .map(tile -> TileEdits.relabel(tile, extend(tile.labels(), shared.get(), fields)));
        });
  }

  /** The table's column that holds most of the first biomarkers' names. */
  private static int keyColumn(InputTable table, Set<String> names, Warnings warnings) {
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
    return key;
  }

  /** A row for each id, sorted, with the id and then its annotations. */
  private static Labels sortedById(InputTable table, int key, List<Integer> others) {
    Map<String, List<Integer>> rows =
        IntStream.range(0, table.rows())
            .boxed()
            .collect(
                Collectors.groupingBy(table.cells(key)::get, TreeMap::new, Collectors.toList()));
    rows.remove("");
    List<String[]> labels = new ArrayList<>();
    rows.forEach(
        (id, rowsOfId) ->
            labels.add(
                Stream.concat(
                        Stream.of(id),
                        others.stream().map(column -> joinDistinct(table.cells(column), rowsOfId)))
                    .toArray(String[]::new)));
    return Labels.of(labels);
  }

  private static String joinDistinct(List<String> cells, List<Integer> rows) {
    return rows.size() == 1
        ? cells.get(rows.get(0))
        : rows.stream()
            .map(cells::get)
            .filter(cell -> !cell.isEmpty())
            .distinct()
            .collect(Collectors.joining(BETWEEN_VALUES));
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
