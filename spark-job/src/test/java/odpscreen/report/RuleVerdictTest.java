package odpscreen.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import odpscreen.base.choice.Better;
import odpscreen.base.choice.OutcomeType;
import odpscreen.base.numeric.Vectors;
import odpscreen.base.option.Options;
import odpscreen.base.option.RuleOptions;
import odpscreen.data.patient.Cohort;
import odpscreen.data.patient.Patients;
import odpscreen.data.result.Provenance;
import odpscreen.data.result.RuleRun;
import odpscreen.data.result.RunRecord;
import odpscreen.data.rule.Evaluation;
import odpscreen.data.rule.Gain;
import odpscreen.data.rule.Rule;
import odpscreen.data.rule.Threshold;
import odpscreen.data.rule.Validation;
import odpscreen.testing.Trial;
import org.junit.jupiter.api.Test;

class RuleVerdictTest {
  private static final Cohort.Names NAMES =
      new Cohort.Names("arm", "drug", "placebo", "event", "1", "months");

  private static RuleVerdict verdict(
      double threshold, Gain.Interval overTreated, Gain.Interval overControl) {
    Patients patients = Trial.simulated(OutcomeType.BINARY, 40, 3, 1).patients();
    Validation validation = new Validation(40, 3);
    Threshold cut = new Threshold(threshold, true);
    double[] scores = IntStream.range(0, 40).asDoubleStream().toArray();
    return RuleVerdict.of(
        new RuleRun(
            new RunRecord(
                new Provenance(List.of(), List.of(), 40, "", "", Map.of()),
                Options.DEFAULTS.with(RuleOptions.BETTER, Better.HIGHER),
                List.of()),
            new Rule(
                NAMES,
                OutcomeType.BINARY,
                Better.HIGHER,
                40,
                3,
                Options.DEFAULTS,
                null,
                validation,
                cut),
            List.of(),
            null,
            null,
            new Cohort(List.of(), patients, List.of(), NAMES, List.of()),
            new Evaluation(
                patients,
                Vectors.filled(40, 0.5),
                scores,
                validation,
                cut,
                1,
                new Gain(overTreated, overControl, Double.NaN)),
            null));
  }

  @Test
  void beatsOnlyWhereBothIntervalsLieAboveZero() {
    Gain.Interval clear = new Gain.Interval(0.08, 0.02, 0.14);
    RuleVerdict beats = verdict(20, clear, new Gain.Interval(0.2, 0.1, 0.3));
    RuleVerdict unsure = verdict(20, clear, new Gain.Interval(0.2, -0.01, 0.41));

    assertThat(beats.kind()).isEqualTo(RuleVerdict.Kind.BEATS_BETTER_ARM);
    assertThat(beats.text())
        .startsWith(
            "Yes. Choosing by the rule raises the share of patients with event = 1 by 8.0 points (95% interval 2.0 to 14.0) over giving everybody drug, and raises it by 20.0 points (95% interval 10.0 to 30.0) over giving everybody placebo.");
    assertThat(unsure.kind()).isEqualTo(RuleVerdict.Kind.GAIN_UNCERTAIN);
    assertThat(unsure.text()).doesNotContain("beats");
  }

  @Test
  void aRuleThatChangesNoChoiceOrDoesHarmHasNoGain() {
    Gain.Interval clear = new Gain.Interval(0.2, 0.1, 0.3);
    RuleVerdict idle = verdict(-1, new Gain.Interval(0, 0, 0), clear);
    RuleVerdict harmful = verdict(20, clear, new Gain.Interval(-0.05, -0.09, -0.01));

    assertThat(List.of(idle.kind(), harmful.kind())).containsOnly(RuleVerdict.Kind.NO_GAIN);
    assertThat(idle.text())
        .contains("the same as giving everybody drug", "advises all of them drug");
    assertThat(harmful.text())
        .contains(
            "lowers the share of patients with event = 1 by 5.0 points (95% interval 1.0 to 9.0) over giving everybody placebo");
  }

  @Test
  void aGainLowersAnOutcomeThatIsBad() {
    Gain gain = new Gain(new Gain.Interval(2, 1, 3), new Gain.Interval(4, 3, 5), 24);

    assertThat(
            new GainText(gain, new Wording(OutcomeType.CONTINUOUS, NAMES), Better.LOWER).sentence())
        .contains(
            "lowers the mean of event = 1 by 2.00 (95% interval 1.00 to 3.00) over giving everybody drug");
    assertThat(
            new GainText(gain, new Wording(OutcomeType.SURVIVAL, NAMES), Better.HIGHER).sentence())
        .contains("raises the mean time free of event = 1 (months, up to 24) by 2.00");
  }
}
