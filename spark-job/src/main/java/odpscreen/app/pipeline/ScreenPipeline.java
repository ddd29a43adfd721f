package odpscreen.app.pipeline;

import java.util.List;
import odpscreen.base.option.GeneSetOptions;
import odpscreen.base.option.Options;
import odpscreen.base.option.RuleOptions;
import odpscreen.base.progress.Progress;
import odpscreen.data.patient.Cohort;
import odpscreen.data.result.BiomarkerTable;
import odpscreen.data.result.CorrelatedGroups;
import odpscreen.data.result.FindingCounts;
import odpscreen.data.result.Findings;
import odpscreen.data.result.PlottedValues;
import odpscreen.data.result.Population;
import odpscreen.data.result.Provenance;
import odpscreen.data.result.Reported;
import odpscreen.data.result.Result;
import odpscreen.data.result.RunRecord;
import odpscreen.data.result.SetFindings;
import odpscreen.data.result.TestKind;
import odpscreen.data.result.VariableTest;
import odpscreen.data.survey.SampleAudit;
import odpscreen.engine.Matrix;
import odpscreen.engine.spark.HadoopSettings;
import odpscreen.io.storage.Storage;
import odpscreen.report.ArmFigures;
import odpscreen.report.check.FindingChecks;
import odpscreen.report.check.OutcomeChecks;
import odpscreen.report.check.RuleChecks;
import odpscreen.stats.fdr.Families;
import odpscreen.stats.model.Contrast;
import odpscreen.stats.scan.Clumping;
import odpscreen.stats.scan.Scan;
import odpscreen.stats.test.VariableTests;
import org.apache.spark.sql.SparkSession;

/** The main job, from the input files to a finished result. */
public final class ScreenPipeline {
  private ScreenPipeline() {}

  public static Result run(SparkSession spark, ScreenRequest request, Progress display) {
    try (StudyRun run = new StudyRun(spark, display)) {
      StudyRun.OpenedFiles files = run.open(request.inputs());
      Question question = files.ask(request.inputs());
      NamedInAdvance named =
          NamedInAdvance.read(Storage.of(HadoopSettings.of(spark)), question.options());
      Matrix matrix = StudyMatrix.read(files.sources(), List.of(question));
      return screen(run, matrix, question, named, request.arguments());
    }
  }

  /** Answers one question from a matrix, which may serve others too. */
  static Result screen(
      StudyRun run,
      Matrix matrix,
      Question question,
      NamedInAdvance named,
      List<String> arguments) {
    Result result =
        question
            .sources()
            .storage()
            .unchangedDuring(() -> answer(run, matrix, question, named, arguments));
    named.storage().requireUnchanged();
    return result;
  }

  private static Result answer(
      StudyRun run,
      Matrix matrix,
      Question question,
      NamedInAdvance named,
      List<String> arguments) {
    Analysis analysis = run.analysis(question);
    Options options = question.options();
    new OutcomeChecks(options, question.warnings()).horizonIsUsed();
    if (options.isChanged(RuleOptions.BETTER)) {
      new RuleChecks(options, question.warnings())
          .checkedBetter(question.cohort().patients().outcome().type());
    }
    Analysis.Prepared prepared = analysis.withPrognosticScore(run.prepare(question, matrix));
    Contrast contrast = prepared.contrast();
    Cohort cohort = question.cohort().withOutcome(contrast.patients().outcome());

    Scan scan =
        analysis.auditingScan(
            prepared.matrix(), contrast, question.auditPlan(), TestKind.USUAL_ESTIMATE);
    prepared.matrix().release();
    question.checkCount(scan.statistics().size());
    SampleAudit samples = question.audit(scan.survey());
    int[] candidates =
        named
            .candidates()
            .rows(scan.statistics(), options.find(GeneSetOptions.GENE_COLUMN), question.warnings());
    SetFindings sets = named.sets().map(screen -> screen.run(analysis, scan)).orElse(null);
    List<VariableTest> variables =
        Families.ofVariables(VariableTests.of(cohort.variables(), contrast, scan.preprocessing()));

    Findings discovered = analysis.discover(scan);
    BiomarkerTable table = discovered.table();
    Findings findings = discovered.withCandidates(Families.ofCandidates(table, candidates));
    analysis.progress().start("grouping");
    CorrelatedGroups groups = Families.ofGroups(Clumping.of(findings, scan), table);
    analysis.progress().start("findings");
    int[] reported = findings.reportedRows();
    PlottedValues values =
        new PlottedValues(
            question.inputs().matrix().genotypes(),
            scan.valuesByRow(PlottedValues.rows(findings, reported, groups, contrast.size())));
    List<Reported> details =
        ReportedFindings.of(
            reported,
            scan,
            values,
            new ArmFigures(cohort.patients(), contrast.propensity(), cohort.names(), options));
    new FindingChecks(options, question.warnings()).all(findings, reported, variables, cohort);

    Provenance provenance =
        run.provenance(arguments, question.sources(), question.inputs(), named.files());
    return new Result(
        new RunRecord(provenance, options, question.warnings().all()),
        scan.kernel(),
        new Population(
            cohort,
            contrast.weights(),
            prepared.propensity(),
            prepared.componentTests(),
            prepared.score(),
            samples),
        findings,
        groups,
        FindingCounts.of(findings, groups),
        details,
        variables,
        sets,
        values);
  }
}
