package odpscreen.stats.fdr;

import java.util.Arrays;
import odpscreen.base.choice.Method;
import odpscreen.base.numeric.Order;
import odpscreen.base.progress.Progress;
import odpscreen.data.result.Column;
import odpscreen.data.result.ColumnValues;
import odpscreen.data.result.Discoveries;
import odpscreen.data.result.Prior;
import odpscreen.data.result.SummaryStatistics;

/**
 * The optimal discovery procedure: it learns the prior by EM, and ranks the fitted biomarkers by Σ
 * g·R.
 *
 * @param method ODP-P or ODP-N, whichever the likelihood ratios are for
 * @param withPosteriors whether it returns the columns of each biomarker's posterior too
 */
public record Odp(
    Method method,
    KnotMatrix ratios,
    double[] knots,
    int maxIterations,
    boolean withPosteriors,
    Progress progress)
    implements Procedure {
  @Override
  public Discoveries apply(SummaryStatistics statistics) {
    // The relative change at which the EM stops is the paper's, for each likelihood.
    double tolerance = method == Method.ODP_P ? 1e-3 : 1e-5;
    Prior prior = Em.fit(ratios, knots, tolerance, maxIterations, progress);
    int[] rows = statistics.fittedRows();
    ColumnValues columns = statistics.newColumns();
    double[] logStatistic = new double[rows.length];
    double[] probabilityNull = new double[rows.length];
    ratios.posteriors(
        prior,
        part -> {
          int count = part.logStatistic.length;
          System.arraycopy(part.logStatistic, 0, logStatistic, part.first, count);
          System.arraycopy(part.probabilityNull, 0, probabilityNull, part.first, count);
          if (withPosteriors) {
            int[] some = Arrays.copyOfRange(rows, part.first, part.first + count);
            columns
                .set(Column.LOG_ODS, some, part.logStatistic)
                .set(Column.POSTERIOR_NULL, some, part.probabilityNull)
                .set(Column.POSTERIOR_MEAN, some, part.mean)
                .set(Column.POSTERIOR_SD, some, part.sd)
                .set(Column.PROB_POSITIVE, some, part.probabilityPositive);
          }
        });
    ratios.release();
    columns.set(
        Column.qValueOf(method), rows, QValues.ofOdp(logStatistic, k -> probabilityNull[k]));
    return new Discoveries(
        rows, columns, prior.nullProportion(), () -> Order.descending(logStatistic), prior, null);
  }
}
