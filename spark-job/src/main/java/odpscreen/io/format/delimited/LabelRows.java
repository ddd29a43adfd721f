package odpscreen.io.format.delimited;

import java.util.List;
import java.util.regex.Pattern;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.option.InputOptions;
import odpscreen.base.text.NamePatterns;
import odpscreen.base.text.Words;
import odpscreen.io.format.MatrixRequest;
import odpscreen.io.text.CellValues;
import odpscreen.io.text.ColumnNames;
import odpscreen.io.text.TextRows.Row;

/**
 * Passes over rows under a matrix's header that describe the samples, as MetaboAnalyst's row of
 * classes does.
 */
final class LabelRows {
  private static final int MOST = 30;
  private static final int CELLS_COMPARED = 100;

  /** A row of this name holds labels, even if they are numbers. */
  private static final Pattern NAME =
      Pattern.compile("(class|group|sample)?(label|class|group|condition|phenotype)s?");

  private LabelRows() {}

  /**
   * The grid from its first row of measurements on. A matrix that has none is left to be refused.
   */
  static Grid skipped(Grid grid, MatrixRequest request) {
    List<Row> rows = grid.rows();
    NamePatterns excluded = new NamePatterns(request.spec().get(InputOptions.EXCLUDE_BIOMARKERS));
    int count = 0;
    while (count < Math.min(MOST, rows.size() - 1)
        && !excluded.matches(rows.get(count).cell(0))
        && holdsLabels(rows.get(count), grid)) {
      count++;
    }
    if (count == 0 || holdsLabels(rows.get(count), grid)) {
      return grid;
    }
    List<String> names = rows.stream().limit(count).map(row -> row.cell(0)).toList();
    request.warn(
        DiagnosticCode.ROWS_SKIPPED,
        "In %s, %s under the header (%s) %s skipped, for holding labels of the samples and no measurements. Such labels belong in the clinical table. %s"
            .formatted(
                request.source(),
                Words.count(count, "row"),
                Words.some(names, 5),
                count == 1 ? "was" : "were",
                CellValues.IF_LEVELS));
    return grid.below(count);
  }

  /**
   * Whether a row has words, and next to no number, where the last row of the preview has numbers.
   */
  private static boolean holdsLabels(Row row, Grid grid) {
    Row last = grid.rows().get(grid.rows().size() - 1);
    CellValues values = grid.values();
    int words = 0;
    int compared = 0;
    for (int column = 1; column < last.cells().size() && compared < CELLS_COMPARED; column++) {
      if (values.isValue(last.cell(column))) {
        compared++;
        words += values.isValue(row.cell(column)) || values.standsIn(row.cell(column)) ? 0 : 1;
      }
    }
    return (words > 1 && 4 * words >= 3 * compared)
        || NAME.matcher(ColumnNames.plain(row.cell(0))).matches();
  }
}
