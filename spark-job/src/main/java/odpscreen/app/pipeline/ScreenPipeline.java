package odpscreen.app.pipeline;

import java.util.Map;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.progress.Progress;
import odpscreen.data.result.Findings;
import odpscreen.data.result.Screening;
import odpscreen.io.open.GeneSets;
import odpscreen.report.Verdict;
import odpscreen.stats.geneset.SetFindings;
import odpscreen.stats.scan.ComponentTests;
import odpscreen.stats.scan.FittedStudy;
import odpscreen.stats.scan.LeadGroups;
import odpscreen.stats.scan.PreparedStudy;
import org.apache.spark.sql.SparkSession;

/** The main job, from the input files to a finished result. */
public final class ScreenPipeline {
  private ScreenPipeline() {}

  public static Screening run(SparkSession spark, ScreenRequest request, Progress display) {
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
      LeadGroups groups = LeadGroups.of(findings, fitted);
      Map<Integer, double[]> values =
          fitted.valuesByRow(Screening.rowsShown(findings, groups, study.patients().size()));

      return new Screening(
          run.provenance(trial, request.arguments()),
          trial.options(),
          trial.cohort(),
          study.model().weights(),
          study.propensity().diagnostics(),
          findings,
          groups,
          ComponentTests.of(study),
          setFindings,
          Verdict.of(findings, groups).with(setFindings, trial.options().get(MethodOptions.FDR)),
          trial.inputs().matrix().genotypes(),
          values,
          run.warnings().messages());
    }
  }
}
