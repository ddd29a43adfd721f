package odpscreen.base.numeric;

import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/** Quantiles as R makes them by default. */
public final class Quantile {
  private Quantile() {}

  public static double of(double[] values, double share) {
    return new Percentile()
        .withEstimationType(Percentile.EstimationType.R_7)
        .evaluate(values, 100 * share);
  }
}
