package odpscreen.stats.test;

import java.util.Arrays;
import odpscreen.base.numeric.CumulantTable;
import odpscreen.base.numeric.Vectors;

/**
 * The tail of U = Σ x·w, had each patient's w been dealt anew from everybody's. Its cumulant
 * function is Σ L(t·x), and L, that of one w, is the same for all biomarkers. Not thread-safe.
 */
final class DealtSum extends Saddlepoint {
  /** Leaves the deviate right to about 1e-5. */
  private static final double TOLERANCE = 2e-5;

  /** A sum within this share of the greatest possible is that sum, but for rounding. */
  private static final double ROUNDING = 1e-10;

  private final int n;
  private final double[] values;
  private final CumulantTable table;
  private final double[] shares;
  private final double[] sums = new double[3];
  private double largestShare;

  /** From each patient's w, on any scale. */
  DealtSum(double[] w) {
    n = w.length;
    double mean = Vectors.sum(w, n) / n;
    values = Arrays.stream(w).map(value -> value - mean).toArray();
    Vectors.scale(values, Math.sqrt(n / Vectors.dot(values, values, n)), n, values);
    table = new CumulantTable(values);
    shares = new double[n];
  }

  /** The observed U over its standard deviation. */
  double standardised(double[] x) {
    return Vectors.dot(x, values, n) / Math.sqrt(Vectors.dot(x, x, n));
  }

  /**
   * The deviate of the observed U, for x times a sign. Only the upper tail is refined: a U at or
   * below the centre is returned as it is. Infinite where no deal could give more.
   */
  double deviate(double[] x, double sign) {
    Vectors.scale(x, sign / Math.sqrt(Vectors.dot(x, x, n)), n, shares);
    double u = Vectors.dot(shares, values, n);
    if (u <= CENTRE) {
      return u;
    }
    if (u >= (1 - ROUNDING) * greatest()) {
      return Double.POSITIVE_INFINITY;
    }
    largestShare = Vectors.maxAbs(shares, n);
    return solve(u, TOLERANCE);
  }

  /** U, were every positive share dealt the greatest w, and every negative one the least. */
  private double greatest() {
    double sizes = 0;
    for (int i = 0; i < n; i++) {
      sizes += Math.abs(shares[i]);
    }
    double sum = Vectors.sum(shares, n);
    return ((sum + sizes) * table.greatest() + (sum - sizes) * table.least()) / 2;
  }

  @Override
  void moveTo(double t) {
    table.sum(t, shares, largestShare, sums);
    slope = sums[1];
    curvature = sums[2];
  }

  @Override
  double cumulant(double t) {
    return sums[0];
  }
}
