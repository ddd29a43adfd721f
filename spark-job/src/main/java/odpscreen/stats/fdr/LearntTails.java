package odpscreen.stats.fdr;

import odpscreen.base.numeric.Normal;

/**
 * The p-value of the ODP's statistic D(z). As log D is convex, the z with a larger D form two
 * tails, and it is their N(0, 1) probability.
 */
final class LearntTails {
  /** Both tails are 0 in double precision long before this, and D is still finite. */
  private static final double FAR = 100;

  private final MeanRatios statistic;
  private final double lowest;

  LearntTails(MeanRatios statistic) {
    this.statistic = statistic;
    double low = -8;
    double high = 8;
    while (high - low > 1e-13) {
      double middle = (low + high) / 2;
      if (statistic.at(middle).slope() > 0) {
        high = middle;
      } else {
        low = middle;
      }
    }
    lowest = low;
  }

  double pValue(double z) {
    if (Math.abs(z) >= FAR / 2) {
      return 0;
    }
    double twin = twin(z);
    return Math.min(1, Normal.upperTail(-Math.min(z, twin)) + Normal.upperTail(Math.max(z, twin)));
  }

  /** The point with the same D on the other side of the lowest, by Newton steps on log D. */
  private double twin(double z) {
    double twin = 2 * lowest - z;
    if (Math.abs(z - lowest) < 1e-5) {
      return twin;
    }
    double level = Math.log(statistic.at(z).value());
    for (int steps = 0; steps < 50; steps++) {
      MeanRatios.Point point = statistic.at(twin);
      double step = (Math.log(point.value()) - level) * (point.value() / point.slope());
      twin = Math.max(-FAR, Math.min(FAR, twin - step));
      if (Math.abs(step) < 1e-7) {
        break;
      }
    }
    return twin;
  }
}
