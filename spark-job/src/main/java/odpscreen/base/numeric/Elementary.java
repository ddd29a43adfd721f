package odpscreen.base.numeric;

import static odpscreen.base.numeric.Fma.fma;

/**
 * Exponentials and logarithms of whole arrays, as polynomials in loops that the JIT vectorises.
 * They agree with {@link Math} to about 1e-14.
 */
public final class Elementary {
  /** {@link #tanhOfHalf} is accurate for |x| up to this. */
  public static final double TANH_RANGE = 5;

  private static final double RATIONAL_RANGE = 2.5;
  private static final double POLYNOMIAL_RANGE = 16;
  private static final double LOG_COSH_RANGE = 3;
  private static final double NEGLIGIBLE_LOG = -512;
  private static final double LN2 = Math.log(2);

  private static final int LOG_TABLE_BITS = 8;
  private static final double[] INVERSES = new double[1 << LOG_TABLE_BITS];
  private static final double[] LOGS = new double[1 << LOG_TABLE_BITS];

  static {
    for (int i = 0; i < INVERSES.length; i++) {
      INVERSES[i] = 1 / (1 + (i + 0.5) / INVERSES.length);
      LOGS[i] = -StrictMath.log(INVERSES[i]);
    }
  }

  private Elementary() {}

  /**
   * Sets {@code into = exp(x)}, with x clamped to ±{@code limit}. The two arrays must differ.
   *
   * @param bound an upper bound on |x|; a small one saves a pass
   */
  public static void exp(double[] x, double bound, double limit, int n, double[] into) {
    if (bound <= RATIONAL_RANGE) {
      expNearZero(x, n, into);
      return;
    }
    expOfFraction(x, 1.0 / 64, n, into);
    if (!(bound <= POLYNOMIAL_RANGE)) {
      for (int i = 0; i < n; i++) {
        if (Math.abs(x[i]) > POLYNOMIAL_RANGE) {
          into[i] = Math.exp(Math.max(-limit, Math.min(limit, x[i])));
        }
      }
    }
  }

  /** Sets {@code into = tanh(x / 2)} to 1e-12, by eleven terms of Lambert's continued fraction. */
  public static void tanhOfHalf(double[] x, int n, double[] into) {
    for (int i = 0; i < n; i++) {
      double q = x[i] * x[i];
      double numerator = fma(q, 1.0, 8580.0);
      numerator = fma(numerator, q, 10810800.0);
      numerator = fma(numerator, q, 4116752640.0);
      numerator = fma(numerator, q, 502831929600.0);
      numerator = fma(numerator, q, 14079294028800.0);
      double denominator = fma(q, 132.0, 360360.0);
      denominator = fma(denominator, q, 242161920.0);
      denominator = fma(denominator, q, 52929676800.0);
      denominator = fma(denominator, q, 3352212864000.0);
      denominator = fma(denominator, q, 28158588057600.0);
      into[i] = x[i] * numerator / denominator;
    }
  }

  /** Replaces each x ≤ 0 by exp(x), to 1e-12. An x under -512 is taken as -512. */
  public static void expOfNegative(double[] x, int n) {
    for (int i = 0; i < n; i++) {
      x[i] = Math.max(x[i], NEGLIGIBLE_LOG);
    }
    expOfFraction(x, 1.0 / 2048, n, x);
    for (int i = 0; i < n; i++) {
      double y = x[i] * x[i];
      y *= y;
      y *= y;
      y *= y;
      x[i] = y * y;
    }
  }

  /**
   * Sets {@code into = log(2·cosh(x / 2))}, which is log(1 + exp x) − x / 2. The arrays must
   * differ.
   *
   * @param bound an upper bound on |x|
   * @param scratch a buffer of n numbers
   */
  public static void logCosh(double[] x, double bound, int n, double[] scratch, double[] into) {
    if (bound <= LOG_COSH_RANGE) {
      logCoshNearZero(x, n, into);
      return;
    }
    for (int i = 0; i < n; i++) {
      scratch[i] = -Math.abs(x[i]);
    }
    exp(scratch, bound, -NEGLIGIBLE_LOG, n, into);
    log1p(into, n);
    Vectors.addScaled(into, -0.5, scratch, n, into);
  }

