package odpscreen.stats.test;

import java.util.Arrays;
import java.util.stream.IntStream;
import odpscreen.base.numeric.Normal;
import odpscreen.base.numeric.Order;
import odpscreen.base.numeric.Vectors;
import odpscreen.data.patient.Patients;
import odpscreen.stats.model.Contrast;
import odpscreen.stats.model.ModelFrame;
import odpscreen.stats.model.OrthonormalBasis;

/**
 * Tests whether a biomarker differs between the arms by more than the propensity e explains: Σ (A −
 * e)·x̃ against treatment drawn again, with x̃ the residual of x's regression on 1 and Z with
 * weights k = e(1 − e). Not thread-safe.
 */
public final class ArmBalance {
  /** The false discovery rate at which the arms are said to differ. */
  private static final double LEVEL = 0.001;

  /** No skew of the arms takes a standardised sum this small to a p-value under the level. */
  private static final double TAIL_START = 2;

  private static final double COLLINEAR = 1e-8;

  private final int n;
  private final double[] treatmentVariance;
  private final OrthonormalBasis covariates;
  private final RandomisationTail randomisation;

  /** Its product with x is Σ (A − e)·x̃. */
  private final double[] balanceWeights;

  private final double[] coordinates;

  private final double[] adjustedBiomarker;

  public ArmBalance(Contrast contrast) {
    Patients patients = contrast.patients();
    double[] propensity = contrast.propensity();
    n = patients.size();
    treatmentVariance = Arrays.stream(propensity).map(e -> e * (1 - e)).toArray();
    covariates =
        OrthonormalBasis.weighted(
            treatmentVariance, new int[] {0, n}, ModelFrame.standardised(patients.covariates()));
    randomisation = new RandomisationTail(propensity);
    balanceWeights = new double[n];
    Arrays.setAll(
        balanceWeights,
        i -> ((patients.treated()[i] ? 1 : 0) - propensity[i]) / treatmentVariance[i]);
    covariates.residual(balanceWeights, balanceWeights);
    Vectors.multiply(balanceWeights, treatmentVariance, n, balanceWeights);
    coordinates = new double[covariates.size()];
    adjustedBiomarker = new double[n];
  }

  /** The two-sided p-value of a standardised x, or 1 where it is sure to be above the level. */
  public double p(double[] x) {
    Vectors.multiply(x, treatmentVariance, n, adjustedBiomarker);
    covariates.dots(adjustedBiomarker, coordinates);
    double totalVariance = Vectors.dot(adjustedBiomarker, x, n);
    double variance = totalVariance - Vectors.dot(coordinates, coordinates);
    double u = Vectors.dot(balanceWeights, x, n) / Math.sqrt(variance);
    if (!(variance > COLLINEAR * totalVariance && Math.abs(u) > TAIL_START)) {
      return 1;
    }
    covariates.add(x, -1, coordinates, adjustedBiomarker);
    Vectors.scale(adjustedBiomarker, 1 / Math.sqrt(variance), n, adjustedBiomarker);
    return Normal.twoSidedP(
        randomisation.deviate(adjustedBiomarker, Vectors.maxAbs(adjustedBiomarker, n), u));
  }

  /**
   * The indices of the p-values that Benjamini and Hochberg's procedure selects at the level, the
   * least first.
   */
  public static int[] unbalanced(double[] p) {
    int[] small = IntStream.range(0, p.length).filter(k -> p[k] <= LEVEL).toArray();
    int[] order =
        Arrays.stream(Order.ascending(Vectors.pick(p, small))).map(k -> small[k]).toArray();
    int count = order.length;
    while (count > 0 && p[order[count - 1]] * p.length > LEVEL * count) {
      count--;
    }
    return Arrays.copyOf(order, count);
  }
}
