package odpscreen.stats.test;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import odpscreen.base.numeric.Vectors;
import odpscreen.testing.NumberTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResamplingTailTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "mutation",
        "rare",
        "outlier",
        "carried_outlier",
        "skewed",
        "smooth",
        "nearly_perfect"
      })
  void agreesWithRForEitherSign(String name) {
    Map<String, double[]> table = NumberTable.read(getClass(), "second-test.tsv");
    double[] x = table.get(name + ".x");
    double[] w = table.get(name + ".w");
    double expected = table.get(name + ".z")[0];

    assertThat(new ResamplingTail(w).deviate(x, 1)).isCloseTo(expected, within(1e-4));
    assertThat(new ResamplingTail(Vectors.times(-7, w)).deviate(x, -1))
        .isCloseTo(expected, within(1e-4));
  }

  /** With w = ±1, each term is a coin flip, whose tail the first test finds by other means. */
  @Test
  void twoValuesGiveTheTailOfCoinFlips() {
    Random random = new Random(2);
    int n = 80;
    double[] w = IntStream.range(0, n).mapToDouble(i -> 2 * (i % 2) - 1).toArray();
    ResamplingTail resampling = new ResamplingTail(w);
    RandomisationTail coins = new RandomisationTail(Vectors.filled(n, 0.5));
    for (double strength = 0.3; strength < 2; strength += 0.1) {
      double along = strength;
      double[] x = Arrays.stream(w).map(value -> along * value + random.nextGaussian()).toArray();
      double[] c = Vectors.times(2 / Math.sqrt(Vectors.dot(x, x)), x);

      assertThat(resampling.deviate(x, 1))
          .isCloseTo(coins.deviate(c, Vectors.maxAbs(c, n), Vectors.dot(c, w) / 2), within(1e-4));
    }
  }

  @Test
  void theGreatestPossibleSumIsInfiniteAndOneOfTheWrongSignIsItself() {
    double[] w = IntStream.range(0, 100).mapToDouble(i -> i % 2).toArray();
    double[] x = Arrays.stream(w).map(value -> value - 0.5).toArray();

    assertThat(new ResamplingTail(w).deviate(x, 1)).isEqualTo(Double.POSITIVE_INFINITY);
    assertThat(new ResamplingTail(w).deviate(x, -1)).isCloseTo(-10, within(1e-12));
  }

  @Test
  void aDeviateDoesNotDependOnTheBiomarkersBeforeIt() {
    Map<String, double[]> table = NumberTable.read(getClass(), "second-test.tsv");
    double[] w = table.get("mutation.w");
    ResamplingTail used = new ResamplingTail(w);
    used.deviate(table.get("nearly_perfect.x"), 1);

    assertThat(used.deviate(table.get("rare.x"), 1))
        .isEqualTo(new ResamplingTail(w).deviate(table.get("rare.x"), 1));
  }
}
