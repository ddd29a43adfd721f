package odpscreen.stats.test;

import java.util.Arrays;
import odpscreen.base.numeric.Elementary;
import odpscreen.base.numeric.Vectors;
import odpscreen.stats.kernel.Kernel;
import odpscreen.stats.kernel.Kernels;

/**
 * The first test's null: the tail of U = Σ c·(A − e), had each patient's treatment A been drawn
 * again with probability e. Its cumulant function K is a Taylor series for the patients whose t·c
 * is small, which as a rule is all of them, and is summed exactly for the others. Not thread-safe.
 */
final class RandomisationTail extends Saddlepoint {
  /**
   * K's series converges for |t·c| < π. Up to this, its terms to the eighth give the deviate to
   * about 1e-5.
   */
  private static final double SERIES_RADIUS = 0.8;

  private static final int ORDER = 8;

  /** The series needs so many sums over the patients: its terms from the third on. */
  static final int CUMULANTS = ORDER - 2;

  private static final double[] FACTORIALS = {1, 1, 2, 6, 24, 120, 720, 5040, 40320};

  /** The root t is seldom further than this many times u from 0. */
  private static final double LIKELY_REACH = 1.3;

  /** Taking a patient with a larger t·c out of the series would leave too much rounding error. */
  private static final double MAX_REMOVED = 30;

  private static final double TOLERANCE = 1e-7;
  private static final double MAX_EXPONENT = 300;

  private final int n;
  private final double[] propensity;

  /** The third to the eighth cumulant of each patient's A. */
  private final double[][] cumulants;

  /** K's coefficients for the patients who are not summed exactly. */
  private final double[] polynomial = new double[ORDER + 1];

  private final double[] exactContributions;
  private final double[] exactPropensity;
  private final double[] exponents;
  private final double[] tilts;
  private int exact;
  private double maxAbsContribution;
  private double polynomialValue;

  RandomisationTail(double[] propensity) {
    n = propensity.length;
    this.propensity = propensity;
    cumulants = new double[CUMULANTS][n];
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
    exactContributions = new double[n];
    exactPropensity = new double[n];
    exponents = new double[n];
    tilts = new double[n];
  }

  /**
   * The normal deviate of the observed U = u.
   *
   * @param c scaled so that U has variance 1
   * @param maxAbs the largest |c|
   */
  double deviate(double[] c, double maxAbs, double u) {
    double[] sums = new double[CUMULANTS];
    cumulants(Kernels.PLAIN, c, sums);
    double[] series = series(sums, 0, 1);
    double z = bySeries(series, maxAbs, u);
    return Double.isNaN(z) ? beyondSeries(series, c, maxAbs, u) : z;
  }

  /** Writes U's third to eighth cumulants, for a lane array of c. */
  void cumulants(Kernel kernel, double[] c, double[] into) {
    Arrays.fill(into, 0);
    kernel.inStretches(n, (from, to) -> kernel.powers(c, cumulants, from, to, into));
  }

  /** K's Taylor coefficients in one lane, whose c times the scale gives U a variance of 1. */
  static double[] series(double[] cumulants, int lane, double scale) {
    int width = cumulants.length / CUMULANTS;
    double[] series = new double[ORDER + 1];
    series[2] = 0.5;
    double power = scale * scale;
    for (int j = 3; j <= ORDER; j++) {
      power *= scale;
      series[j] = cumulants[(j - 3) * width + lane] * power / FACTORIALS[j];
    }
    return series;
  }

  /** The deviate from the series alone; NaN where t lies beyond its radius. */
  double bySeries(double[] series, double maxAbs, double u) {
    if (Math.abs(u) <= CENTRE) {
      return u;
    }
    System.arraycopy(series, 0, polynomial, 0, polynomial.length);
    exact = 0;
    return solve(u, TOLERANCE, SERIES_RADIUS / maxAbs);
  }

  /** The deviate where the series alone gives none. */
  double beyondSeries(double[] series, double[] c, double maxAbs, double u) {
    maxAbsContribution = maxAbs;
    double reach = LIKELY_REACH * Math.abs(u);
    if (reach * maxAbs <= MAX_REMOVED) {
      System.arraycopy(series, 0, polynomial, 0, polynomial.length);
      takeOutOfSeries(c, SERIES_RADIUS / reach);
      double z = solve(u, TOLERANCE, reach);
      if (!Double.isNaN(z)) {
        return z;
      }
    }
    Arrays.fill(polynomial, 0);
    exact = n;
    System.arraycopy(c, 0, exactContributions, 0, n);
    System.arraycopy(propensity, 0, exactPropensity, 0, n);
    return solve(u, TOLERANCE, Double.POSITIVE_INFINITY);
  }

  private void takeOutOfSeries(double[] c, double above) {
    exact = 0;
    for (int i = 0; i < n; i++) {
      if (Math.abs(c[i]) > above) {
        exactContributions[exact] = c[i];
        exactPropensity[exact++] = propensity[i];
        double power = c[i] * c[i];
        polynomial[2] -= power * propensity[i] * (1 - propensity[i]) / 2;
        for (int j = 3; j <= ORDER; j++) {
          power *= c[i];
          polynomial[j] -= cumulants[j - 3][i] * power / FACTORIALS[j];
        }
      }
    }
  }

  @Override
  double cumulant(double t) {
    double logs = polynomialValue;
    for (int i = 0; i < exact; i++) {
      double e = exactPropensity[i];
      logs +=
          Elementary.log(1 - e + e * tilts[i])
              + Math.max(0, exponents[i] - MAX_EXPONENT)
              - e * exponents[i];
    }
    return logs;
  }

  @Override
  void evaluateAt(double t) {
    double value = 0;
    double first = 0;
    double second = 0;
    for (int j = ORDER; j >= 0; j--) {
      second = second * t + 2 * first;
      first = first * t + value;
      value = value * t + polynomial[j];
    }
    if (exact > 0) {
      Vectors.scale(exactContributions, t, exact, exponents);
      Elementary.exp(exponents, Math.abs(t) * maxAbsContribution, MAX_EXPONENT, exact, tilts);
    }
    for (int i = 0; i < exact; i++) {
      double e = exactPropensity[i];
      double term = exactContributions[i] / (1 + e * (tilts[i] - 1));
      double treated = e * tilts[i] * term;
      first += treated - e * exactContributions[i];
      second += treated * (1 - e) * term;
    }
    polynomialValue = value;
    firstDerivative = first;
    secondDerivative = second;
  }
}
