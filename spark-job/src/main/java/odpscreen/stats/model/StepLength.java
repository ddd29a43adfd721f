package odpscreen.stats.model;

import odpscreen.base.numeric.Vectors;

/** How much of a Newton step to take, by step halving. */
final class StepLength {
  /**
   * These likelihoods' curvature changes by at most exp(2δ) when no η moves by more than δ, so a
   * Newton step this short is certain to go uphill.
   */
  static final double SAFE = 0.85;

  /** A step moves no η further than this, or than the largest |η| so far. */
  private static final double FIRST_REACH = 5;

  private static final int MOST_HALVINGS = 40;

  private StepLength() {}

  /** The share of {@code change} that goes uphill from {@code eta}; 0 where none does. */
  static double uphill(Likelihood likelihood, double[] eta, double[] change, double[] scratch) {
    int n = eta.length;
    double unit = likelihood.unit();
    double reach = Vectors.maxAbs(change, n);
    if (reach <= SAFE * unit) {
      return 1;
    }
    double size = Vectors.maxAbs(eta, n);
    double before = likelihood.logLikelihood(eta, size);
    // A leap onto a far plateau would go uphill, yet lose the curvature that leads back.
    double share = Math.min(1, Math.max(FIRST_REACH * unit, size) / reach);
    for (int halvings = 0; halvings < MOST_HALVINGS; halvings++) {
      Vectors.addScaled(eta, share, change, n, scratch);
      if (share * reach <= SAFE * unit
          || likelihood.logLikelihood(scratch, size + share * reach)
              >= before - 1e-13 * Math.abs(before)) {
        return share;
      }
      share /= 2;
    }
    return 0;
  }
}
