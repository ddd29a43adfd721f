package odpscreen.stats.model;

import odpscreen.base.numeric.Vectors;
import odpscreen.stats.kernel.Kernel;
import odpscreen.stats.kernel.Point;

/**
 * ℓ = −Σ w·(y − η)² / 2σ², with y centred on each stratum's weighted mean and σ² as the dispersion.
 */
final class LinearLikelihood implements Likelihood {
  private final int n;
  private final double[] y;
  private final double[] weight;
  private final double[] errors;
  private final double[] residuals;
  private final double etaScale;

  LinearLikelihood(double[] outcome, double[] weight, int[] strata) {
    n = outcome.length;
    this.weight = weight;
    y = outcome.clone();
    for (int s = 1; s < strata.length; s++) {
      int from = strata[s - 1];
      int to = strata[s];
      Vectors.shift(y, -Vectors.dot(y, weight, from, to) / Vectors.sum(weight, from, to), from, to);
    }
    errors = new double[n];
    residuals = new double[n];
    etaScale = Math.max(Math.sqrt(Vectors.dot(y, y, n) / n), 1e-150);
  }

  @Override
  public boolean evaluateAt(double[] eta, double bound) {
    Vectors.addScaled(y, -1, eta, n, errors);
    Vectors.multiply(errors, weight, n, residuals);
    return true;
  }

  @Override
  public double[] residuals() {
    return residuals;
  }

  @Override
  public double[] curvatures() {
    return weight;
  }

  @Override
  public double logLikelihood(double[] eta, double bound) {
    double squares = 0;
    for (int i = 0; i < n; i++) {
      squares += weight[i] * (y[i] - eta[i]) * (y[i] - eta[i]);
    }
    return -squares / 2;
  }

  @Override
  public LaneLikelihood inLanes(Kernel kernel, double[] eta) {
    return new LaneLikelihood() {
      @Override
      public void evaluate(Point point, int from, int to) {
        kernel.quadratic(point, residuals, weight, from, to);
      }

      @Override
      public double range() {
        return Double.POSITIVE_INFINITY;
      }
    };
  }

  @Override
  public double analyticStrip(double least, double greatest) {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public double dispersion(int coefficients) {
    return n > coefficients ? Vectors.dot(errors, residuals, n) / (n - coefficients) : Double.NaN;
  }

  @Override
  public boolean isQuadratic() {
    return true;
  }

  @Override
  public double etaScale() {
    return etaScale;
  }
}
