package odpscreen.stats.fdr;

import odpscreen.base.parallel.Threads;
import odpscreen.data.result.Column;
import odpscreen.data.result.ColumnValues;
import odpscreen.data.result.Discoveries;
import odpscreen.data.result.SummaryStatistics;
import odpscreen.stats.test.RedrawCounts;

/**
 * The procedure that trusts no fitted prior. It covers every biomarker with a score, whatever
 * became of its Wald fit, and needs at least one.
 */
public record CalibratedProcedure(RedrawCounts redraws, Threads threads) implements Procedure {
  @Override
  public Discoveries apply(SummaryStatistics statistics) {
    int[] rows = statistics.rowsWith(Column.Z_SCORE);
    CalibratedTests tests =
        CalibratedTests.of(
            statistics.values(Column.Z_SCORE, rows),
            statistics.values(Column.Z_PROGNOSTIC, rows),
            redraws,
            threads);
    ColumnValues columns =
        statistics
            .newColumns()
            .set(Column.P_CALIBRATED, rows, tests.p())
            .set(Column.PRIORITY, rows, tests.priority())
            .set(Column.Q_CALIBRATED, rows, tests.q());
    return new Discoveries(
        rows,
        columns,
        tests.calibration().nullProportion(),
        tests::ranking,
        null,
        tests.calibration());
  }
}
