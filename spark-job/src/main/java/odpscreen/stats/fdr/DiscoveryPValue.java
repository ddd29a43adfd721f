package odpscreen.stats.fdr;

import odpscreen.base.numeric.Normal;

/**
 * The p-value of the discovery statistic D(z) under z ~ N(0, 1). As log D is convex, the values of
 * z with a larger D than the observed one form two tails, and the p-value is their probability.
 */
final class DiscoveryPValue {
  /** Both tails underflow to 0 long before this |z|, and D is still finite there. */
  private static final double MAX_Z = 100;

  private final DiscoveryStatistic statistic;
  private final double argMin;

  DiscoveryPValue(DiscoveryStatistic statistic) {
    this.statistic = statistic;
    double low = -8;
    double high = 8;
    while (high - low > 1e-13) {
      double middle = (low + high) / 2;
      if (statistic.at(middle).derivative() > 0) {
        high = middle;
      } else {
        low = middle;
      }
    }
    argMin = low;
  }

  double pValue(double z) {
    if (Math.abs(z) >= MAX_Z / 2) {
      return 0;
    }
    double opposite = opposite(z);
    return Math.min(
        1, Normal.upperTail(-Math.min(z, opposite)) + Normal.upperTail(Math.max(z, opposite)));
  }

  /**
   * Finds the point with the same D as z on the other side of D's minimum, by Newton steps on log
   * D.
   */
  private double opposite(double z) {
    double opposite = 2 * argMin - z;
    if (Math.abs(z - argMin) < 1e-5) {
      return opposite;
    }
    double level = Math.log(statistic.at(z).value());
    for (int steps = 0; steps < 50; steps++) {
      DiscoveryStatistic.Point point = statistic.at(opposite);
      double step = (Math.log(point.value()) - level) * (point.value() / point.derivative());
      opposite = Math.max(-MAX_Z, Math.min(MAX_Z, opposite - step));
      if (Math.abs(step) < 1e-7) {
        break;
      }
    }
    return opposite;
  }
}
