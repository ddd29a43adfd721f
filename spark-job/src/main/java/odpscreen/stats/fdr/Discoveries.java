package odpscreen.stats.fdr;

import java.util.Arrays;
import java.util.function.Supplier;
import odpscreen.base.numeric.Normal;
import odpscreen.base.numeric.Order;
import odpscreen.data.result.Calibration;
import odpscreen.data.result.Prior;
import org.jspecify.annotations.Nullable;

/**
 * What one {@link Procedure} found among its {@link Procedure#rows}.
 *
 * @param ranking their numbers, best first; asked of the chosen method alone
 */
public record Discoveries(
    double[] q,
    double nullShare,
    Supplier<int[]> ranking,
    @Nullable Prior prior,
    @Nullable Calibration calibration) {

  /** Of a procedure that had no row to test. */
  public static final Discoveries NONE =
      new Discoveries(new double[0], 1, () -> new int[0], null, null);

  /** From two-sided p-values, by Storey's method. */
  static Discoveries ofZ(double[] z) {
    double[] p = Arrays.stream(z).map(Normal::twoSidedP).toArray();
    double nullShare = Storey.nullShare(p);
    return new Discoveries(
        QValues.ofPValues(p, nullShare), nullShare, () -> Order.ascending(p), null, null);
  }
}
