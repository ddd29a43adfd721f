package odpscreen.stats.test;

/**
 * The tail beyond u of a sum with mean 0 and variance 1, as a normal deviate. With K the sum's
 * cumulant function, K'(t) = u and ω = ±sqrt(2(t·u − K(t))), it is ω + log(t·sqrt(K''(t)) / ω) / ω.
 * A subclass gives K. Not thread-safe.
 */
abstract class Saddlepoint {
  /** Up to here the formula is 0 / 0 or nearly, and u itself is as good. */
  static final double CENTRE = 0.5;

  private static final int MOST_STEPS = 200;

  /** With less variance left, u is the most extreme value that the sum can take. */
  private static final double EDGE = 1e-10;

  /** K'(t) at the last t. */
  double slope;

  /** K''(t) at the last t. */
  double curvature;

  /** Sets the slope and the curvature. */
  abstract void moveTo(double t);

  /** K(t), for the t of the last {@link #moveTo}. */
  abstract double cumulant(double t);

  /**
   * Finds the deviate by Newton steps on |t|, kept within what is known of the root.
   *
   * @param tolerance the share of t by which it may miss the root
   */
  final double solve(double u, double tolerance) {
    double sign = Math.signum(u);
    double low = 0;
    double high = Double.POSITIVE_INFINITY;
    double size = Math.abs(u);
    for (int steps = 1; ; steps++) {
      moveTo(sign * size);
      double step = sign * (u - slope) / curvature;
      if (Math.abs(step) < tolerance * size
          || (curvature < EDGE && !(step < -size))
          || steps == MOST_STEPS) {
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

  /** The deviate, once t is the root and the curvature is that of t. */
  final double corrected(double t, double u, double cumulant) {
    double omega = Math.signum(u) * Math.sqrt(2 * (t * u - cumulant));
    return curvature < EDGE ? omega : omega + Math.log(t * Math.sqrt(curvature) / omega) / omega;
  }
}
