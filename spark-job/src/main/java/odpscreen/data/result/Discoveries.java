package odpscreen.data.result;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What one procedure found.
 *
 * @param rows those that it tested, in rising order
 * @param columns its q-values, and its other columns
 * @param nullProportion its estimate of π₀, the proportion of null biomarkers
 * @param ranking gives indices into {@code rows}, best first; only the chosen method is asked
 */
public record Discoveries(
    int[] rows,
    ColumnValues columns,
    double nullProportion,
    Supplier<int[]> ranking,
    @Nullable Prior prior,
    @Nullable Calibration calibration) {
  /** The result of a procedure that had no biomarker to test. */
  public static Discoveries none(SummaryStatistics statistics) {
    return new Discoveries(new int[0], statistics.newColumns(), 1, () -> new int[0], null, null);
  }
}
