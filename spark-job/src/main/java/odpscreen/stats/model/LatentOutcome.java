package odpscreen.stats.model;

import odpscreen.base.numeric.Normal;
import org.apache.commons.math3.special.Erf;

/**
 * The distribution of a simulated patient's latent value u = centre + noise, from which each family
 * makes its outcome.
 *
 * @param sd the noise's standard deviation, before the hazard ratio acts on it
 * @param hazardRatio a power on the noise's survival function
 * @param threshold the u above which a patient responds
 */
public record LatentOutcome(double centre, double sd, double hazardRatio, double threshold) {
  /** Below this, the inverse of erfc loses its digits. */
  private static final double MIN_TAIL = 1e-15;

  /**
   * One patient's values of an {@link odpscreen.data.patient.Outcome}; the time is NaN where there
   * is none.
   */
  public record Observed(double y, double time) {}

  /** The u that goes with a standard normal draw. */
  public double value(double normal) {
    if (hazardRatio == 1) {
      return centre + sd * normal;
    }
    double tail = StrictMath.pow(Normal.upperTail(normal), 1 / hazardRatio);
    return centre
        + sd * Math.sqrt(2) * Erf.erfcInv(2 * Math.min(1 - MIN_TAIL, Math.max(MIN_TAIL, tail)));
  }

  /** The centre, in deviations of the noise. */
  double standardised() {
    return centre / sd;
  }

  public double probabilityAbove(double level) {
    double unscaled = sd == 0 ? (centre > level ? 1 : 0) : Normal.upperTail((level - centre) / sd);
    return StrictMath.pow(unscaled, hazardRatio);
  }
}
