package odpscreen.base.numeric;

import java.util.Arrays;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/** Sample quantiles of type 7, which is R's default. */
public final class Quantile {
  private Quantile() {}

  public static double of(double[] values, double probability) {
    return new Percentile()
        .withEstimationType(Percentile.EstimationType.R_7)
        .evaluate(values, 100 * probability);
  }

  /** The median of the values that are numbers, or NaN. */
  public static double median(double[] values) {
    return of(Arrays.stream(values).filter(Double::isFinite).toArray(), 0.5);
  }

  /** The median absolute deviation, scaled as R's {@code mad} is. */
  public static double robustSd(double[] values) {
    double centre = median(values);
    return 1.4826 * median(Arrays.stream(values).map(value -> Math.abs(value - centre)).toArray());
  }
}
