package odpscreen.stats.rule;

import static odpscreen.stats.rule.Studies.HIGHER;
import static odpscreen.stats.rule.Studies.trained;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import odpscreen.app.pipeline.RulePipeline;
import odpscreen.base.choice.Better;
import odpscreen.base.choice.Learner;
import odpscreen.base.choice.OutcomeType;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.numeric.Vectors;
import odpscreen.base.option.Options;
import odpscreen.base.option.RuleOptions;
import odpscreen.data.patient.Outcome;
import odpscreen.data.patient.Patients;
import odpscreen.data.rule.Term;
import odpscreen.data.rule.Threshold;
import odpscreen.data.tile.Tile;
import odpscreen.engine.InMemory;
import odpscreen.error.InputException;
import odpscreen.testing.SequenceTrial;
import odpscreen.testing.Trial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SequentialRuleTest {
  @ParameterizedTest
  @EnumSource(
      value = OutcomeType.class,
      names = {"BINARY", "CONTINUOUS", "SURVIVAL"})
  void scoresValidationAndThresholdAreRs(OutcomeType type) {
    Map<String, double[]> r = SequenceTrial.COLUMNS;
    String name = type.spelling();
    Trial trial = SequenceTrial.of(type);

    SequentialRule rule =
        RulePipeline.train(
            Trial.analysis(HIGHER.with(RuleOptions.RULE_SIZE, 4), new Warnings()),
            trial.matrix(HIGHER),
            trial.contrast(),
            SequenceTrial.whole("block"));

    assertThat(rule.sequence().scores()).containsExactly(r.get(name + ".score"), within(1e-4));
    assertThat(present(rule.sequence().validationScores()))
        .hasSize(140)
        .containsExactly(present(r.get(name + ".held")), within(1e-4));
    assertThat(rule.validation().z()).isCloseTo(r.get(name + ".z")[0], within(1e-4));
    assertThat(rule.threshold().score()).isCloseTo(r.get(name + ".cut")[0], within(1e-4));
    // A high score raises the response on treatment, or the hazard.
    assertThat(rule.threshold().treatAbove()).isEqualTo(type != OutcomeType.SURVIVAL);
  }

  /** Each block in turn: new outcomes for it and all later ones may move only later scores. */
  @ParameterizedTest
  @CsvSource({
    "BINARY,MARGINAL",
    "CONTINUOUS,MARGINAL",
    "SURVIVAL,MARGINAL",
    "BINARY,JOINT",
    "SURVIVAL,JOINT"
  })
  void noValidationPatientsOutcomeReachesTheRuleThatScoresThem(OutcomeType type, Learner learner) {
    Trial trial = Trial.simulated(type, 200, 30, 5);
    Options options = HIGHER.with(RuleOptions.RULE_SIZE, 10).with(RuleOptions.LEARNER, learner);
    SequentialRule before = trained(trial, options);
    Outcome old = trial.patients().outcome();
    Outcome other = Trial.simulated(type, 200, 3, 6).patients().outcome();
    for (int block = 4; block <= 10; block++) {
      double[] y = old.y().clone();
      double[] time = old.time().clone();
      for (int i = 0; i < y.length; i++) {
        if (before.sequence().blocks()[i] >= block) {
          y[i] = other.y()[i];
          if (time.length > 0) {
            time[i] = other.time()[i];
          }
        }
      }
      SequentialRule after = trained(withOutcome(trial, new Outcome(type, y, time)), options);

      assertThat(after.sequence().blocks()).isEqualTo(before.sequence().blocks());
      for (int i = 0; i < y.length; i++) {
        boolean same =
            Double.compare(
                    after.sequence().validationScores()[i], before.sequence().validationScores()[i])
                == 0;
        assertThat(same)
            .as("block %d, with outcomes changed from %d", before.sequence().blocks()[i], block)
            .isEqualTo(before.sequence().blocks()[i] <= block);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Learner.class)
  void tilesAndPartitionsChangeNoBit(Learner learner) {
    Trial trial = Trial.simulated(OutcomeType.SURVIVAL, 120, 90, 2);
    Options options = HIGHER.with(RuleOptions.RULE_SIZE, 12).with(RuleOptions.LEARNER, learner);
    SequentialRule expected = trained(trial, options);
    List<Tile> shuffled = new ArrayList<>(trial.tiles(4));
    Collections.shuffle(shuffled, new Random(1));

    SequentialRule found =
        RulePipeline.train(
            Trial.analysis(options, new Warnings()),
            trial.matrix(options).withTiles(InMemory.ONE_THREAD.distribute(shuffled, 7)),
            trial.contrast());

    assertThat(found.signature()).isEqualTo(expected.signature());
    assertThat(found.sequence().scores()).isEqualTo(expected.sequence().scores());
    assertThat(found.validation()).isEqualTo(expected.validation());
  }

  @Test
  void manyPatientsTakeSeveralPassesAndEachSetGetsItsOwnScore() {
    Trial trial = Trial.simulated(OutcomeType.CONTINUOUS, 30_000, 10, 4);
    List<int[]> sets =
        SequentialRule.trainingSets(SequentialRule.assignBlocks(trial.patients(), 1));
    Training.Settings settings = new Training.Settings(Learner.MARGINAL, 5, 1, true);
    Training together = new Training(trial.matrix(HIGHER), trial.contrast(), sets, settings);

    for (int set = 0; set < sets.size(); set++) {
      Training alone =
          new Training(trial.matrix(HIGHER), trial.contrast(), List.of(sets.get(set)), settings);
      assertThat(together.trained(set).orElseThrow().signature())
          .isEqualTo(alone.trained(0).orElseThrow().signature());
    }
  }

  @Test
  void aSmallRuleIsTheHeadOfALargeOne() {
    Trial trial = Trial.simulated(OutcomeType.CONTINUOUS, 100, 200, 3);
    List<Term> all = trained(trial, HIGHER.with(RuleOptions.RULE_SIZE, 1000)).signature().terms();

    assertThat(all).hasSize(200);
    assertThat(trained(trial, HIGHER.with(RuleOptions.RULE_SIZE, 7)).signature().terms())
        .isEqualTo(all.subList(0, 7));
  }

  @Test
  void aJointRuleKeepsTheFewestTermsThatHoldMostOfItsSquaredWeight() {
    Trial trial = Trial.simulated(OutcomeType.BINARY, 100, 120, 3);
    Options joint = HIGHER.with(RuleOptions.LEARNER, Learner.JOINT);
    List<Term> all = trained(trial, joint.with(RuleOptions.RULE_SIZE, 1000)).signature().terms();
    List<Term> kept = trained(trial, joint).signature().terms();

    assertThat(all).hasSize(120);
    assertThat(kept).isEqualTo(all.subList(0, kept.size()));
    assertThat(squaredWeight(kept)).isGreaterThanOrEqualTo(0.99 * squaredWeight(all));
    assertThat(squaredWeight(kept.subList(0, kept.size() - 1)))
        .isLessThan(0.99 * squaredWeight(all));
  }

  private static double squaredWeight(List<Term> terms) {
    return terms.stream().mapToDouble(term -> term.weight() * term.weight()).sum();
  }

  /** In this trial the first two biomarkers have equal and opposite slopes. */
  @Test
  void aShiftBetweenStrataLeavesAJointRulesSlopesAlone() {
    Trial trial = SequenceTrial.of(OutcomeType.CONTINUOUS);
    double[][] shifted =
        Arrays.stream(trial.biomarkers()).map(double[]::clone).toArray(double[][]::new);
    Vectors.add(shifted[0], 20, SequenceTrial.COLUMNS.get("stratum"));
    List<Term> terms =
        trained(trial.with(shifted), HIGHER.with(RuleOptions.LEARNER, Learner.JOINT))
            .signature()
            .terms();

    assertThat(terms).extracting(Term::name).startsWith("b0", "b1");
    assertThat(
            terms.get(0).weight() / terms.get(0).sd() / (terms.get(1).weight() / terms.get(1).sd()))
        .isBetween(-1.3, -0.7);
  }

  @Test
  void blocksAreEvenInEachArmAndStratumAndFollowTheSeed() {
    Patients plain = Trial.simulated(OutcomeType.BINARY, 237, 3, 1).patients();
    int[] stratum = new Random(2).ints(237, 0, 3).toArray();
    Patients patients = new Patients(plain.treated(), plain.outcome(), plain.covariates(), stratum);
    int[] blocks = SequentialRule.assignBlocks(patients, 1);

    int[][] counts = new int[6][10];
    IntStream.range(0, 237)
        .forEach(i -> counts[2 * stratum[i] + (plain.treated()[i] ? 1 : 0)][blocks[i] - 1]++);
    for (int[] cell : counts) {
      assertThat(Arrays.stream(cell).max().getAsInt() - Arrays.stream(cell).min().getAsInt())
          .isLessThanOrEqualTo(1);
    }
    assertThat(SequentialRule.assignBlocks(patients, 2)).isNotEqualTo(blocks);
  }

  @Test
  void betterLowerTurnsTheAdviceRoundAndNothingElse() {
    Trial trial = Trial.simulated(OutcomeType.CONTINUOUS, 200, 10, 4);
    SequentialRule higher = trained(trial, HIGHER);
    SequentialRule lower = trained(trial, HIGHER.with(RuleOptions.BETTER, Better.LOWER));

    assertThat(lower.sequence().scores()).isEqualTo(higher.sequence().scores());
    assertThat(higher.threshold().treatAbove()).isTrue();
    assertThat(lower.threshold()).isEqualTo(new Threshold(higher.threshold().score(), false));
  }

  @Test
  void noiseIsRarelyValidatedAndThenAdvisesNothing() {
    int validated = 0;
    for (int seed = 0; seed < 60; seed++) {
      Trial trial = Trial.simulated(OutcomeType.CONTINUOUS, 80, 18, seed);
      SequentialRule rule =
          trained(trial.with(Arrays.copyOfRange(trial.biomarkers(), 3, 18)), HIGHER);
      validated += rule.validation().validated() ? 1 : 0;
      assertThat(rule.validation().validated() || rule.threshold() == null).isTrue();
    }
    assertThat(validated).isLessThanOrEqualTo(7);
  }

  @ParameterizedTest
  @EnumSource(Learner.class)
  void aBlockWithTooFewBeforeItScoresZero(Learner learner) {
    Trial trial = Trial.simulated(OutcomeType.CONTINUOUS, 20, 5, 1);
    Warnings warnings = new Warnings();
    SequentialRule rule =
        RulePipeline.train(
            Trial.analysis(HIGHER.with(RuleOptions.LEARNER, learner), warnings),
            trial.matrix(HIGHER),
            trial.contrast());

    assertThat(
            IntStream.range(0, 20)
                .filter(i -> rule.sequence().validationScores()[i] == 0)
                .map(i -> rule.sequence().blocks()[i])
                .toArray())
        .containsExactly(4, 4);
    assertThat(warnings.messages())
        .anyMatch(warning -> warning.startsWith("For 1 of the 7 validation blocks"));
  }

  @Test
  void tooFewEventsAndNoUsableBiomarkerAreErrors() {
    Trial trial = Trial.simulated(OutcomeType.BINARY, 100, 5, 1);
    double[] rare = IntStream.range(0, 100).mapToDouble(i -> i < 6 ? 1 : 0).toArray();
    double[] onTreatment =
        IntStream.range(0, 100)
            .mapToDouble(i -> trial.patients().treated()[i] ? i % 2 : 0)
            .toArray();

    assertThatThrownBy(
            () ->
                trained(
                    withOutcome(trial, new Outcome(OutcomeType.BINARY, rare, new double[0])),
                    HIGHER))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("70 validation patients are too few", "7 coefficients");
    assertThatThrownBy(
            () ->
                trained(
                    withOutcome(trial, new Outcome(OutcomeType.BINARY, onTreatment, new double[0])),
                    HIGHER))
        .hasMessageContaining("in one arm all have the same outcome");
    assertThatThrownBy(() -> trained(trial.with(new double[100]), HIGHER))
        .hasMessageContaining("can enter a score");
    assertThatThrownBy(() -> trained(trial, Options.DEFAULTS))
        .hasMessageContaining("--better higher");
  }

  private static Trial withOutcome(Trial trial, Outcome outcome) {
    Patients patients = trial.patients();
    return new Trial(
        new Patients(patients.treated(), outcome, patients.covariates()),
        trial.propensity(),
        trial.biomarkers());
  }

  private static double[] present(double[] values) {
    return Arrays.stream(values).filter(value -> !Double.isNaN(value)).toArray();
  }
}
