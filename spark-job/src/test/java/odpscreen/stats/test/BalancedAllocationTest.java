package odpscreen.stats.test;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import odpscreen.base.choice.OutcomeType;
import odpscreen.base.numeric.Normal;
import odpscreen.base.numeric.Vectors;
import odpscreen.data.patient.Outcome;
import odpscreen.data.patient.Patients;
import odpscreen.testing.Trial;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The check flips a coin for each patient, though most trials balance their arms as they go. */
class BalancedAllocationTest {
  private static final int N = 200;

  enum Allocation {
    /** Of four, within the levels of the first factor. */
    PERMUTED_BLOCKS,
    /** The arm that evens out both factors gets a chance of 85%. */
    MINIMISATION
  }

  private static boolean[] allocate(Allocation allocation, int[][] factors, Random random) {
    boolean[] treated = new boolean[N];
    int[][] excess = new int[2][2];
    int[] seen = new int[2];
    for (int i = 0; i < N; i++) {
      int first = factors[0][i];
      int second = factors[1][i];
      int left = 4 - seen[first]++ % 4;
      double chance =
          allocation == Allocation.PERMUTED_BLOCKS
              ? (left - excess[0][first]) / (2.0 * left)
              : 0.5 - 0.35 * Integer.signum(excess[0][first] + excess[1][second]);
      treated[i] = random.nextDouble() < chance;
      excess[0][first] += treated[i] ? 1 : -1;
      excess[1][second] += treated[i] ? 1 : -1;
    }
    return treated;
  }

  @ParameterizedTest
  @EnumSource
  void biomarkersThatFollowAPrognosticFactorLeftOutOfTheModelKeepTheirLevel(Allocation allocation) {
    Random random = new Random(1);
    int significant = 0;
    for (int study = 0; study < 400; study++) {
      int[][] factors = {random.ints(N, 0, 2).toArray(), random.ints(N, 0, 2).toArray()};
      boolean[] treated = allocate(allocation, factors, random);
      double[] risk =
          IntStream.range(0, N).mapToDouble(i -> factors[0][i] + factors[1][i]).toArray();
      double[] y = new double[N];
      Arrays.setAll(y, i -> risk[i] + (treated[i] ? 1 : 0) + random.nextGaussian());
      Patients patients =
          new Patients(
              treated, new Outcome(OutcomeType.CONTINUOUS, y, new double[0]), new double[0][]);
      InteractionScorer scorer =
          new InteractionScorer(
              new Trial(patients, Vectors.filled(N, 0.5), new double[0][]).contrast());
      for (int k = 0; k < 25; k++) {
        double[] x = Arrays.stream(risk).map(value -> value + random.nextGaussian()).toArray();
        significant += Normal.twoSidedP(scorer.score(x).z()) <= 0.05 ? 1 : 0;
      }
    }
    assertThat(significant / 10_000.0).isBetween(0.02, 0.055);
  }
}
