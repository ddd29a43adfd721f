package odpscreen.stats.propensity;

import java.util.Arrays;
import java.util.List;
import odpscreen.base.numeric.Ldl;
import odpscreen.base.numeric.Vectors;

/**
 * Solves one weighted least-squares lasso: it minimises Σ r² / (2w) + λ·Σ|b| over the coefficients
 * b, where r = r₀ − w·X(b − b₀) is the weighted residual. Every few sweeps it tries Anderson
 * extrapolation (Bertrand and Massias, 2021), which saves most sweeps when there are nearly as many
 * columns as patients.
 */
final class CoordinateDescent {
  private static final int HISTORY = 6;
  private static final int MAX_SWEEPS = 10_000;

  private final double[][] columns;
  private final double[][] weighted;
  private final double[] curvature;
  private final double[] weight;
  private final int unpenalised;
  private final double lambda;
  private double[] coefficients;
  private double[] residual;

  /** Starts at coefficients b₀ with residual r₀. The first {@code unpenalised} have no penalty. */
  CoordinateDescent(
      List<double[]> columns,
      int unpenalised,
      double lambda,
      double[] weight,
      double[] start,
      double[] residual) {
    this.columns = columns.toArray(new double[0][]);
    this.weighted = new double[this.columns.length][];
    this.curvature = new double[this.columns.length];
    this.weight = weight;
    this.unpenalised = unpenalised;
    this.lambda = lambda;
    this.coefficients = start.clone();
    this.residual = residual.clone();
    for (int k = 0; k < weighted.length; k++) {
      weighted[k] = Vectors.times(weight, this.columns[k]);
      curvature[k] = Vectors.dot(weighted[k], this.columns[k]);
    }
  }

  double[] coefficients() {
    return coefficients;
  }

  /**
   * Updates each coefficient once by soft thresholding, b ← S(x·r + c·b, λ) / c with the curvature
   * c = Σ w·x². Returns the greatest c·(change in b)².
   */
  double sweep() {
    double greatest = 0;
    for (int k = 0; k < columns.length; k++) {
      double partialScore = Vectors.dot(columns[k], residual) + curvature[k] * coefficients[k];
      double excess = Math.abs(partialScore) - (k < unpenalised ? 0 : lambda);
      double next = excess > 0 ? Math.copySign(excess, partialScore) / curvature[k] : 0;
      double change = next - coefficients[k];
      if (change != 0) {
        coefficients[k] = next;
        Vectors.add(residual, -change, weighted[k]);
        greatest = Math.max(greatest, curvature[k] * change * change);
      }
    }
    return greatest;
  }

  void converge(double tolerance) {
    double[][] pastCoefficients = new double[HISTORY + 1][];
    double[][] pastResiduals = new double[HISTORY + 1][];
    for (int sweeps = 0; sweeps < MAX_SWEEPS; sweeps += HISTORY) {
      pastCoefficients[0] = coefficients.clone();
      for (int h = 1; h <= HISTORY; h++) {
        if (sweep() < tolerance) {
          return;
        }
        pastCoefficients[h] = coefficients.clone();
        pastResiduals[h] = residual.clone();
      }
      extrapolate(pastCoefficients, pastResiduals);
    }
  }

  /**
   * Moves to the affine combination of the last iterates whose combined step is shortest, if that
   * lowers the objective.
   */
  private void extrapolate(double[][] pastCoefficients, double[][] pastResiduals) {
    double[][] steps = new double[HISTORY][];
    double[][] gram = new double[HISTORY][HISTORY];
    for (int a = 0; a < HISTORY; a++) {
      steps[a] = pastCoefficients[a + 1].clone();
      Vectors.add(steps[a], -1, pastCoefficients[a]);
      for (int b = 0; b <= a; b++) {
        gram[a][b] = Vectors.dot(steps[a], steps[b]);
      }
    }
    Ldl ldl = new Ldl(HISTORY);
    ldl.factor(gram, Arrays.stream(steps).mapToDouble(step -> Vectors.dot(step, step)).toArray());
    double[] ones = Vectors.filled(HISTORY, 1);
    double[] mixingWeights = new double[HISTORY];
    ldl.solve(ones, mixingWeights);
    double total = Arrays.stream(mixingWeights).sum();
    double[] mixedCoefficients = new double[coefficients.length];
    double[] mixedResidual = new double[residual.length];
    for (int h = 0; h < HISTORY; h++) {
      Vectors.add(mixedCoefficients, mixingWeights[h] / total, pastCoefficients[h + 1]);
      Vectors.add(mixedResidual, mixingWeights[h] / total, pastResiduals[h + 1]);
    }
    if (objective(mixedCoefficients, mixedResidual) < objective(coefficients, residual)) {
      coefficients = mixedCoefficients;
      residual = mixedResidual;
    }
  }

  private double objective(double[] b, double[] r) {
    double value = 0;
    for (int i = 0; i < r.length; i++) {
      value += weight[i] > 0 ? r[i] * r[i] / (2 * weight[i]) : 0;
    }
    for (int k = unpenalised; k < b.length; k++) {
      value += lambda * Math.abs(b[k]);
    }
    return value;
  }
}
