package odpscreen.io.format.delimited;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import odpscreen.base.text.Words;
import odpscreen.error.InputException;
import odpscreen.io.format.MatrixRequest;
import odpscreen.io.storage.TextFile;
import odpscreen.io.text.Dialect;
import odpscreen.io.text.Header;
import odpscreen.io.text.Lines;
import odpscreen.io.text.TextRows;
import odpscreen.io.text.TextRows.Row;

/**
 * A table with a row a sample, in which indented rows above the header describe the biomarkers'
 * columns. Each starts with its label, and the header names only the columns to their left.
 */
final class DescribedColumns {
  private static final int SAMPLES_PREVIEWED = 5;

  private DescribedColumns() {}

  /** The grid of a file of this dialect, with every column named. */
  static Grid grid(MatrixRequest request, TextFile text, Dialect dialect) {
    String start = Objects.requireNonNull(dialect.tableStart());
    TextRows preview =
        TextRows.upTo(
            request.storage(), text, endOfPreview(request, text, start), request.spec().codePage());
    List<Row> rows = preview.rows();
    int header =
        IntStream.range(0, rows.size())
            .dropWhile(row -> !rows.get(row).cell(0).equals(start))
            .skip(1)
            .filter(row -> !rows.get(row).cell(0).isEmpty())
            .findFirst()
            .orElse(-1);
    String label = dialect.descriptions().get(0);
    Optional<Row> naming =
        header < 0 ? Optional.empty() : described(rows.subList(0, header), label);
    if (naming.isEmpty() || !rows.get(header).cells().contains(dialect.idColumn())) {
      throw new InputException(
          "%s starts as %s does, but is not whole: after the line %s it needs an indented row %s, and then a header with %s, all parted by tabs. Copy or export it again."
              .formatted(
                  text.name(),
                  dialect.title(),
                  start,
                  Words.quote(label),
                  Words.quote(String.valueOf(dialect.idColumn()))));
    }
    int gap = naming.get().cells().indexOf(label);
    List<String> names =
        IntStream.range(0, naming.get().cells().size())
            .mapToObj(
                column ->
                    column < gap
                        ? rows.get(header).cell(column)
                        : column == gap ? "" : naming.get().cell(column))
            .toList();
    return Grid.of(preview, Header.at(header, names, preview.cells(), false), 0, request.spec());
  }

  private static long endOfPreview(MatrixRequest request, TextFile text, String start) {
    try (Lines lines = new Lines(request.storage(), text)) {
      boolean inTable = false;
      int unindented = 0;
      for (String line = lines.next();
          line != null;
          line = unindented > SAMPLES_PREVIEWED ? null : lines.next()) {
        unindented += inTable && !line.isBlank() && !line.startsWith("\t") ? 1 : 0;
        inTable |= line.startsWith(start);
      }
      return lines.offset();
    }
  }

  /** The rows that give the grid's annotations, by their labels; none in other dialects. */
  static Map<String, Row> annotations(Grid grid) {
    Map<String, Row> found = new LinkedHashMap<>();
    grid.dialect().descriptions().stream()
        .skip(1)
        .forEach(
            label ->
                described(grid.preview().rows().subList(0, grid.header().row()), label)
                    .ifPresent(row -> found.put(label, row)));
    return found;
  }

  private static Optional<Row> described(List<Row> rows, String label) {
    return rows.stream()
        .filter(
            row ->
                row.cell(0).isEmpty()
                    && row.cells().stream()
                        .filter(cell -> !cell.isEmpty())
                        .limit(1)
                        .anyMatch(label::equals))
        .findFirst();
  }
}
