package odpscreen.base.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class DenseAlgebraTest {
  @Test
  void secondDifferencesHaveSinesForEigenvectors() {
    double[][] lower = {{2}, {-1, 2}, {0, -1, 2}, {0, 0, -1, 2}};
    DenseAlgebra.Eigen eigen = DenseAlgebra.eigen(lower);
    for (int j = 0; j < 4; j++) {
      double angle = (4 - j) * Math.PI / 5;
      assertThat(eigen.values()[j]).isCloseTo(2 - 2 * Math.cos(angle), within(1e-14));
      double[] vector = eigen.vectors()[j];
      for (int i = 0; i < 4; i++) {
        assertThat(vector[i] * Math.signum(vector[0]))
            .isCloseTo(Math.sqrt(0.4) * Math.sin((i + 1) * angle), within(1e-14));
      }
    }
  }
}
