package odpscreen.stats.test;

/**
 * The saddlepoint approximation to the tail beyond u of a sum with mean 0 and variance 1, as a
 * normal deviate. With K the sum's cumulant generating function, K'(t) = u and ω = ±sqrt(2(t·u −
 * K(t))), it is ω + log(t·sqrt(K''(t)) / ω) / ω. A subclass gives K. Not thread-safe.
 */
abstract class Saddlepoint {
  /** Up to here the formula is 0 / 0 or nearly, and u itself is as good. */
  static final double CENTRE = 0.5;

  private static final int MAX_STEPS = 200;

  /** Where K''(t) is less than this, u is the most extreme value that the sum can take. */
  private static final double MIN_VARIANCE = 1e-10;

  /** K'(t) at the last t. */
  double firstDerivative;

  /** K''(t) at the last t. */
  double secondDerivative;

  /** Sets K'(t) and K''(t). */
  abstract void evaluateAt(double t);

  /** K(t), for the t of the last {@link #evaluateAt}. */
  abstract double cumulant(double t);

  /**
   * Finds the deviate by Newton steps on |t|, within a bracket of the root.
   *
   * @param tolerance the relative error allowed in t
   * @param reach how far from 0 the subclass knows K; beyond that the result is NaN
   */
  final double solve(double u, double tolerance, double reach) {
    double sign = Math.signum(u);
    double low = 0;
    double high = Double.POSITIVE_INFINITY;
    double size = Math.abs(u);
    for (int steps = 1; ; steps++) {
      if (size > reach) {
        return Double.NaN;
      }
      evaluateAt(sign * size);
      double step = sign * (u - firstDerivative) / secondDerivative;
      if (Math.abs(step) < tolerance * size
          || (secondDerivative < MIN_VARIANCE && !(step < -size))
          || steps == MAX_STEPS) {
        break;
      }
      if (step > 0) {
        low = size;
      } else {
        high = size;
      }
      double next = Math.min(size + step, 4 * size);
      size = next > low && next < high ? next : (low + high) / 2;
    }
    return corrected(sign * size, u, cumulant(sign * size));
  }

  /** The deviate, once t is the root and K''(t) is set. */
  private double corrected(double t, double u, double cumulant) {
    double omega = Math.signum(u) * Math.sqrt(2 * (t * u - cumulant));
    return secondDerivative < MIN_VARIANCE
        ? omega
        : omega + Math.log(t * Math.sqrt(secondDerivative) / omega) / omega;
  }
}
