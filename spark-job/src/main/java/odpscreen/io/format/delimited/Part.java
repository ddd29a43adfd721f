package odpscreen.io.format.delimited;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import odpscreen.base.text.Words;
import odpscreen.error.InputException;
import odpscreen.io.format.MatrixRequest;
import odpscreen.io.storage.Limits;
import odpscreen.io.storage.TextFile;

/**
 * One file of a matrix with a row a biomarker.
 *
 * @param someNames the first biomarkers' names; none where the file has no rows
 */
record Part(TextFile body, RowFormat format, Columns columns, List<String> someNames) {
  private static final int NAMES_KEPT = 200;

  static Part of(Grid grid, Columns columns, MatrixRequest request) {
    if (columns.patients().isEmpty()) {
      throw new InputException(
          "%s: no column holds a patient's numbers; the header is %s. A matrix has a row a biomarker and a column a patient, parted by tabs, commas, semicolons or spaces; for a row a patient, pass --input-format patients-as-rows."
              .formatted(grid.headerPlace(), Words.some(grid.names(), 5)));
    }
    Limits.checkPatients(grid.source(), columns.patients().size());
    return new Part(
        grid.body(),
        grid.format(columns.patientColumns()),
        columns,
        grid.rows().stream().limit(NAMES_KEPT).map(row -> row.cell(columns.name())).toList());
  }

  static List<Part> ofEach(MatrixRequest request, Function<Grid, Columns> judge) {
    return ofEach(request.files().stream().map(file -> Grid.of(request, file)), judge, request);
  }

  /** One for each file. Those laid out alike share their lists, as there may be thousands. */
  static List<Part> ofEach(
      Stream<Grid> grids, Function<Grid, Columns> judge, MatrixRequest request) {
    Map<RowFormat, RowFormat> formats = new HashMap<>();
    Map<Columns, Columns> layouts = new HashMap<>();
    return grids
        .map(grid -> of(grid, judge.apply(grid), request))
        .map(
            part ->
                new Part(
                    part.body,
                    formats.computeIfAbsent(part.format, same -> same),
                    layouts.computeIfAbsent(part.columns, same -> same),
                    part.someNames))
        .toList();
  }

  List<String> annotationNames() {
    Set<String> names = new LinkedHashSet<>();
    for (int column : columns.annotations()) {
      String name = format.columns().get(column);
      if (name.isEmpty() || !names.add(name)) {
        names.add((name.isEmpty() ? "column" : name + "#") + (column + 1));
      }
    }
    return List.copyOf(names);
  }
}
