package odpscreen.base.numeric;

import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/** Sample quantiles of type 7, which is R's default. */
public final class Quantile {
  private Quantile() {}

  public static double of(double[] values, double probability) {
    return new Percentile()
        .withEstimationType(Percentile.EstimationType.R_7)
        .evaluate(values, 100 * probability);
  }
}
