package odpscreen.stats.fdr;

import odpscreen.base.numeric.Order;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Options;
import odpscreen.data.result.Column;
import odpscreen.data.result.Prior;
import odpscreen.data.result.ResultTable;
import odpscreen.engine.Engine;
import odpscreen.engine.Partitioned;
import odpscreen.stats.scan.FittedStudy;

/** The optimal discovery procedure, with a prior learnt by EM from some likelihood on the knots. */
abstract class Odp implements Procedure {
  /** The EM stops at a relative change below this. */
  abstract double tolerance();

  /** The pieces of the p×L matrix, which will be kept on {@code holder}. */
  abstract Partitioned<LogRatios> likelihood(FittedStudy study, double[] knots, Engine holder);

  /** Whether the table's posterior columns are this one's. */
  abstract boolean isReported(Options options);

  @Override
  public Discoveries discover(FittedStudy study) {
    ResultTable table = study.table();
    double[] knots = study.knots();
    KnotGrid grid = new KnotGrid(knots, table.ofFitted(Column.BETA), table.ofFitted(Column.SE));
    Engine holder = study.fits().engine().holding(grid.bytes());
    KnotMatrix matrix =
        new KnotMatrix(likelihood(study, knots, holder), table.fitted(), grid, holder);

    study.progress().start("prior");
    int most = study.options().get(MethodOptions.MAX_ITERATIONS);
    Prior prior = Em.fit(matrix, knots, tolerance(), most, study.progress());
    double[] logStatistic = new double[table.fitted()];
    double[] nulls = new double[table.fitted()];
    matrix.posteriors(
        prior,
        part -> {
          System.arraycopy(
              part.logStatistic, 0, logStatistic, part.first, part.logStatistic.length);
          System.arraycopy(part.probabilityNull, 0, nulls, part.first, part.logStatistic.length);
          if (isReported(study.options())) {
            table.set(Column.LOG_ODS, part.first, part.logStatistic);
            table.set(Column.POSTERIOR_NULL, part.first, part.probabilityNull);
            table.set(Column.POSTERIOR_MEAN, part.first, part.mean);
            table.set(Column.POSTERIOR_SD, part.first, part.sd);
            table.set(Column.PROB_POSITIVE, part.first, part.probabilityPositive);
          }
        });
    matrix.release();
    double[] q = QValues.ofOdp(logStatistic, k -> nulls[k]);
    return new Discoveries(q, prior.nullShare(), () -> Order.descending(logStatistic), prior, null);
  }
}
