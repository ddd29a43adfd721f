package odpscreen.stats.fdr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import odpscreen.base.numeric.DenseAlgebra;
import odpscreen.base.numeric.DenseAlgebra.Eigen;
import odpscreen.base.numeric.Vectors;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.junit.jupiter.api.Test;

class StoreyTest {
  private static final int POINTS = 19;

  /**
   * A natural cubic spline's roughness is y'Ky, with K = Q·R⁻¹·Q' and Q taking second differences.
   */
  private static double[][] roughness() {
    double[][] r = new double[POINTS - 2][POINTS - 2];
    for (int i = 0; i < r.length; i++) {
      int row = i;
      Arrays.setAll(r[i], j -> j == row ? 2.0 / 3 : j == row - 1 ? 1.0 / 6 : 0);
    }
    Eigen eigen = DenseAlgebra.eigen(r);
    double[][] k = new double[POINTS][POINTS];
    for (int j = 0; j < r.length; j++) {
      double[] bent = new double[POINTS];
      for (int i = 0; i < r.length; i++) {
        bent[i] += eigen.vectors()[j][i];
        bent[i + 1] -= 2 * eigen.vectors()[j][i];
        bent[i + 2] += eigen.vectors()[j][i];
      }
      for (int i = 0; i < POINTS; i++) {
        Vectors.addScaled(k[i], bent[i] / eigen.values()[j], bent, POINTS, k[i]);
      }
    }
    return k;
  }

  @Test
  void theWeightsAreTheLastRowOfTheSmootherWithThreeDegreesOfFreedom() {
    // The smoother (I + penalty·K)⁻¹ has K's eigenvectors, and its trace is the degrees of freedom.
    Eigen k = DenseAlgebra.eigen(roughness());
    double penalty =
        new BrentSolver()
            .solve(
                100, at -> Arrays.stream(k.values()).map(d -> 1 / (1 + at * d)).sum() - 3, 1, 1e4);
    double[] row = new double[POINTS];
    for (int j = 0; j < POINTS; j++) {
      double[] vector = k.vectors()[j];
      Vectors.addScaled(
          row, vector[POINTS - 1] / (1 + penalty * k.values()[j]), vector, POINTS, row);
    }
    assertThat(Storey.WEIGHTS).containsExactly(row, within(1e-6));
  }
}