  /** Uses the Chebyshev approximation for |x| ≤ 3, of degree 16 in x², written in powers of x². */
  private static void logCoshNearZero(double[] x, int n, double[] into) {
    for (int i = 0; i < n; i++) {
      double q = x[i] * x[i];
      double p = fma(q, -2.84287739240867e-20, 2.4716570148594257e-18);
      p = fma(p, q, -1.018277127799212e-16);
      p = fma(p, q, 2.6744278994460204e-15);
      p = fma(p, q, -5.1157251373519734e-14);
      p = fma(p, q, 7.784293961843007e-13);
      p = fma(p, q, -1.0135661329707015e-11);
      p = fma(p, q, 1.2043552970902197e-10);
      p = fma(p, q, -1.3755491993202137e-09);
      p = fma(p, q, 1.5633577107309384e-08);
      p = fma(p, q, -1.8028199181879236e-07);
      p = fma(p, q, 2.135648277892436e-06);
      p = fma(p, q, -2.6351655173647423e-05);
      p = fma(p, q, 0.00034722220858842843);
      p = fma(p, q, -0.005208333330195817);
      p = fma(p, q, 0.12499999999971308);
      into[i] = fma(p, q, 0.6931471805599497);
    }
  }

  /** Replaces t in [0, 1] by log(1 + t) = 2·atanh(t / (2 + t)). */
  private static void log1p(double[] t, int n) {
    for (int i = 0; i < n; i++) {
      double s = t[i] / (2 + t[i]);
      double q = s * s;
      double p = fma(q, 2.0 / 27, 2.0 / 25);
      p = fma(p, q, 2.0 / 23);
      p = fma(p, q, 2.0 / 21);
      p = fma(p, q, 2.0 / 19);
      p = fma(p, q, 2.0 / 17);
      p = fma(p, q, 2.0 / 15);
      p = fma(p, q, 2.0 / 13);
      p = fma(p, q, 2.0 / 11);
      p = fma(p, q, 2.0 / 9);
      p = fma(p, q, 2.0 / 7);
      p = fma(p, q, 2.0 / 5);
      p = fma(p, q, 2.0 / 3);
      t[i] = fma(p, q, 2) * s;
    }
  }

  /** Returns the logarithm of x, which must be positive, finite and not subnormal. */
  public static double log(double x) {
    long bits = Double.doubleToRawLongBits(x);
    int entry = (int) (bits >>> (52 - LOG_TABLE_BITS)) & (INVERSES.length - 1);
    double mantissa = Double.longBitsToDouble((bits & 0x000FFFFFFFFFFFFFL) | 0x3FF0000000000000L);
    double r = fma(mantissa, INVERSES[entry], -1);
    double series = fma(fma(fma(r, -0.25, 1.0 / 3), r, -0.5), r, 1);
    return fma(series, r, fma((int) (bits >>> 52) - 1023, LN2, LOGS[entry]));
  }

  /** Uses the Padé approximant of degree 9, (even + odd) / (even − odd). */
  private static void expNearZero(double[] x, int n, double[] into) {
    for (int i = 0; i < n; i++) {
      double q = x[i] * x[i];
      double even = fma(q, 90.0, 110880.0);
      even = fma(even, q, 30270240.0);
      even = fma(even, q, 2075673600.0);
      even = fma(even, q, 17643225600.0);
      double odd = fma(q + 3960.0, q, 2162160.0);
      odd = fma(odd, q, 302702400.0);
      odd = fma(odd, q, 8821612800.0) * x[i];
      into[i] = (even + odd) / (even - odd);
    }
  }

  /**
   * Computes exp(x·fraction)^64, for |x·fraction| ≤ 1/4, by squaring a Taylor polynomial six times.
   */
  private static void expOfFraction(double[] x, double fraction, int n, double[] into) {
    for (int i = 0; i < n; i++) {
      double r = x[i] * fraction;
      double p = fma(r, 1.0 / 39916800, 1.0 / 3628800);
      p = fma(p, r, 1.0 / 362880);
      p = fma(p, r, 1.0 / 40320);
      p = fma(p, r, 1.0 / 5040);
      p = fma(p, r, 1.0 / 720);
      p = fma(p, r, 1.0 / 120);
      p = fma(p, r, 1.0 / 24);
      p = fma(p, r, 1.0 / 6);
      p = fma(p, r, 0.5);
      p = fma(p, r, 1);
      p = fma(p, r, 1);
      p *= p;
      p *= p;
      p *= p;
      p *= p;
      p *= p;
      into[i] = p * p;
    }
  }
}
