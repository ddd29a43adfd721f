package odpscreen.data.survey;

import java.io.Serializable;
import java.util.Arrays;
import odpscreen.base.numeric.Vectors;

/**
 * Arms that were drawn by lot within strata, so that nothing measured before the draw can differ
 * between them but by chance.
 */
public final class RandomisedArms implements Serializable {
  private static final long serialVersionUID = 1L;

  /** A smaller standardised difference is no evidence, and is not worth the exact sum. */
  private static final double WORTH_A_LOOK = 3.5;

  /** Each patient's chance e of being treated: the share in their stratum. */
  private final double[] chances;

  /** A − e, where A is 1 for the treated. */
  private final double[] surprises;

  private final double meanVariance;

  /**
   * {@code arms} has 1 for the treated, 0 for the controls, and NaN for a patient in neither arm.
   */
  public RandomisedArms(double[] arms, int[] stratum) {
    double[] treated = new double[1 + Arrays.stream(stratum).max().orElse(0)];
    double[] all = new double[treated.length];
    for (int i = 0; i < arms.length; i++) {
      treated[stratum[i]] += arms[i] == 1 ? 1 : 0;
      all[stratum[i]] += Double.isNaN(arms[i]) ? 0 : 1;
    }
    chances = new double[arms.length];
    surprises = new double[arms.length];
    Arrays.setAll(chances, i -> Double.isNaN(arms[i]) ? 0 : treated[stratum[i]] / all[stratum[i]]);
    Arrays.setAll(surprises, i -> Double.isNaN(arms[i]) ? 0 : arms[i] - chances[i]);
    meanVariance = Arrays.stream(chances).map(e -> e * (1 - e)).average().orElse(0);
  }

  /**
   * Bounds the log of the chance that the draw alone parts the arms so far, on this side.
   * Chernoff's bound holds for rare mutations and unequal arms too, where the normal tail is far
   * too small.
   *
   * @param z a row standardised, with 0 for each value beyond the {@code present}
   */
  double logChance(double[] z, int present) {
    double sum = Vectors.dot(z, surprises, z.length);
    if (!(sum * sum > WORTH_A_LOOK * WORTH_A_LOOK * meanVariance * present)) {
      return 0;
    }
    double tilt = sum / (meanVariance * present);
    return Math.min(bound(z, sum, tilt), bound(z, sum, tilt / 2));
  }

  private double bound(double[] z, double sum, double tilt) {
    double bound = -tilt * sum;
    for (int i = 0; i < z.length; i++) {
      bound += Math.log1p(chances[i] * Math.expm1(tilt * z[i])) - chances[i] * tilt * z[i];
    }
    return bound < 0 ? bound : 0;
  }
}
