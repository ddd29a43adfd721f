package odpscreen.app.pipeline;

import odpscreen.base.choice.Better;
import odpscreen.base.choice.OutcomeType;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.option.Option;
import odpscreen.base.option.Options;
import odpscreen.base.option.RuleOptions;
import odpscreen.base.progress.Progress;
import odpscreen.data.patient.Cohort;
import odpscreen.data.patient.PatientLink;
import odpscreen.data.result.RuleRun;
import odpscreen.data.result.RunRecord;
import odpscreen.data.rule.Rule;
import odpscreen.stats.rule.SequentialRule;
import org.apache.spark.sql.SparkSession;

/** From a study's files to a trained and validated rule. */
public final class RulePipeline {
  private RulePipeline() {}

  public static RuleRun run(SparkSession spark, ScreenRequest request, Progress display) {
    try (StudyRun run = new StudyRun(spark, display)) {
      StudyRun.Trial trial = run.open(request.inputs());
      Cohort cohort = trial.cohort();
      OutcomeType type = cohort.patients().outcome().type();
      Better better = better(trial.options(), type, run.warnings());
      SequentialRule sequence =
          SequentialRule.of(run.prepare(trial), run.progress(), run.warnings());
      trial.inputs().matrix().checkCount(sequence.biomarkers(), run.warnings());
      Rule rule =
          new Rule(
              cohort.names(),
              type,
              better,
              cohort.patients().size(),
              sequence.biomarkers(),
              reading(trial.options()),
              sequence.signature(),
              sequence.validation(),
              sequence.threshold());
      return new RuleRun(
          new RunRecord(
              run.provenance(trial, request.arguments()),
              trial.options().with(RuleOptions.BETTER, better),
              run.warnings().all()),
          rule,
          cohort.analysed().stream().map(PatientLink::id).toList(),
          sequence,
          null,
          cohort,
          sequence.evaluation());
    }
  }

  /** "Lower" is easily meant of the hazard, which would turn all advice round. */
  static Better better(Options options, OutcomeType type, Warnings warnings) {
    Better better = SequentialRule.better(options, type);
    if (type.isRead(OutcomeType.Reading.TIME_AND_EVENT) && better == Better.LOWER) {
      warnings.add(
          DiagnosticCode.SHORTER_TIME_IS_BETTER,
          "--better lower means that a shorter time is better, as for a time to recovery. If the event is bad, such as death or relapse, leave the flag out.");
    }
    return better;
  }

  private static Options reading(Options all) {
    Options reading = Options.DEFAULTS;
    for (Option<?> option : RuleOptions.READING) {
      reading = all.isChanged(option) ? reading.withParsed(option, all.plain(option)) : reading;
    }
    return reading;
  }
}
