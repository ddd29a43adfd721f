package odpscreen.stats.model;

import java.util.function.DoubleUnaryOperator;
import odpscreen.base.numeric.Vectors;

/**
 * A weighted log-likelihood as a function of the linear predictor η, for one set of patients. It
 * stands at one η at a time and owns its buffers, so it is not thread-safe. A {@code bound} is any
 * number at least as large as every |η|.
 */
public interface Likelihood extends Information {
  /** Stands at this η; false where it is too extreme to represent. */
  boolean moveTo(double[] eta, double bound);

  /** ∂ℓ/∂η, where it stands. */
  double[] residuals();

  /** ℓ at any η, but for a constant and with a dispersion of 1. It stays where it stood. */
  double logLikelihood(double[] eta, double bound);

  /**
   * a ↦ ℓ(offset + a·direction), but for a constant. It stays where it stood.
   *
   * @param largest the largest |direction|
   * @param eta room for n numbers
   */
  default DoubleUnaryOperator along(
      double[] offset, double[] direction, double largest, double[] eta) {
    double largestOffset = Vectors.maxAbs(offset, offset.length);
    return a -> {
      Vectors.addScaled(offset, a, direction, eta.length, eta);
      return logLikelihood(eta, largestOffset + Math.abs(a) * largest);
    };
  }

  /**
   * The distance from the real axis to the nearest complex a at which ℓ(η + a·direction) is
   * singular, or less. The larger it is, the fewer terms a polynomial in a needs.
   *
   * @param largest the largest |direction|
   */
  double analyticStrip(double[] direction, double largest);

  /** Each patient's score for the coefficient of a column, where it stands. */
  default void scores(double[] column, double[] into) {
    Vectors.multiply(residuals(), column, into.length, into);
  }

  /** The factor on the inverse information, where it stands. */
  default double dispersion(int coefficients) {
    return 1;
  }

  /** The size of an ordinary change in η, against which convergence is judged. */
  default double unit() {
    return 1;
  }
}
