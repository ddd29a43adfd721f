package odpscreen.stats.model;

import odpscreen.base.numeric.Elementary;
import odpscreen.base.numeric.Vectors;
import odpscreen.stats.kernel.Kernel;
import odpscreen.stats.kernel.LogisticTerms;

/** ℓ = Σ w·(y·η − log(1 + exp η)), for w trials of which a share y are successes. */
final class LogisticLikelihood implements Likelihood {
  private static final double MAX_EXPONENT = 300;

  private final int n;
  private final double[] weight;
  private final double[] weightOfOnes;
  private final double[] weightOfZeros;
  private final double[] centredWeights;
  private final double[] residuals;
  private final double[] curvatures;
  private final double[] scratch;
  private final double[] exponentials;

  /** Takes each patient's successes and failures, times their weight. */
  LogisticLikelihood(double[] weightOfOnes, double[] weightOfZeros) {
    n = weightOfOnes.length;
    this.weightOfOnes = weightOfOnes;
    this.weightOfZeros = weightOfZeros;
    weight = new double[n];
    centredWeights = new double[n];
    for (int i = 0; i < n; i++) {
      weight[i] = weightOfOnes[i] + weightOfZeros[i];
      centredWeights[i] = (weightOfOnes[i] - weightOfZeros[i]) / 2;
    }
    residuals = new double[n];
    curvatures = new double[n];
    scratch = new double[n];
    exponentials = new double[n];
  }

  @Override
  public boolean evaluateAt(double[] eta, double bound) {
    if (bound <= Elementary.TANH_RANGE) {
      // μ = (1 + tanh(η / 2)) / 2
      Elementary.tanhOfHalf(eta, n, scratch);
      for (int i = 0; i < n; i++) {
        double half = 0.5 * scratch[i];
        residuals[i] = centredWeights[i] - weight[i] * half;
        curvatures[i] = weight[i] * (0.25 - half * half);
      }
      return true;
    }
    double[] odds = exponentials;
    Elementary.exp(eta, bound, MAX_EXPONENT, n, odds);
    // 1 - μ comes from the odds, not by subtraction, so that it stays exact near separation.
    for (int i = 0; i < n; i++) {
      double failure = 1 / (1 + odds[i]);
      double success = odds[i] * failure;
      residuals[i] = weightOfOnes[i] * failure - weightOfZeros[i] * success;
      curvatures[i] = weight[i] * success * failure;
    }
    return true;
  }

  @Override
  public double[] residuals() {
    return residuals;
  }

  @Override
  public double[] curvatures() {
    return curvatures;
  }

  /** ℓ = Σ w·(y − ½)·η − Σ w·log(2·cosh(η / 2)). */
  @Override
  public double logLikelihood(double[] eta, double bound) {
    Elementary.logCosh(eta, bound, n, scratch, exponentials);
    return Vectors.dot(centredWeights, eta, n) - Vectors.dot(weight, exponentials, n);
  }

  @Override
  public LaneLikelihood inLanes(Kernel kernel, double[] eta) {
    LogisticTerms terms = LogisticTerms.of(eta, weightOfOnes, weightOfZeros);
    return (point, from, to) -> kernel.logistic(point, terms, from, to);
  }
}
