package odpscreen.stats.model;

import java.util.Arrays;
import odpscreen.base.numeric.Elementary;
import odpscreen.base.numeric.LogSum;
import odpscreen.base.numeric.Vectors;
import odpscreen.stats.kernel.Kernel;
import odpscreen.stats.kernel.LogisticTerms;

/**
 * With the cut points fixed, a patient is a logistic success at the cut below their level and a
 * failure at the cut above. With E = exp η, a = exp(below) and c = exp(−above), that is ℓ = Σ w·(η
 * − log((E + a)(1 + c·E))), which takes one exponential a patient.
 */
final class ProportionalOddsLikelihood implements Likelihood {
  private static final double MAX_EXPONENT = 300;

  /** With |η| up to this, and the cut points within theirs, each term suits a {@link LogSum}. */
  private static final double PRODUCT_RANGE = 20;

  private final int n;
  private final double[] weight;
  private final double[] a;
  private final double[] c;
  private final LogSum logs;
  private final double[] residuals;
  private final double[] curvatures;
  private final double[] odds;

  /** A cut point is infinite where the level is the lowest or the highest. */
  ProportionalOddsLikelihood(double[] below, double[] above, double[] weight) {
    n = weight.length;
    this.weight = weight;
    a = Arrays.stream(below).map(Math::exp).toArray();
    c = Arrays.stream(above).map(cut -> Math.exp(-cut)).toArray();
    logs = new LogSum(weight);
    residuals = new double[n];
    curvatures = new double[n];
    odds = new double[n];
  }

  @Override
  public boolean evaluateAt(double[] eta, double bound) {
    Elementary.exp(eta, bound, MAX_EXPONENT, n, odds);
    evaluate(odds, a, c, weight, residuals, curvatures);
    return true;
  }

  /** No chance is found by subtraction, so each stays exact near separation. */
  private static void evaluate(
      double[] odds,
      double[] a,
      double[] c,
      double[] weight,
      double[] residuals,
      double[] curvatures) {
    for (int i = 0; i < odds.length; i++) {
      double first = 1 / (odds[i] + a[i]);
      double second = 1 / (1 + c[i] * odds[i]);
      double lower = weight[i] * a[i] * first;
      double higher = weight[i] * c[i] * odds[i] * second;
      residuals[i] = lower - higher;
      curvatures[i] = lower * odds[i] * first + higher * second;
    }
  }

  @Override
  public double[] residuals() {
    return residuals;
  }

  @Override
  public double[] curvatures() {
    return curvatures;
  }

  @Override
  public double logLikelihood(double[] eta, double bound) {
    if (bound > PRODUCT_RANGE) {
      double sum = 0;
      for (int i = 0; i < n; i++) {
        sum -= weight[i] * (softplus(Math.log(a[i]) - eta[i]) + softplus(eta[i] + Math.log(c[i])));
      }
      return sum;
    }
    Elementary.exp(eta, bound, MAX_EXPONENT, n, odds);
    for (int i = 0; i < n; i++) {
      odds[i] = (odds[i] + a[i]) * (1 + c[i] * odds[i]);
    }
    return Vectors.dot(weight, eta, n) - logs.of(odds);
  }

  private static double softplus(double x) {
    return Math.max(0, x) + Math.log1p(Math.exp(-Math.abs(x)));
  }

  /** The sum of two logistic likelihoods. At an infinite cut point, one is flat. */
  @Override
  public LaneLikelihood inLanes(Kernel kernel, double[] eta) {
    double[] none = new double[n];
    double[] pastBelow = new double[n];
    double[] pastAbove = new double[n];
    Arrays.setAll(pastBelow, i -> eta[i] - StrictMath.log(a[i]));
    Arrays.setAll(pastAbove, i -> eta[i] + StrictMath.log(c[i]));
    LogisticTerms successes = LogisticTerms.of(pastBelow, weight, none);
    LogisticTerms failures = LogisticTerms.of(pastAbove, none, weight);
    return new LogisticPair(kernel, successes, failures);
  }
}
