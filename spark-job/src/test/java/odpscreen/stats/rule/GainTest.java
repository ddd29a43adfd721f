package odpscreen.stats.rule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import odpscreen.app.pipeline.RulePipeline;
import odpscreen.app.pipeline.Scoring;
import odpscreen.base.choice.Better;
import odpscreen.base.choice.OutcomeType;
import odpscreen.base.diagnostic.Diagnostic;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.option.CohortOptions;
import odpscreen.base.option.Options;
import odpscreen.base.option.RuleOptions;
import odpscreen.data.patient.Outcome;
import odpscreen.data.rule.Evaluation;
import odpscreen.data.rule.Gain;
import odpscreen.data.rule.Prediction;
import odpscreen.error.InputException;
import odpscreen.report.check.RuleChecks;
import odpscreen.stats.model.Horizons;
import odpscreen.testing.NumberTable;
import odpscreen.testing.SequenceTrial;
import odpscreen.testing.Trial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GainTest {
  private static final Map<String, double[]> R = NumberTable.read(GainTest.class, "gain.tsv");

  private static Options options(OutcomeType type) {
    return Studies.HIGHER
        .with(RuleOptions.RULE_SIZE, 4)
        .with(CohortOptions.HORIZON, type == OutcomeType.SURVIVAL ? 9.0 : null);
  }

  private static SequentialRule trained(Trial trial, Options options, Warnings warnings) {
    return RulePipeline.train(
        Trial.analysis(options, warnings),
        trial.matrix(options),
        trial.contrast(),
        SequenceTrial.whole("block"));
  }

  private static double[] numbers(Gain gain) {
    return Stream.of(gain.overTreated(), gain.overControl())
        .flatMapToDouble(one -> DoubleStream.of(one.estimate(), one.low(), one.high()))
        .toArray();
  }

  @ParameterizedTest
  @EnumSource(
      value = OutcomeType.class,
      names = {"BINARY", "CONTINUOUS", "SURVIVAL"})
  void isRsInSequenceAndForASavedRule(OutcomeType type) {
    Trial trial = SequenceTrial.of(type);
    SequentialRule rule = trained(trial, options(type), new Warnings());
    boolean[] complete = new boolean[200];
    Arrays.fill(complete, true);
    Evaluation saved =
        Scoring.evaluate(
            Studies.saved(rule, type),
            new Prediction(rule.sequence().scores(), complete, List.of(), 9, false),
            trial.contrast(),
            IntStream.range(0, 200).toArray(),
            Better.HIGHER,
            new RuleChecks(options(type), new Warnings()));

    assertThat(numbers(rule.evaluation().gain()))
        .containsExactly(R.get(type.spelling() + ".sequence"), within(1e-4));
    assertThat(numbers(saved.gain()))
        .containsExactly(R.get(type.spelling() + ".saved"), within(1e-4));
  }

  @Test
  void isTheSameWhicheverWayRoundTheOutcomeIsCoded() {
    Trial trial = SequenceTrial.of(OutcomeType.BINARY);
    double[] failures = Arrays.stream(trial.patients().outcome().y()).map(y -> 1 - y).toArray();
    Trial turned =
        new Trial(
            trial.patients().withOutcome(new Outcome(OutcomeType.BINARY, failures, new double[0])),
            trial.propensity(),
            trial.biomarkers());
    Options lower = options(OutcomeType.BINARY).with(RuleOptions.BETTER, Better.LOWER);

    assertThat(numbers(trained(turned, lower, new Warnings()).evaluation().gain()))
        .containsExactly(R.get("binary.sequence"), within(1e-4));
  }

  @Test
  void overTheBetterArmTakesTheLesserOfEachNumber() {
    Gain gain = new Gain(new Gain.Interval(3, 2, 4), new Gain.Interval(4, -1, 9), Double.NaN);

    assertThat(gain.overBetterArm()).isEqualTo(new Gain.Interval(3, -1, 4));
  }

  @Test
  void aHorizonMustLieWithinBothArmsFollowUp() {
    Trial trial = SequenceTrial.of(OutcomeType.SURVIVAL);
    double latest = new Horizons(trial.patients()).latest();
    Warnings warnings = new Warnings();
    trained(trial, Studies.HIGHER.with(CohortOptions.HORIZON, latest), warnings);

    assertThat(warnings.all())
        .extracting(Diagnostic::code)
        .containsExactly(DiagnosticCode.FEW_AT_HORIZON);
    assertThatThrownBy(
            () ->
                trained(trial, Studies.HIGHER.with(CohortOptions.HORIZON, latest + 0.5), warnings))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("The latest possible is " + (int) latest + ",");
  }
}
