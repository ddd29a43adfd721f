package odpscreen.stats.test;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import odpscreen.base.numeric.Vectors;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RandomisationTailTest {
  /** As the skew grows, the series serves all the patients, then most, then few. */
  @ParameterizedTest
  @CsvSource({"1000,0", "1000,0.7", "1000,1.3", "150,0.3", "150,1", "40,0.5"})
  void theSeriesAndTheExactSumTogetherGiveTheSaddlepointsDefinition(int n, double skew) {
    Random random = new Random(n);
    double[] e = random.doubles(n, 0.15, 0.7).toArray();
    double[] c = new double[n];
    double variance = 0;
    for (int i = 0; i < n; i++) {
      c[i] = random.nextGaussian() * Math.exp(skew * random.nextGaussian());
      variance += e[i] * (1 - e[i]) * c[i] * c[i];
    }
    Vectors.scale(c, 1 / Math.sqrt(variance), n, c);
    RandomisationTail tail = new RandomisationTail(e);

    for (double u : new double[] {-3, -1.2, 0.6, 2, 3}) {
      assertThat(tail.deviate(c, Vectors.maxAbs(c, n), u))
          .isCloseTo(byDefinition(c, e, u), within(1e-4));
    }
  }

  private static double byDefinition(double[] c, double[] e, double u) {
    DoubleUnaryOperator cumulant =
        t ->
            IntStream.range(0, c.length)
                .mapToDouble(i -> Math.log(1 - e[i] + e[i] * Math.exp(t * c[i])) - t * e[i] * c[i])
                .sum();
    double h = 1e-3;
    DoubleUnaryOperator slope =
        t -> (cumulant.applyAsDouble(t + h) - cumulant.applyAsDouble(t - h)) / (2 * h);
    double t = new BrentSolver(1e-10).solve(200, at -> slope.applyAsDouble(at) - u, -60, 60);
    double curvature = (slope.applyAsDouble(t + h) - slope.applyAsDouble(t - h)) / (2 * h);
    double omega = Math.signum(u) * Math.sqrt(2 * (t * u - cumulant.applyAsDouble(t)));
    return omega + Math.log(t * Math.sqrt(curvature) / omega) / omega;
  }
}
