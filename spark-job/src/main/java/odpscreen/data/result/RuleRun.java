package odpscreen.data.result;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import odpscreen.base.option.Option;
import odpscreen.base.option.Options;
import odpscreen.base.option.RuleOptions;
import odpscreen.data.patient.Cohort;
import odpscreen.data.rule.Absence;
import odpscreen.data.rule.Evaluation;
import odpscreen.data.rule.Prediction;
import odpscreen.data.rule.Rule;
import odpscreen.data.rule.SequentialScores;
import odpscreen.data.survey.SampleAudit;
import org.jspecify.annotations.Nullable;

/**
 * A finished run of {@code rule}, which has a sequence, or of {@code predict}, which has a
 * prediction.
 *
 * @param ids the patients who were scored, sorted
 * @param cohort the patients with a treatment and an outcome; null where none was given
 * @param evaluation of those whom their score had not seen; null without a cohort
 * @param samples what looking at the training's samples showed; null for {@code predict}
 */
public record RuleRun(
    RunRecord run,
    Rule rule,
    List<String> ids,
    @Nullable SequentialScores sequence,
    @Nullable Prediction prediction,
    @Nullable Cohort cohort,
    @Nullable Evaluation evaluation,
    @Nullable SampleAudit samples) {
  public Options options() {
    return run.options();
  }

  public double[] scores() {
    return sequence != null ? sequence.scores() : Objects.requireNonNull(prediction).scores();
  }

  /** The arm that the patient at an index is advised; null for none. */
  public @Nullable String advice(int patient) {
    return prediction == null || prediction.complete()[patient]
        ? rule.advice(scores()[patient])
        : null;
  }

  /** How many of the scored patients are advised an arm. */
  public long advised(boolean treated) {
    String arm = treated ? rule.names().treated() : rule.names().control();
    return IntStream.range(0, ids.size()).filter(i -> arm.equals(advice(i))).count();
  }

  public List<Absence> absences() {
    return prediction == null ? List.of() : prediction.absences();
  }

  /** The options that the command takes. */
  public List<Option<?>> knownOptions() {
    return sequence != null ? RuleOptions.ofRule() : RuleOptions.ofPredict();
  }
}
