package odpscreen.app.pipeline;

import java.util.Map;
import odpscreen.base.progress.Progress;
import odpscreen.data.result.CorrelatedGroups;
import odpscreen.data.result.Findings;
import odpscreen.data.result.PlottedValues;
import odpscreen.data.result.Population;
import odpscreen.data.result.Result;
import odpscreen.data.result.RunRecord;
import odpscreen.io.open.GeneSets;
import odpscreen.stats.geneset.SetFindings;
import odpscreen.stats.scan.Clumping;
import odpscreen.stats.scan.ComponentTests;
import odpscreen.stats.scan.FittedStudy;
import odpscreen.stats.scan.PreparedStudy;
import org.apache.spark.sql.SparkSession;

/** The main job, from the input files to a finished result. */
public final class ScreenPipeline {
  private ScreenPipeline() {}

  public static Result run(SparkSession spark, ScreenRequest request, Progress display) {
    try (StudyRun run = new StudyRun(spark, display)) {
      StudyRun.Trial trial = run.open(request.inputs());
      GeneSets sets = run.geneSets(trial);
      PreparedStudy study = run.prepare(trial);

      FittedStudy fitted = new FittedStudy(study, run.progress(), run.warnings());
      study.tiles().release();
      trial.inputs().matrix().checkCount(fitted.biomarkers().size(), run.warnings());
      SetFindings setFindings =
          sets == null ? null : SetFindings.of(sets, study, fitted, run.progress(), run.warnings());
      Findings findings = Analysis.of(fitted);
      CorrelatedGroups groups = Clumping.of(findings, fitted);
      Map<Integer, double[]> values =
          fitted.valuesByRow(PlottedValues.rows(findings.table(), groups, study.patients().size()));

      return new Result(
          new RunRecord(
              run.provenance(trial, request.arguments()), trial.options(), run.warnings().all()),
          new Population(
              trial.cohort(),
              study.model().weights(),
              study.propensity().diagnostics(),
              ComponentTests.of(study)),
          findings,
          groups,
          setFindings,
          new PlottedValues(trial.inputs().matrix().genotypes(), values));
    }
  }
}
