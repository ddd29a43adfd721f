package odpscreen.stats.model;

import odpscreen.base.numeric.Vectors;

/** The line search: how much of a Newton step to take, by step halving. */
final class LineSearch {
  /**
   * These likelihoods' curvature changes by at most exp(2δ) when no η moves by more than δ, so a
   * Newton step this short is certain to raise the likelihood.
   */
  static final double SAFE_STEP = 0.85;

  /** A step moves no η further than this, or than the largest |η| so far. */
  private static final double MAX_FIRST_STEP = 5;

  private static final int MAX_HALVINGS = 40;

  private LineSearch() {}

  /**
   * The fraction of {@code change} by which the likelihood rises from {@code eta}; 0 where there is
   * none.
   */
  static double stepLength(Likelihood likelihood, double[] eta, double[] change, double[] scratch) {
    int n = eta.length;
    double etaScale = likelihood.etaScale();
    double stepBound = Vectors.maxAbs(change, n);
    if (stepBound <= SAFE_STEP * etaScale) {
      return 1;
    }
    double size = Vectors.maxAbs(eta, n);
    double before = likelihood.logLikelihood(eta, size);
    // A long step may raise the likelihood, yet land where it is too flat to lead back.
    double fraction = Math.min(1, Math.max(MAX_FIRST_STEP * etaScale, size) / stepBound);
    for (int halvings = 0; halvings < MAX_HALVINGS; halvings++) {
      Vectors.addScaled(eta, fraction, change, n, scratch);
      if (fraction * stepBound <= SAFE_STEP * etaScale
          || likelihood.logLikelihood(scratch, size + fraction * stepBound)
              >= before - 1e-13 * Math.abs(before)) {
        return fraction;
      }
      fraction /= 2;
    }
    return 0;
  }
}
