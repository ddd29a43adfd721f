package odpscreen.stats.meta;

import odpscreen.data.result.UsualEstimate;
import org.apache.commons.math3.special.Gamma;

/**
 * The mean of some cohorts' effects with weights w = 1 / se², and Cochran's Q = Σ w·(effect −
 * mean)².
 */
final class EffectPool {
  private int cohorts;
  private double weight;
  private double mean;
  private double cochran;
  private boolean perUnit;
  private boolean mixedScales;

  /** An effect with no finite estimate is left out. */
  void add(UsualEstimate estimate, boolean sameScale) {
    if (!(estimate.se() > 0) || Double.isNaN(estimate.effect())) {
      return;
    }
    mixedScales |= !sameScale || (cohorts > 0 && perUnit != estimate.perUnit());
    perUnit = estimate.perUnit();
    cohorts++;
    double own = 1 / (estimate.se() * estimate.se());
    double gap = estimate.effect() - mean;
    cochran += own * weight / (own + weight) * gap * gap;
    weight += own;
    mean += own / weight * gap;
  }

  UsualEstimate estimate() {
    return cohorts == 0 || mixedScales
        ? UsualEstimate.NONE
        : new UsualEstimate(mean, 1 / Math.sqrt(weight), perUnit);
  }

  /** The upper tail of Q, with one degree of freedom fewer than there are effects. */
  double heterogeneityP() {
    return cohorts < 2 || mixedScales
        ? Double.NaN
        : Gamma.regularizedGammaQ((cohorts - 1) / 2.0, cochran / 2);
  }

  /** I² = max(0, 1 − degrees of freedom / Q). */
  double i2() {
    return cohorts < 2 || mixedScales ? Double.NaN : Math.max(0, 1 - (cohorts - 1) / cochran);
  }
}
