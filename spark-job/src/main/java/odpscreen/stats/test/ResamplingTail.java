package odpscreen.stats.test;

import java.util.Arrays;
import odpscreen.base.numeric.CumulantTable;
import odpscreen.base.numeric.Vectors;

/**
 * The second test's null: the tail of U = Σ x·w, had each patient's w been drawn with replacement
 * from everybody's. Its cumulant generating function is Σ L(t·x), where L, that of one w, is shared
 * by all biomarkers. Not thread-safe.
 */
final class ResamplingTail extends Saddlepoint {
  /** Leaves the deviate right to about 1e-5. */
  private static final double TOLERANCE = 2e-5;

  /** A sum within this share of the greatest possible is that sum, but for rounding. */
  private static final double ROUNDING = 1e-10;

  private final int n;
  private final double[] values;
  private final CumulantTable table;
  private final double[] biomarker;
  private final double[] sums = new double[3];
  private double maxAbsBiomarker;

  /** {@code w} may be on any scale. */
  ResamplingTail(double[] w) {
    n = w.length;
    double mean = Vectors.sum(w, n) / n;
    values = Arrays.stream(w).map(value -> value - mean).toArray();
    Vectors.scale(values, Math.sqrt(n / Vectors.dot(values, values, n)), n, values);
    table = new CumulantTable(values);
    biomarker = new double[n];
  }

  /** The w, with mean 0 and mean square 1. */
  double[] values() {
    return values;
  }

  /**
   * The deviate of the observed U, for x times a sign. Only the upper tail is refined: a U at or
   * below the centre is returned as it is. Infinite where no resample could give more.
   */
  double deviate(double[] x, double sign) {
    Vectors.scale(x, sign / Math.sqrt(Vectors.dot(x, x, n)), n, biomarker);
    double u = Vectors.dot(biomarker, values, n);
    if (u <= CENTRE) {
      return u;
    }
    if (u >= (1 - ROUNDING) * greatest()) {
      return Double.POSITIVE_INFINITY;
    }
    maxAbsBiomarker = Vectors.maxAbs(biomarker, n);
    return solve(u, TOLERANCE, Double.POSITIVE_INFINITY);
  }

  /**
   * The greatest possible U: every positive x meets the greatest w, and every negative x the least.
   */
  private double greatest() {
    double sizes = 0;
    for (int i = 0; i < n; i++) {
      sizes += Math.abs(biomarker[i]);
    }
    double sum = Vectors.sum(biomarker, n);
    return ((sum + sizes) * table.greatest() + (sum - sizes) * table.least()) / 2;
  }

  @Override
  void evaluateAt(double t) {
    table.sum(t, biomarker, maxAbsBiomarker, sums);
    firstDerivative = sums[1];
    secondDerivative = sums[2];
  }

  @Override
  double cumulant(double t) {
    return sums[0];
  }
}
