package odpscreen.stats.test;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import odpscreen.base.choice.OutcomeType;
import odpscreen.data.tile.Status;
import odpscreen.stats.test.InteractionScorer.Score;
import odpscreen.testing.Trial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RedrawsTest {
  private static final int DRAWS = 59;

  private static InteractionScorer scorer(Trial trial) {
    return new InteractionScorer(trial.contrast());
  }

  private static RedrawCounts counts(Trial trial, int... biomarkers) {
    InteractionScorer scorer = scorer(trial);
    Redraws redraws = new Redraws(scorer, DRAWS, 5);
    for (int k : biomarkers) {
      scorer.score(trial.biomarkers()[k]);
      redraws.addBatch();
    }
    return redraws.counts();
  }

  @ParameterizedTest
  @ValueSource(ints = {59, 60, 61, 1001})
  void countsThePlainSumsOfDrawsThatFollowThePatient(int n) {
    Trial trial = Trial.simulated(OutcomeType.SURVIVAL, n, 8, n);
    trial.biomarkers()[4] = new double[n];
    InteractionScorer scorer = scorer(trial);
    RedrawCounts plain = new RedrawCounts(DRAWS);
    for (double[] x : trial.biomarkers()) {
      Score score = scorer.score(x);
      boolean evidence = score.status() == Status.OK;
      for (int draw = 0; draw < DRAWS; draw++) {
        double[] s = new double[n];
        double sum = 0;
        for (int i = 0; i < n; i++) {
          int patient = scorer.indices()[i];
          double e = trial.propensity()[patient];
          double chance = Redraws.uniform(5, patient, draw);
          s[i] = ((trial.patients().treated()[0] ? chance : 1 - chance) < e ? 1 : 0) - e;
          sum += evidence ? score.draw().scale() * scorer.contributions()[i] * s[i] : 0;
        }
        plain.add(draw, evidence ? sum / Math.sqrt(scorer.phi(s)) : 0);
      }
      plain.addObserved(evidence ? score.draw().z() : 0, evidence ? score.zLinear() : 0);
    }
    RedrawCounts tuned = counts(trial, IntStream.range(0, 8).toArray());
    long moved =
        IntStream.rangeClosed(0, DRAWS)
            .filter(draw -> !Arrays.equals(tuned.histogram(draw), plain.histogram(draw)))
            .count();
    assertThat(moved).as("draws with a score rounded across a bin's edge").isLessThan(4);
    assertThat(tuned.overdispersionP()).isEqualTo(plain.overdispersionP());
  }

  @Test
  void countsDoNotDependOnHowTheBiomarkersAreSplit() {
    Trial trial = Trial.simulated(OutcomeType.BINARY, 120, 7, 2);
    assertThat(counts(trial, 5, 1).addAll(counts(trial, 6)).addAll(counts(trial, 3, 0, 2, 4)))
        .usingRecursiveComparison()
        .isEqualTo(counts(trial, 0, 1, 2, 3, 4, 5, 6));
  }

  @Test
  void countsDoNotDependOnHowManyBiomarkersWaitTogether() {
    Trial trial = Trial.simulated(OutcomeType.BINARY, 70, 500, 3);
    RedrawCounts inParts = new RedrawCounts(DRAWS);
    for (int first = 0; first < 500; first += 100) {
      inParts.addAll(counts(trial, IntStream.range(first, first + 100).toArray()));
    }
    assertThat(counts(trial, IntStream.range(0, 500).toArray()))
        .usingRecursiveComparison()
        .isEqualTo(inParts);
  }

  @Test
  void drawsAreUniformAndUnrelatedBetweenPatientsDrawsAndSeeds() {
    double[] sums = new double[4];
    for (int i = 0; i < 100_000; i++) {
      double own = Redraws.uniform(1, i / 200, i % 200) - 0.5;
      sums[0] += own * Math.sqrt(12);
      sums[1] += own * 12 * (Redraws.uniform(1, i / 200 + 1, i % 200) - 0.5);
      sums[2] += own * 12 * (Redraws.uniform(1, i / 200, i % 200 + 1) - 0.5);
      sums[3] += own * 12 * (Redraws.uniform(2, i / 200, i % 200) - 0.5);
    }
    assertThat(Arrays.stream(sums).map(Math::abs)).allMatch(sum -> sum < 3.5 * Math.sqrt(1e5));
  }
}
