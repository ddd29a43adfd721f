package odpscreen.stats.fdr;

import java.util.Set;
import odpscreen.base.choice.Method;
import odpscreen.data.result.Column;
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
}
