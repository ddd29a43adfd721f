package odpscreen.stats.fdr;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import odpscreen.base.numeric.Elementary;
import odpscreen.base.numeric.Vectors;
import odpscreen.data.result.Prior;

/**
 * The likelihood ratios R of some biomarkers on every knot. Each biomarker's are divided by its
 * largest, so that none overflows.
 */
final class KnotRatios implements Serializable {
  private static final long serialVersionUID = 1L;

  /** There is an array for each knot, so that the loops over biomarkers vectorise. */
  private final double[][] ratios;

  private final double[] logMax;

  /**
   * This is exp(−|log max R|): the lesser of the likelihoods at 0 and at the best knot, over the
   * greater.
   */
  private final double[] lesserOverGreater;

  /** Takes an array of log R for each knot, and overwrites it. */
  KnotRatios(double[][] logRatios) {
    ratios = logRatios;
    logMax = logRatios[0].clone();
    for (double[] knot : ratios) {
      Vectors.accumulateMax(knot, rows(), logMax);
    }
    for (double[] knot : ratios) {
      Vectors.addScaled(knot, -1, logMax, rows(), knot);
      Elementary.expOfNegative(knot, rows());
    }
    lesserOverGreater = Arrays.stream(logMax).map(log -> -Math.abs(log)).toArray();
    Elementary.expOfNegative(lesserOverGreater, rows());
  }

  private int rows() {
    return logMax.length;
  }

  /** Returns these biomarkers' part of an EM step: Σ R / f for each knot, then Σ π / f. */
  double[] sums(Prior prior) {
    int rows = rows();
    double[] weights = new double[rows];
    Vectors.combine(ratios, prior.masses(), ratios.length, rows, weights);

    double nullProportion = prior.nullProportion();
    double nullSum = 0;
    for (int k = 0; k < rows; k++) {
      double atZero = logMax[k] > 0 ? nullProportion * lesserOverGreater[k] : nullProportion;
      double scale = logMax[k] > 0 ? 1 : lesserOverGreater[k];
      double inverse = 1 / (atZero + (1 - nullProportion) * scale * weights[k]);
      nullSum += atZero * inverse;
      weights[k] = scale * inverse;
    }
    double[] sums = new double[ratios.length + 1];
    Vectors.dots(weights, ratios, ratios.length, rows, sums);
    sums[ratios.length] = nullSum;
    return sums;
  }

  /**
   * Computes each biomarker's posterior, which has mass π / f at 0 and (1 − π)·g·R / f on a knot.
   *
   * @param first the index of the first row among the fitted biomarkers
   */
  Posteriors posteriors(int first, Prior prior) {
    double[] knots = prior.knots();
    double[] total = moment(prior, l -> 1);
    double[] mean = moment(prior, l -> knots[l]);
    double[] sd = moment(prior, l -> knots[l] * knots[l]);
    double[] probabilityPositive = moment(prior, l -> knots[l] > 0 ? 1 : 0);
    double[] logStatistic = new double[rows()];
    double[] probabilityNull = new double[rows()];
    double priorLogOdds = Math.log((1 - prior.nullProportion()) / prior.nullProportion());
    for (int k = 0; k < rows(); k++) {
      logStatistic[k] = Math.log(total[k]) + logMax[k];
      probabilityNull[k] = 1 / (1 + Math.exp(priorLogOdds + logStatistic[k]));
      double scale = 1 / (1 + Math.exp(-priorLogOdds - logStatistic[k])) / total[k];
      mean[k] *= scale;
      sd[k] = Math.sqrt(Math.max(0, sd[k] * scale - mean[k] * mean[k]));
      probabilityPositive[k] = Math.min(1, probabilityPositive[k] * scale);
    }
    return new Posteriors(first, logStatistic, probabilityNull, mean, sd, probabilityPositive);
  }

  /** Returns Σ g·R·ofKnot over the knots, for each biomarker. */
  private double[] moment(Prior prior, IntToDoubleFunction ofKnot) {
    double[] factors = new double[ratios.length];
    Arrays.setAll(factors, l -> prior.masses()[l] * ofKnot.applyAsDouble(l));
    double[] moment = new double[rows()];
    Vectors.combine(ratios, factors, factors.length, moment.length, moment);
    return moment;
  }
}
