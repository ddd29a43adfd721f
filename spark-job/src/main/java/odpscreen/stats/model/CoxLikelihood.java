package odpscreen.stats.model;

import java.util.Arrays;
import java.util.stream.IntStream;
import odpscreen.base.choice.Ties;
import odpscreen.base.numeric.Elementary;
import odpscreen.base.numeric.LogSum;
import odpscreen.base.numeric.Vectors;
import odpscreen.stats.kernel.Kernel;
import org.jspecify.annotations.Nullable;

/**
 * Cox's partial likelihood with case weights: ℓ = Σ w·η over events − Σ w̄·log Σ w·exp η over risk
 * sets.
 */
final class CoxLikelihood implements Likelihood {
  private static final double MAX_EXPONENT = 300;
  private static final double MIN_TOTAL = Math.exp(50 - MAX_EXPONENT);

  /** How far from 0 an η may be for a {@link LogSum}. */
  private static final double PRODUCT_RANGE = 50;

  private final int n;
  private final RiskSets sets;
  private final double[] weight;
  private final double[] eventWeight;
  private final double[] risk;
  private final double[] residuals;
  private final double[] curvatures;
  private final double[] inverseTotals;
  private final double[] hazards;
  private final double[] totals;
  private final double[] scratch;
  private final double[] weightedMeans;

  /** Made when it is first needed, as most fits never need ℓ itself. */
  private @Nullable LogSum logs;

  /** The patients must be sorted as {@link RiskSets} describes. */
  CoxLikelihood(double[] event, double[] time, double[] weight, int[] strata, Ties ties) {
    n = event.length;
    sets = RiskSets.of(event, time, weight, strata, ties);
    this.weight = weight;
    eventWeight = Vectors.times(event, weight);
    risk = new double[n];
    residuals = new double[n];
    curvatures = new double[n];
    inverseTotals = new double[n];
    hazards = new double[n];
    totals = new double[n];
    scratch = new double[n];
    weightedMeans = new double[n];
  }

  @Override
  public boolean evaluateAt(double[] eta, double bound) {
    Elementary.exp(eta, bound, MAX_EXPONENT, n, scratch);
    sets.totals(scratch, weight, totals);
    if (bound > MAX_EXPONENT && !representable(eta)) {
      return false;
    }
    double[] meanWeight = sets.meanWeight();
    for (int i = 0; i < n; i++) {
      double inverse = 1 / totals[i];
      inverseTotals[i] = inverse;
      hazards[i] = inverse * meanWeight[i];
    }
    sets.accumulate(hazards, curvatures);
    Vectors.multiply(scratch, weight, n, risk);
    for (int i = 0; i < n; i++) {
      double expected = curvatures[i] * risk[i];
      curvatures[i] = expected;
      residuals[i] = eventWeight[i] - expected;
    }
    return true;
  }

  /**
   * exp η is taken of η held within ±300. A patient's share of a risk set is still right if at most
   * one is near the upper cap, and so dominates either way, and no risk set lies wholly near the
   * lower.
   */
  private boolean representable(double[] eta) {
    return Arrays.stream(eta).filter(value -> value > MAX_EXPONENT - 50).count() <= 1
        && Arrays.stream(sets.events()).allMatch(i -> totals[i] > MIN_TOTAL);
  }

  @Override
  public double[] residuals() {
    return residuals;
  }

  @Override
  public double[] curvatures() {
    return curvatures;
  }

  /** Each patient's expected events, times their distance from the mean of each risk set. */
  @Override
  public void times(double[] column, double[] into) {
    times(column, hazards, curvatures, into);
  }

  private void times(double[] column, double[] hazards, double[] curvatures, double[] into) {
    sets.totals(risk, column, totals);
    for (int i = 0; i < n; i++) {
      weightedMeans[i] = totals[i] * inverseTotals[i] * hazards[i];
    }
    sets.accumulate(weightedMeans, scratch);
    for (int i = 0; i < n; i++) {
      into[i] = curvatures[i] * column[i] - risk[i] * scratch[i];
    }
  }

  /** As {@link #times}, with each event's risk set counted by a factor of that event's. */
  double[] timesByEvent(double[] factors, double[] column) {
    double[] counted = Vectors.times(hazards, factors);
    double[] expected = new double[n];
    sets.accumulate(counted, expected);
    double[] product = new double[n];
    times(column, counted, Vectors.times(expected, risk), product);
    return product;
  }

  /** Each event's value, less the mean of its risk set, times its weight; 0 for the censored. */
  double[] schoenfeldResiduals(double[] column) {
    double[] means = new double[n];
    sets.totals(risk, column, means);
    Vectors.multiply(means, inverseTotals, n, means);
    sets.averageOverTies(means);
    return IntStream.range(0, n)
        .mapToDouble(i -> eventWeight[i] * (column[i] - means[i]))
        .toArray();
  }

  /** The weighted variances within the risk sets, summed. */
  @Override
  public double quadraticForm(double[] column) {
    sets.totals(risk, column, totals);
    Vectors.multiply(totals, inverseTotals, n, totals);
    return Vectors.weightedSquares(curvatures, column, n)
        - Vectors.weightedSquares(sets.meanWeight(), totals, n);
  }

  /** The score residuals, times the weights. */
  @Override
  public void scores(double[] column, double[] into) {
    times(column, into);
    double[] means = totals;
    Vectors.multiply(totals, inverseTotals, n, means);
    sets.averageOverTies(means);
    for (int i = 0; i < n; i++) {
      into[i] = eventWeight[i] * (column[i] - means[i]) - into[i];
    }
  }

  @Override
  public double logLikelihood(double[] eta, double bound) {
    return Vectors.dot(eventWeight, eta, n) - logTotals(eta, bound);
  }

  private double logTotals(double[] eta, double bound) {
    if (bound > PRODUCT_RANGE) {
      return rescaledLogTotals(eta);
    }
    Elementary.exp(eta, bound, MAX_EXPONENT, n, scratch);
    sets.totals(scratch, weight, totals);
    if (logs == null) {
      logs = new LogSum(sets.meanWeight());
    }
    return logs.of(totals);
  }

  /** For any η: each risk set is summed against its own largest term. */
  private double rescaledLogTotals(double[] eta) {
    int[] strata = sets.strata();
    double logs = 0;
    for (int s = 1; s < strata.length; s++) {
      double top = eta[strata[s - 1]];
      double all = 0;
      for (int first = strata[s - 1]; first < strata[s]; first = sets.next()[first]) {
        double tied = 0;
        for (int i = first; i < sets.next()[first]; i++) {
          double shrink = Math.exp(Math.min(0, top - eta[i]));
          top = Math.max(top, eta[i]);
          double term = weight[i] * Math.exp(eta[i] - top);
          all = all * shrink + term;
          tied = tied * shrink + term;
        }
        for (int i = first; i < sets.next()[first]; i++) {
          logs += sets.meanWeight()[i] * (top + Math.log(all - sets.fraction()[i] * tied));
        }
      }
    }
    return logs;
  }

  @Override
  public LaneLikelihood inLanes(Kernel kernel, double[] eta) {
    return new CoxLanes(kernel, sets, risk, eventWeight);
  }

  @Override
  public double analyticStrip(double least, double greatest) {
    return Math.PI / (greatest - least);
  }
}
