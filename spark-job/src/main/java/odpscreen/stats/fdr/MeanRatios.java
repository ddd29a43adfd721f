package odpscreen.stats.fdr;

import java.util.stream.IntStream;

/** D(z) = Σ G·exp(a·z − a²/2) over the means a = ±1, ±1.25, …, ±6, for |z| up to 100. */
final class MeanRatios {
  static final double[] MEANS =
      IntStream.rangeClosed(-24, 24)
          .filter(i -> Math.abs(i) >= 4)
          .mapToDouble(i -> i / 4.0)
          .toArray();

  private static final int SIDE = MEANS.length / 2;

  private final double[] rising = new double[SIDE];
  private final double[] falling = new double[SIDE];

  /** D and its derivative, which is Σ a·G·exp(a·z − a²/2). */
  record Point(double value, double slope) {}

  /** From G for each mean. */
  MeanRatios(double[] weights) {
    for (int i = 0; i < SIDE; i++) {
      double density = Math.exp(-MEANS[SIDE + i] * MEANS[SIDE + i] / 2);
      rising[i] = weights[SIDE + i] * density;
      falling[i] = weights[SIDE - 1 - i] * density;
    }
  }

  /** The means are 1 + i/4 either way, so D is a polynomial in exp(±z/4). */
  Point at(double z) {
    double up = Math.exp(z / 4);
    double down = 1 / up;
    double above = 0;
    double below = 0;
    double aboveSlope = 0;
    double belowSlope = 0;
    for (int i = SIDE - 1; i >= 0; i--) {
      double mean = MEANS[SIDE + i];
      above = above * up + rising[i];
      below = below * down + falling[i];
      aboveSlope = aboveSlope * up + mean * rising[i];
      belowSlope = belowSlope * down + mean * falling[i];
    }
    double whole = (up * up) * (up * up);
    return new Point(above * whole + below / whole, aboveSlope * whole - belowSlope / whole);
  }
}
