package odpscreen.stats.test;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import odpscreen.base.choice.OutcomeType;
import odpscreen.base.numeric.Normal;
import odpscreen.data.patient.Outcome;
import odpscreen.data.patient.Patients;
import odpscreen.data.tile.Status;
import odpscreen.stats.test.InteractionScorer.Score;
import odpscreen.testing.Trial;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class InteractionScorerTest {
  @Test
  void rareVariantsWithUnequalArmsHaveTheirNominalTailOnlyByTheSaddlepoint() {
    Random random = new Random(1);
    int n = 200;
    double[] propensity = new double[n];
    Arrays.fill(propensity, 0.1);
    int corrected = 0;
    int plain = 0;
    for (int study = 0; study < 100; study++) {
      boolean[] treated = new boolean[n];
      double[] time = new double[n];
      double[] event = new double[n];
      for (int i = 0; i < n; i++) {
        treated[i] = random.nextDouble() < 0.1;
        time[i] = random.nextExponential();
        event[i] = random.nextDouble() < 0.7 ? 1 : 0;
      }
      Outcome outcome = new Outcome(OutcomeType.SURVIVAL, event, time);
      InteractionScorer scorer =
          new InteractionScorer(
              new Trial(
                      new Patients(treated, outcome, new double[0][]), propensity, new double[0][])
                  .contrast());
      for (int k = 0; k < 200; k++) {
        Score score = scorer.score(random.doubles(n).map(u -> u < 0.05 ? 1 : 0).toArray());
        corrected += Normal.twoSidedP(score.z()) < 0.001 ? 1 : 0;
        plain += score.draw() != null && Normal.twoSidedP(score.draw().z()) < 0.001 ? 1 : 0;
      }
    }
    // 20 of the 20,000 are expected.
    assertThat(corrected).isBetween(1, 34);
    assertThat(plain).isGreaterThan(40);
  }

  @ParameterizedTest
  @CsvSource({"2000,0.3,640", "2000,0.3,520", "60,0.1,15", "60,0.1,2", "40,0.5,36"})
  void theSaddlepointOfEqualSharesIsTheBinomialTail(int n, double e, int treated) {
    double[] chances = new double[n];
    Arrays.fill(chances, e);
    double[] c = new double[n];
    Arrays.fill(c, 1 / Math.sqrt(n * e * (1 - e)));
    double z = new RandomisationTail(chances).deviate(c, c[0], c[0] * (treated - n * e));
    BinomialDistribution count = new BinomialDistribution(null, n, e);
    assertThat(Normal.upperTail(-z))
        .isBetween(count.cumulativeProbability(treated - 1), count.cumulativeProbability(treated));
    // In closed form, with the share treated for the tilted chance.
    double share = (double) treated / n;
    double omega =
        Math.signum(share - e)
            * Math.sqrt(
                2
                    * n
                    * (share * Math.log(share / e)
                        + (1 - share) * Math.log((1 - share) / (1 - e))));
    double v = Math.log(share * (1 - e) / (e * (1 - share))) * Math.sqrt(n * share * (1 - share));
    assertThat(z).isCloseTo(omega + Math.log(v / omega) / omega, within(1e-6));
  }

  @Test
  void theMostExtremeSumHasAFiniteDeviate() {
    double[] chances = new double[100];
    Arrays.fill(chances, 0.5);
    double[] c = new double[100];
    Arrays.fill(c, 0.2);
    assertThat(new RandomisationTail(chances).deviate(c, 0.2, -10))
        .isCloseTo(-Math.sqrt(200 * Math.log(2)), within(1e-6));
  }

  @ParameterizedTest
  @EnumSource(names = {"BINARY", "CONTINUOUS", "SURVIVAL"})
  void aCovariateOrAConstantHasNoEvidenceAndTheScaleDoesNotMatter(OutcomeType type) {
    Trial trial = Trial.simulated(type, 150, 3, 3);
    InteractionScorer scorer = new InteractionScorer(trial.contrast());
    for (double[] nothingNew : List.of(trial.patients().covariates()[0], new double[150])) {
      assertThat(scorer.score(nothingNew))
          .extracting(Score::status, Score::z, Score::zPrognostic, Score::zLinear, Score::draw)
          .containsExactly(Status.SINGULAR, 0.0, 0.0, 0.0, null);
    }
    double[] x = trial.biomarkers()[0];
    assertThat(scorer.score(x).z())
        .isGreaterThan(2)
        .isCloseTo(
            -scorer.score(Arrays.stream(x).map(v -> 5 - 1e-4 * v).toArray()).z(), within(1e-8));
  }

  @Test
  void aBiomarkerWhoseOwnEffectIsInfiniteIsPrognosticOnly() {
    Trial trial = Trial.simulated(OutcomeType.BINARY, 150, 3, 3);
    double[] y = trial.patients().outcome().y();
    double[] carriers = new double[150];
    Arrays.setAll(carriers, i -> i < 40 ? y[i] : 0);
    Score score = new InteractionScorer(trial.contrast()).score(carriers);
    assertThat(score.status()).isEqualTo(Status.UNBOUNDED);
    assertThat(score.z()).isZero();
    assertThat(score.zPrognostic()).isGreaterThan(3);
  }
}
