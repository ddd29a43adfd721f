package odpscreen.stats.test;

import odpscreen.base.numeric.Elementary;
import odpscreen.base.numeric.Vectors;

/** The tail of U = Σ c·(A − e), had each A been drawn again: 1 with chance e. Not thread-safe. */
final class RedrawnSum extends Saddlepoint {
  /**
   * K's series converges for |t·c| < π. Up to this, its terms to the eighth give the deviate to
   * about 1e-5.
   */
  private static final double SERIES_REACH = 0.8;

  private static final int ORDER = 8;
  private static final double TOLERANCE = 1e-7;
  private static final double LARGEST_EXPONENT = 300;

  private final int n;
  private final double[] chance;

  /** The third to the eighth cumulant of each patient's A. */
  private final double[][] cumulants;

  private final double[] exponents;
  private final double[] tilts;
  private final double[] terms;
  private double[] shares = new double[0];
  private double largestShare;
  private double expectedShare;

  RedrawnSum(double[] propensity) {
    n = propensity.length;
    chance = propensity;
    cumulants = new double[ORDER - 2][n];
    for (int i = 0; i < n; i++) {
      double k = chance[i] * (1 - chance[i]);
      double skew = k * (1 - 2 * chance[i]);
      cumulants[0][i] = skew;
      cumulants[1][i] = k * (1 - 6 * k);
      cumulants[2][i] = skew * (1 - 12 * k);
      cumulants[3][i] = k * (1 - k * (30 - 120 * k));
      cumulants[4][i] = skew * (1 - k * (60 - 360 * k));
      cumulants[5][i] = k * (1 - k * (126 - k * (1680 - 5040 * k)));
    }
    exponents = new double[n];
    tilts = new double[n];
    terms = new double[n];
  }

  /**
   * The deviate of u.
   *
   * @param c scaled so that U has variance 1
   * @param largest the largest |c|
   */
  double deviate(double[] c, double largest, double u) {
    if (Math.abs(u) <= CENTRE) {
      return u;
    }
    double z = Math.abs(u) * largest <= SERIES_REACH ? bySeries(c, largest, u) : Double.NaN;
    if (!Double.isNaN(z)) {
      return z;
    }
    shares = c;
    largestShare = largest;
    expectedShare = Vectors.dot(c, chance, n);
    return solve(u, TOLERANCE);
  }

  /** NaN where t lies beyond the series' reach. */
  private double bySeries(double[] c, double largest, double u) {
    double[] series = series(c);
    double t = u;
    for (int steps = 0; steps < ORDER && Math.abs(t) * largest <= SERIES_REACH; steps++) {
      double value = 0;
      slope = 0;
      curvature = 0;
      for (int j = ORDER; j >= 0; j--) {
        curvature = curvature * t + 2 * slope;
        slope = slope * t + value;
        value = value * t + series[j];
      }
      double step = (u - slope) / curvature;
      if (Math.abs(step) < 1e-9) {
        return corrected(t, u, value);
      }
      t += step;
    }
    return Double.NaN;
  }

  /** K's Taylor coefficients: Σ cʲ·(the jth cumulant of A) / j!. */
  private double[] series(double[] c) {
    double[] third = cumulants[0];
    double[] fourth = cumulants[1];
    double[] fifth = cumulants[2];
    double[] sixth = cumulants[3];
    double[] seventh = cumulants[4];
    double[] eighth = cumulants[5];
    double k3 = 0;
    double k4 = 0;
    double k5 = 0;
    double k6 = 0;
    double k7 = 0;
    double k8 = 0;
    for (int i = 0; i < n; i++) {
      double square = c[i] * c[i];
      double cube = square * c[i];
      double quartic = square * square;
      k3 += third[i] * cube;
      k4 += fourth[i] * quartic;
      k5 += fifth[i] * (cube * square);
      k6 += sixth[i] * (cube * cube);
      k7 += seventh[i] * (cube * quartic);
      k8 += eighth[i] * (quartic * quartic);
    }
    return new double[] {0, 0, 0.5, k3 / 6, k4 / 24, k5 / 120, k6 / 720, k7 / 5040, k8 / 40320};
  }

  @Override
  double cumulant(double t) {
    double logs = 0;
    for (int i = 0; i < n; i++) {
      logs +=
          Elementary.log(1 - chance[i] + chance[i] * tilts[i])
              + Math.max(0, exponents[i] - LARGEST_EXPONENT);
    }
    return logs - t * expectedShare;
  }

  @Override
  void moveTo(double t) {
    double[] c = shares;
    Vectors.scale(c, t, n, exponents);
    Elementary.exp(exponents, Math.abs(t) * largestShare, LARGEST_EXPONENT, n, tilts);
    for (int i = 0; i < n; i++) {
      terms[i] = c[i] / (1 + chance[i] * (tilts[i] - 1));
    }
    double first = 0;
    double second = 0;
    for (int i = 0; i < n; i++) {
      double treated = chance[i] * tilts[i] * terms[i];
      first += treated;
      second += treated * (1 - chance[i]) * terms[i];
    }
    slope = first - expectedShare;
    curvature = second;
  }
}
