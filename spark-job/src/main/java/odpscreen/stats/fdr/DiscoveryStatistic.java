package odpscreen.stats.fdr;

import java.util.stream.IntStream;

/**
 * The discovery statistic D(z) = Σ G·exp(a·z − a²/2): a weighted sum of the likelihood ratios of
 * N(a, 1) to N(0, 1), over the means a = ±1, ±1.25, …, ±6. It holds for |z| up to 100.
 */
final class DiscoveryStatistic {
  static final double[] MEANS =
      IntStream.rangeClosed(-24, 24)
          .filter(i -> Math.abs(i) >= 4)
          .mapToDouble(i -> i / 4.0)
          .toArray();

  private static final int MEANS_PER_SIGN = MEANS.length / 2;

  private final double[] positiveCoefficients = new double[MEANS_PER_SIGN];
  private final double[] negativeCoefficients = new double[MEANS_PER_SIGN];

  /** The value of D at some z, and its derivative Σ a·G·exp(a·z − a²/2). */
  record Point(double value, double derivative) {}

  /** Takes the weight G of each of the {@link #MEANS}. */
  DiscoveryStatistic(double[] weights) {
    for (int i = 0; i < MEANS_PER_SIGN; i++) {
      double density = Math.exp(-MEANS[MEANS_PER_SIGN + i] * MEANS[MEANS_PER_SIGN + i] / 2);
      positiveCoefficients[i] = weights[MEANS_PER_SIGN + i] * density;
      negativeCoefficients[i] = weights[MEANS_PER_SIGN - 1 - i] * density;
    }
  }

  /** The means are ±(1 + i/4), so D is a polynomial in exp(±z/4), evaluated by Horner's rule. */
  Point at(double z) {
    double up = Math.exp(z / 4);
    double down = 1 / up;
    double positiveSum = 0;
    double negativeSum = 0;
    double positiveSlope = 0;
    double negativeSlope = 0;
    for (int i = MEANS_PER_SIGN - 1; i >= 0; i--) {
      double mean = MEANS[MEANS_PER_SIGN + i];
      positiveSum = positiveSum * up + positiveCoefficients[i];
      negativeSum = negativeSum * down + negativeCoefficients[i];
      positiveSlope = positiveSlope * up + mean * positiveCoefficients[i];
      negativeSlope = negativeSlope * down + mean * negativeCoefficients[i];
    }
    double expZ = (up * up) * (up * up);
    return new Point(
        positiveSum * expZ + negativeSum / expZ, positiveSlope * expZ - negativeSlope / expZ);
  }
}
