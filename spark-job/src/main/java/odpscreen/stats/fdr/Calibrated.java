package odpscreen.stats.fdr;

import java.util.Set;
import odpscreen.base.choice.Method;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Options;
import odpscreen.base.text.Citation;
import odpscreen.base.text.Paragraph;
import odpscreen.base.text.Words;
import odpscreen.data.result.Column;
import odpscreen.data.result.Prior;
import odpscreen.data.result.ResultTable;
import odpscreen.report.check.Checks;
import odpscreen.stats.scan.FittedStudy;

/** The check that trusts no fitted prior. */
final class Calibrated implements Procedure {
  @Override
  public Method method() {
    return Method.CALIBRATED;
  }

  @Override
  public Set<Column> needs() {
    return Set.of(Column.Z_SCORE);
  }

  @Override
  public int[] rows(FittedStudy study) {
    return study.table().scoredRows();
  }

  @Override
  public Discoveries discover(FittedStudy study) {
    study.progress().start("calibration");
    ResultTable table = study.table();
    int[] rows = rows(study);
    Checks.arms(study.model(), study.totals().imbalances(), rows.length, study.warnings());
    Checks.redraws(study.options(), study.warnings());
    CalibratedTests tests =
        CalibratedTests.of(
            table.values(Column.Z_SCORE, rows),
            table.values(Column.Z_PROGNOSTIC, rows),
            study.totals().redraws(),
            study.fits().engine().threads());
    table.set(Column.P_CALIBRATED, rows, tests.p());
    table.set(Column.PRIORITY, rows, tests.priority());
    return new Discoveries(
        tests.q(), tests.calibration().nullShare(), tests::ranking, null, tests.calibration());
  }

  @Override
  public void describe(Options options, double kappa, Paragraph paragraph) {
    paragraph.add(
        "%s a calibrated procedure. Each biomarker's interaction with treatment was tested by a leverage-adjusted score statistic, with the biomarker's own effect in the model and a saddlepoint approximation to its distribution had treatment been drawn again, independently for each patient at their propensity. A statistic beyond 1.9 in size was reduced, to no less than 1.9, to that of a second saddlepoint test, which resampled the patients' residual contributions against the biomarker's values. The p-values were adjusted by the Benjamini-Hochberg method %s, weighted in favour of biomarkers that appeared prognostic %s. Treatment was drawn again %,d times (seed %d), which gave a global test of no interaction; if the statistics were more dispersed than in 95%% of the draws, and at least %d in number, they were ranked by an optimal discovery statistic %s from a normal mixture, and the null share was estimated against the draws.",
        options.get(MethodOptions.METHOD) == method()
            ? "Biomarkers were selected at a false discovery rate (FDR) of "
                + Words.percent(options.get(MethodOptions.FDR))
                + " by"
            : "A selected biomarker was called confirmed if it was also selected at that FDR by",
        paragraph.cite(Citation.BENJAMINI),
        paragraph.cite(Citation.GENOVESE),
        options.get(MethodOptions.REDRAWS),
        options.get(MethodOptions.SEED),
        Prior.FEWEST_TESTS,
        paragraph.cite(Citation.STOREY));
  }
}
