package odpscreen.io.format.delimited;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.option.InputOptions;
import odpscreen.base.text.Nearest;
import odpscreen.base.text.Words;
import odpscreen.data.tile.Tile;
import odpscreen.error.InputException;
import odpscreen.io.format.MatrixFormat;
import odpscreen.io.format.MatrixRequest;
import odpscreen.io.format.MatrixSource;
import odpscreen.io.storage.SourceFile;
import odpscreen.io.storage.Storage;
import odpscreen.io.storage.TextFile;
import odpscreen.io.table.InputTable;
import odpscreen.io.table.TableJoin;
import odpscreen.io.text.ColumnNames;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.SparkSession;

/**
 * Delimited text with a row a patient and a column a biomarker, and perhaps clinical columns too.
 */
public final class PatientRowsFormat implements MatrixFormat {
  static final String NAME = "patients-as-rows";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public MatrixSource open(MatrixRequest request) {
    // Files with one header hold different patients; files with different headers, the same ones.
    Map<List<String>, Grid> firsts = new LinkedHashMap<>();
    Map<List<String>, List<TextFile>> bodies = new HashMap<>();
    for (SourceFile file : request.files()) {
      Grid grid = Grid.of(request, file);
      if (!grid.rows().isEmpty()) {
        firsts.putIfAbsent(grid.names(), grid);
        bodies.computeIfAbsent(grid.names(), names -> new ArrayList<>()).add(grid.body());
      }
    }
    if (firsts.isEmpty()) {
      throw new InputException(request.files().get(0).name() + " has a header but no patients.");
    }
    List<String> all = firsts.keySet().stream().flatMap(List::stream).toList();
    for (String listed : request.spec().get(InputOptions.CLINICAL_COLUMNS)) {
      if (!ColumnNames.isAmong(listed.strip(), all)) {
        throw new InputException(
            "--clinical-columns %s: %s has no such column.%s"
                .formatted(
                    Words.quote(listed),
                    Storage.shown(request.path()),
                    Nearest.suggestion(listed, all)));
      }
    }
    return new Matrix(
        firsts.values().stream()
            .map(
                grid ->
                    PatientLines.read(grid, bodies.getOrDefault(grid.names(), List.of()), request))
            .toList(),
        request.warnings());
  }

  private record Matrix(List<PatientLines> groups, InputTable table) implements MatrixSource {
    Matrix(List<PatientLines> groups, Warnings warnings) {
      this(
          groups,
          groups.stream()
              .map(PatientLines::clinical)
              .reduce(
                  (all, more) ->
                      more.columns().equals(all.columns())
                          ? all
                          : TableJoin.of(all, more, warnings).orElse(all))
              .orElseThrow());
      groups.forEach(this::places);
    }

    @Override
    public String format() {
      return NAME;
    }

    @Override
    public List<String> patients() {
      return groups.get(0).patients();
    }

    @Override
    public Optional<InputTable> clinical() {
      return table.columns().size() > 1 ? Optional.of(table) : Optional.empty();
    }

    @Override
    public List<String> someNames(SparkSession spark) {
      return groups.get(0).biomarkers();
    }

    @Override
    public JavaRDD<Tile> tiles(SparkSession spark, int[] columns) {
      List<JavaRDD<Tile>> tiles = new ArrayList<>();
      long order = 0;
      for (PatientLines group : groups) {
        int[] places = places(group);
        tiles.add(
            group.tiles(
                spark, Arrays.stream(columns).map(column -> places[column]).toArray(), order));
        order += group.biomarkers().size();
      }
      return tiles.stream().reduce(JavaRDD::union).orElseThrow();
    }

    private int[] places(PatientLines group) {
      return SamePatients.places(
          groups.get(0).clinical().source(),
          patients(),
          group.clinical().source(),
          group.patients());
    }
  }
}
