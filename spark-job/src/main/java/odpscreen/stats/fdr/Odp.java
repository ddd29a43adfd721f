package odpscreen.stats.fdr;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import odpscreen.base.numeric.Order;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Options;
import odpscreen.base.text.Citation;
import odpscreen.base.text.Paragraph;
import odpscreen.base.text.Words;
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

  /** Completes "estimated from …". */
  abstract String likelihoodInWords(Options options);

  /** How its likelihood differs from the published one, but for κ. */
  List<String> departures() {
    return List.of();
  }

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

  @Override
  public void describe(Options options, double kappa, Paragraph paragraph) {
    if (options.get(MethodOptions.METHOD) != method()) {
      return;
    }
    paragraph.add(
        "The distribution of effects was estimated as a mass at zero and masses on %,d knots by EM (at most %s), from %s (%s) %s.",
        options.get(MethodOptions.KNOTS),
        Words.count(options.get(MethodOptions.MAX_ITERATIONS), "iteration"),
        likelihoodInWords(options),
        method().title(),
        paragraph.cite(Citation.SUGASAWA));
    List<String> departures = new ArrayList<>(departures());
    if (kappa < 0.9995) {
      departures.add(
          0,
          String.format(
              Locale.ROOT,
              "log-likelihoods were multiplied by Kish's effective sample share (%.3f)",
              kappa));
    }
    if (!options.get(MethodOptions.PAPER) && !departures.isEmpty()) {
      paragraph.add(
          "In a departure from the published method, %s.", String.join(", and ", departures));
    }
    paragraph.add(
        "Biomarkers were ranked by the optimal discovery statistic %s and selected at a model-based false discovery rate (FDR) of %s.",
        paragraph.cite(Citation.STOREY), Words.percent(options.get(MethodOptions.FDR)));
  }
}
