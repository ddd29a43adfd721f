package odpscreen.app.pipeline;

import java.util.List;
import java.util.function.Supplier;
import odpscreen.base.choice.Better;
import odpscreen.base.choice.Haploid;
import odpscreen.base.choice.OutcomeType;
import odpscreen.base.option.InputOptions;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Option;
import odpscreen.base.option.Options;
import odpscreen.base.option.RuleOptions;
import odpscreen.base.progress.Progress;
import odpscreen.data.patient.Cohort;
import odpscreen.data.patient.PatientLink;
import odpscreen.data.result.Provenance;
import odpscreen.data.result.RuleRun;
import odpscreen.data.result.RunRecord;
import odpscreen.data.rule.Rule;
import odpscreen.data.rule.Term;
import odpscreen.data.survey.AuditPlan;
import odpscreen.data.survey.SampleAudit;
import odpscreen.data.survey.ValueSurvey;
import odpscreen.engine.Matrix;
import odpscreen.report.check.RuleChecks;
import odpscreen.stats.model.Contrast;
import odpscreen.stats.rule.SequentialRule;
import odpscreen.stats.rule.Training;
import org.apache.spark.sql.SparkSession;

/** Trains and validates a rule from a study's files. */
public final class RulePipeline {
  private RulePipeline() {}

  public static RuleRun run(SparkSession spark, ScreenRequest request, Progress display) {
    try (StudyRun run = new StudyRun(spark, display)) {
      Question question = run.open(request.inputs()).ask(request.inputs());
      return rule(
          run,
          () -> StudyMatrix.read(question.sources(), List.of(question)),
          question,
          request.arguments());
    }
  }

  /** Answers one question from a matrix, which may serve others too. */
  static RuleRun rule(
      StudyRun run, Supplier<Matrix> matrix, Question question, List<String> arguments) {
    return question
        .sources()
        .storage()
        .unchangedDuring(() -> answer(run, matrix, question, arguments));
  }

  private static RuleRun answer(
      StudyRun run, Supplier<Matrix> matrix, Question question, List<String> arguments) {
    Cohort cohort = question.cohort();
    OutcomeType type = cohort.patients().outcome().type();
    Better better = new RuleChecks(question.options(), question.warnings()).checkedBetter(type);
    Analysis.Prepared prepared = run.prepare(question, matrix.get());
    Analysis analysis = run.analysis(question);
    analysis.progress().start(StudyRun.TRAINING);
    Matrix values = prepared.matrix().cached();
    ValueSurvey survey = survey(values, question.auditPlan());
    survey.warn(question.options(), question.warnings());
    SampleAudit samples = question.audit(survey);
    survey.warnOfUnbalancedArms(question.warnings());
    SequentialRule trained = train(analysis, values, prepared.contrast());
    question.checkCount(trained.biomarkers());
    List<String> terms = trained.signature().terms().stream().map(Term::name).toList();
    Rule rule =
        new Rule(
            cohort.names(),
            type,
            better,
            cohort.patients().size(),
            trained.biomarkers(),
            reading(question.options()),
            trained.signature(),
            trained.validation(),
            trained.threshold(),
            question.sources().panels().among(terms),
            terms.stream().filter(samples.notBaseline()::contains).distinct().toList());
    Provenance provenance =
        run.provenance(arguments, question.sources(), question.inputs(), List.of());
    return new RuleRun(
        new RunRecord(
            provenance,
            RuleOptions.withRuleSize(question.options()).with(RuleOptions.BETTER, better),
            question.warnings().all()),
        rule,
        cohort.analysed().stream().map(PatientLink::id).toList(),
        trained.sequence(),
        null,
        cohort,
        trained.evaluation(),
        samples);
  }

  /** The pass that first reads the matrix, which looks at its values and its samples. */
  private static ValueSurvey survey(Matrix matrix, AuditPlan plan) {
    int size = matrix.samples().length;
    return matrix
        .tiles()
        .reduce(
            tiles -> {
              ValueSurvey part = new ValueSurvey(size, plan);
              tiles.forEachRemaining(part::add);
              return part;
            },
            new ValueSurvey(size, plan).bytes(),
            ValueSurvey::merge);
  }

  /** Trains and validates a rule, on Spark or in memory. */
  public static SequentialRule train(Analysis analysis, Matrix matrix, Contrast contrast) {
    return train(
        analysis,
        matrix,
        contrast,
        SequentialRule.assignBlocks(
            contrast.patients(), analysis.options().get(MethodOptions.SEED)));
  }

  public static SequentialRule train(
      Analysis analysis, Matrix matrix, Contrast contrast, int[] blocks) {
    Options options = analysis.options();
    RuleChecks checks = new RuleChecks(options, analysis.warnings());
    OutcomeType type = contrast.patients().outcome().type();
    int sign = RuleChecks.better(options, type).sign(type);
    checks.validationPatients(contrast.subset(SequentialRule.validationPatients(blocks)));
    double horizon = checks.horizon(contrast.patients());
    analysis.progress().start(StudyRun.TRAINING);
    Training training =
        new Training(
            matrix.cached(),
            contrast,
            SequentialRule.trainingSets(blocks),
            new Training.Settings(
                options.get(RuleOptions.LEARNER),
                RuleOptions.withRuleSize(options).find(RuleOptions.RULE_SIZE),
                options.get(MethodOptions.SEED),
                options.find(InputOptions.HAPLOID) != Haploid.DIPLOID));

    SequentialRule rule =
        SequentialRule.of(training, contrast, blocks, sign, horizon)
            .orElseThrow(() -> checks.untrainable(contrast.patients(), training.biomarkers()));
    checks.trained(rule);
    return rule;
  }

  /** The options that say how cells are read, which a rule carries to its new patients. */
  private static Options reading(Options all) {
    Options reading = Options.DEFAULTS;
    for (Option<?> option : RuleOptions.READING) {
      reading = all.isChanged(option) ? reading.withParsed(option, all.plain(option)) : reading;
    }
    return reading;
  }
}
