package odpscreen.app.pipeline;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import odpscreen.base.progress.Progress;
import odpscreen.data.result.CorrelatedGroups;
import odpscreen.data.result.Findings;
import odpscreen.data.result.PlottedValues;
import odpscreen.data.result.Population;
import odpscreen.data.result.Provenance;
import odpscreen.data.result.Result;
import odpscreen.data.result.RunRecord;
import odpscreen.data.result.SetFindings;
import odpscreen.engine.Matrix;
import odpscreen.stats.model.Contrast;
import odpscreen.stats.scan.Clumping;
import odpscreen.stats.scan.Scan;
import org.apache.spark.sql.SparkSession;

/** The main job, from the input files to a finished result. */
public final class ScreenPipeline {
  private ScreenPipeline() {}

  public static Result run(SparkSession spark, ScreenRequest request, Progress display) {
    try (StudyRun run = new StudyRun(spark, display)) {
      StudyRun.OpenedFiles files = run.open(request.inputs());
      Question question = files.ask(request.inputs());
      Optional<GeneSetScreen> sets = GeneSetScreen.read(spark, question.options());
      Matrix matrix = StudyMatrix.read(files.sources(), List.of(question));
      return screen(run, matrix, question, sets, request.arguments());
    }
  }

  /** Answers one question from a matrix, which may serve others too. */
  static Result screen(
      StudyRun run,
      Matrix matrix,
      Question question,
      Optional<GeneSetScreen> sets,
      List<String> arguments) {
    Analysis analysis = run.analysis(question);
    Analysis.Prepared prepared = analysis.withPrognosticScore(run.prepare(question, matrix));
    Contrast contrast = prepared.contrast();

    Scan scan = analysis.scan(prepared.matrix(), contrast);
    prepared.matrix().release();
    question.checkCount(scan.statistics().size());

    SetFindings setFindings = sets.map(screen -> screen.run(analysis, scan)).orElse(null);
    Findings findings = analysis.discover(scan);
    CorrelatedGroups groups = Clumping.of(findings, scan);

    Map<Integer, double[]> plotted =
        scan.valuesByRow(PlottedValues.rows(findings.table(), groups, contrast.size()));
    Provenance provenance =
        run.provenance(
            arguments,
            question.sources(),
            question.inputs(),
            sets.map(GeneSetScreen::file).stream().toList());
    return new Result(
        new RunRecord(provenance, question.options(), question.warnings().all()),
        new Population(
            question.cohort(),
            contrast.weights(),
            prepared.propensity(),
            prepared.componentTests(),
            prepared.score()),
        findings,
        groups,
        setFindings,
        new PlottedValues(question.inputs().matrix().genotypes(), plotted));
  }
}
