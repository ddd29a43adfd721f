package odpscreen.stats.fdr;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import odpscreen.base.numeric.Elementary;
import odpscreen.base.numeric.Vectors;
import odpscreen.data.result.Prior;

/** Some biomarkers' likelihood ratios R on every knot, each divided by its largest. */
final class KnotRatios implements Serializable {
  private static final long serialVersionUID = 1L;

  /** A knot's values stand together, which lets the loops over biomarkers vectorise. */
  private final double[][] ratios;

  private final double[] logLargest;

  /** The lesser of the likelihood at 0 and at the best knot, over the greater. */
  private final double[] lesser;

  /** Takes over an array of log R for each knot. */
  KnotRatios(double[][] logRatios) {
    ratios = logRatios;
    logLargest = logRatios[0].clone();
    for (double[] knot : ratios) {
      Vectors.raiseTo(knot, rows(), logLargest);
    }
    for (double[] knot : ratios) {
      Vectors.addScaled(knot, -1, logLargest, rows(), knot);
      Elementary.expOfNegative(knot, rows());
    }
    lesser = Arrays.stream(logLargest).map(log -> -Math.abs(log)).toArray();
    Elementary.expOfNegative(lesser, rows());
  }

  private int rows() {
    return logLargest.length;
  }

  /** Their part of an EM step: Σ R / f for each knot, then Σ π / f. */
  double[] sums(Prior prior) {
    int rows = rows();
    double[] weights = new double[rows];
    Vectors.combine(ratios, prior.masses(), ratios.length, rows, weights);

    double share = prior.nullShare();
    double nulls = 0;
    for (int k = 0; k < rows; k++) {
      double atZero = logLargest[k] > 0 ? share * lesser[k] : share;
      double scale = logLargest[k] > 0 ? 1 : lesser[k];
      double inverse = 1 / (atZero + (1 - share) * scale * weights[k]);
      nulls += atZero * inverse;
      weights[k] = scale * inverse;
    }
    double[] sums = new double[ratios.length + 1];
    Vectors.dots(weights, ratios, ratios.length, rows, sums);
    sums[ratios.length] = nulls;
    return sums;
  }

  /** With {@code first} the number of the first among the fitted biomarkers. */
  Posteriors posteriors(int first, Prior prior) {
    double[] knots = prior.knots();
    double[] total = moment(prior, l -> 1);
    double[] mean = moment(prior, l -> knots[l]);
    double[] sd = moment(prior, l -> knots[l] * knots[l]);
    double[] positive = moment(prior, l -> knots[l] > 0 ? 1 : 0);
    double[] logStatistic = new double[rows()];
    double[] nulls = new double[rows()];
    double priorLogOdds = Math.log((1 - prior.nullShare()) / prior.nullShare());
    for (int k = 0; k < rows(); k++) {
      logStatistic[k] = Math.log(total[k]) + logLargest[k];
      nulls[k] = 1 / (1 + Math.exp(priorLogOdds + logStatistic[k]));
      double scale = 1 / (1 + Math.exp(-priorLogOdds - logStatistic[k])) / total[k];
      mean[k] *= scale;
      sd[k] = Math.sqrt(Math.max(0, sd[k] * scale - mean[k] * mean[k]));
      positive[k] = Math.min(1, positive[k] * scale);
    }
    return new Posteriors(first, logStatistic, nulls, mean, sd, positive);
  }

  private double[] moment(Prior prior, IntToDoubleFunction ofKnot) {
    double[] factors = new double[ratios.length];
    Arrays.setAll(factors, l -> prior.masses()[l] * ofKnot.applyAsDouble(l));
    double[] moment = new double[rows()];
    Vectors.combine(ratios, factors, factors.length, moment.length, moment);
    return moment;
  }
}
