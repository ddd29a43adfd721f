package odpscreen.io.format.delimited;

import java.util.List;
import java.util.TreeSet;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.option.InputOptions;
import odpscreen.base.text.Shell;
import odpscreen.base.text.Words;
import odpscreen.io.format.MatrixRequest;
import odpscreen.io.format.layout.PatientLines;
import odpscreen.io.text.Dialect;

/** Applies what a {@link Dialect} says of the rows of a table with a row a sample. */
final class DialectRows {
  private static final int SHOWN = 5;

  private DialectRows() {}

  /**
   * Drops the rows that are no patients, and warns of the flagged. {@code columns} name the lines'
   * texts, the id first.
   */
  static void apply(
      PatientLines lines, List<String> columns, Dialect dialect, MatrixRequest request) {
    dialect
        .skipped()
        .filter(cells -> columns.contains(cells.column()))
        .ifPresent(
            cells -> {
              int column = columns.indexOf(cells.column());
              List<String> kinds =
                  lines.rows().stream().map(row -> row[column]).filter(cells::has).toList();
              lines.keep(row -> !cells.has(row[column]));
              if (!kinds.isEmpty()) {
                request.warn(
                    DiagnosticCode.ROWS_SKIPPED,
                    "%s was read as %s, less %s whose %s is %s, and so no patient."
                        .formatted(
                            request.source(),
                            dialect.title(),
                            Words.count(kinds.size(), "row"),
                            cells.column(),
                            Words.some(new TreeSet<>(kinds), SHOWN)));
              }
            });
    dialect
        .flagged()
        .filter(cells -> columns.contains(cells.column()))
        .ifPresent(
            cells -> {
              List<String> excluded = request.spec().get(InputOptions.EXCLUDE_SAMPLES);
              List<String> ids =
                  lines.rows().stream()
                      .filter(row -> cells.has(row[columns.indexOf(cells.column())]))
                      .map(row -> row[0])
                      .filter(id -> !excluded.contains(id))
                      .toList();
              if (!ids.isEmpty()) {
                request.warn(
                    DiagnosticCode.FLAGGED_BY_LABORATORY,
                    ids,
                    "By the column %s of %s, %s failed the laboratory's own check, and may be analysed all the same. If the laboratory does not vouch for them, leave them out with %s."
                        .formatted(
                            cells.column(),
                            request.source(),
                            Words.count(ids.size(), "sample"),
                            Shell.flag(
                                InputOptions.EXCLUDE_SAMPLES.flag(), String.join(",", ids))));
              }
            });
  }
}
