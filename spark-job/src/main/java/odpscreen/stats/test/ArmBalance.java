package odpscreen.stats.test;

import java.util.Arrays;
import odpscreen.base.numeric.Normal;
import odpscreen.base.numeric.Vectors;
import odpscreen.data.patient.Patients;
import odpscreen.stats.model.Basis;
import odpscreen.stats.model.Sample;

/**
 * Tests whether a biomarker differs between the arms by more than the propensity e explains: Σ (A −
 * e)·x̃ against treatment drawn again, with x̃ what is left of x after regression on 1 and Z with
 * weights k = e(1 − e). Not thread-safe.
 */
public final class ArmBalance {
  /** The false discovery rate at which the arms are said to differ. */
  public static final double LEVEL = 0.001;

  /** No skew of the arms takes a standardised sum this small to a p-value under the level. */
  private static final double UNREMARKABLE = 2;

  private static final double COLLINEAR = 1e-8;

  private final int n;
  private final double[] spread;
  private final Basis covariates;
  private final RedrawnSum redrawn;

  /** Its product with x is Σ (A − e)·x̃. */
  private final double[] contrast;

  private final double[] coordinates;

  private final double[] rest;

  public ArmBalance(Patients patients, double[] propensity) {
    n = patients.size();
    spread = Arrays.stream(propensity).map(e -> e * (1 - e)).toArray();
    covariates = Basis.weighted(spread, new int[] {0, n}, Sample.covariatesOf(patients));
    redrawn = new RedrawnSum(propensity);
    contrast = new double[n];
    Arrays.setAll(contrast, i -> ((patients.treated()[i] ? 1 : 0) - propensity[i]) / spread[i]);
    covariates.residual(contrast, contrast);
    Vectors.multiply(contrast, spread, n, contrast);
    coordinates = new double[covariates.size()];
    rest = new double[n];
  }

  /** The two-sided p-value of a standardised x, or 1 where it is sure to be above the level. */
  public double p(double[] x) {
    Vectors.multiply(x, spread, n, rest);
    covariates.dots(rest, coordinates);
    double whole = Vectors.dot(rest, x, n);
    double variance = whole - Vectors.dot(coordinates, coordinates);
    double u = Vectors.dot(contrast, x, n) / Math.sqrt(variance);
    if (!(variance > COLLINEAR * whole && Math.abs(u) > UNREMARKABLE)) {
      return 1;
    }
    covariates.add(x, -1, coordinates, rest);
    Vectors.scale(rest, 1 / Math.sqrt(variance), n, rest);
    return Normal.twoSidedP(redrawn.deviate(rest, Vectors.maxAbs(rest, n), u));
  }
}
