package odpscreen.stats.model;

import odpscreen.base.numeric.Vectors;
import odpscreen.stats.kernel.Kernel;

/**
 * A weighted log-likelihood ℓ as a function of the linear predictor η, for one set of patients. It
 * keeps its derivatives at the current η in its own buffers, so it is not thread-safe. A {@code
 * bound} is any number at least as large as every |η|, by which the cheapest exact formula is
 * chosen.
 */
public interface Likelihood extends Information {
  /** Makes this η the current one. Returns false where it is too extreme to represent. */
  boolean evaluateAt(double[] eta, double bound);

  /** The residuals ∂ℓ/∂η at the current η. */
  double[] residuals();

  /** ℓ at any η, up to a constant and with a dispersion of 1. The current η is unchanged. */
  double logLikelihood(double[] eta, double bound);

  /** This likelihood in lanes, near the current η. */
  LaneLikelihood inLanes(Kernel kernel, double[] eta);

  /**
   * The distance from the real axis to the nearest complex a at which ℓ(η + a·direction) is
   * singular, or less. The larger it is, the fewer terms a polynomial in a needs.
   *
   * @param least the direction's least value, at most 0
   * @param greatest its greatest, at least 0
   */
  default double analyticStrip(double least, double greatest) {
    return Math.PI / Math.max(-least, greatest);
  }

  /** Each patient's contribution to the score of a column's coefficient, at the current η. */
  default void scores(double[] column, double[] into) {
    Vectors.multiply(residuals(), column, into.length, into);
  }

  /** The dispersion σ², by which the inverse information is multiplied, at the current η. */
  default double dispersion(int coefficients) {
    return 1;
  }

  /** Whether ℓ is a quadratic, whose maximum one step of Newton's method reaches. */
  default boolean isQuadratic() {
    return false;
  }

  /** The size of an ordinary change in η, against which convergence is judged. */
  default double etaScale() {
    return 1;
  }
}
