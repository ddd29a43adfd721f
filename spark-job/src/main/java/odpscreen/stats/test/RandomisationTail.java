package odpscreen.stats.test;

import odpscreen.base.numeric.Elementary;
import odpscreen.base.numeric.Vectors;

/**
 * The first test's null: the tail of U = Σ c·(A − e), had each patient's treatment A been drawn
 * again with probability e. Not thread-safe.
 */
final class RandomisationTail extends Saddlepoint {
  /**
   * K's series converges for |t·c| < π. Up to this, its terms to the eighth give the deviate to
   * about 1e-5.
   */
  private static final double SERIES_RADIUS = 0.8;

  private static final int ORDER = 8;
  private static final double TOLERANCE = 1e-7;
  private static final double MAX_EXPONENT = 300;

  private final int n;
  private final double[] propensity;

  /** The third to the eighth cumulant of each patient's A. */
  private final double[][] cumulants;

  private final double[] exponents;
  private final double[] tilts;
  private final double[] terms;
  private double[] contributions = new double[0];
  private double maxAbsContribution;
  private double expectedSum;

  RandomisationTail(double[] propensity) {
    n = propensity.length;
    this.propensity = propensity;
    cumulants = new double[ORDER - 2][n];
    for (int i = 0; i < n; i++) {
      double k = propensity[i] * (1 - propensity[i]);
      double skew = k * (1 - 2 * propensity[i]);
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
   * The normal deviate of the observed U = u.
   *
   * @param c scaled so that U has variance 1
   * @param maxAbs the largest |c|
   */
  double deviate(double[] c, double maxAbs, double u) {
    if (Math.abs(u) <= CENTRE) {
      return u;
    }
    double z = Math.abs(u) * maxAbs <= SERIES_RADIUS ? bySeries(c, maxAbs, u) : Double.NaN;
    if (!Double.isNaN(z)) {
      return z;
    }
    contributions = c;
    maxAbsContribution = maxAbs;
    expectedSum = Vectors.dot(c, propensity, n);
    return solve(u, TOLERANCE);
  }

  /** The deviate from K's Taylor series; NaN where t lies beyond the series' radius. */
  private double bySeries(double[] c, double maxAbs, double u) {
    double[] series = series(c);
    double t = u;
    for (int steps = 0; steps < ORDER && Math.abs(t) * maxAbs <= SERIES_RADIUS; steps++) {
      double value = 0;
      firstDerivative = 0;
      secondDerivative = 0;
      for (int j = ORDER; j >= 0; j--) {
        secondDerivative = secondDerivative * t + 2 * firstDerivative;
        firstDerivative = firstDerivative * t + value;
        value = value * t + series[j];
      }
      double step = (u - firstDerivative) / secondDerivative;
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
          Elementary.log(1 - propensity[i] + propensity[i] * tilts[i])
              + Math.max(0, exponents[i] - MAX_EXPONENT);
    }
    return logs - t * expectedSum;
  }

  @Override
  void evaluateAt(double t) {
    double[] c = contributions;
    Vectors.scale(c, t, n, exponents);
    Elementary.exp(exponents, Math.abs(t) * maxAbsContribution, MAX_EXPONENT, n, tilts);
    for (int i = 0; i < n; i++) {
      terms[i] = c[i] / (1 + propensity[i] * (tilts[i] - 1));
    }
    double first = 0;
    double second = 0;
    for (int i = 0; i < n; i++) {
      double treated = propensity[i] * tilts[i] * terms[i];
      first += treated;
      second += treated * (1 - propensity[i]) * terms[i];
    }
    firstDerivative = first - expectedSum;
    secondDerivative = second;
  }
}
