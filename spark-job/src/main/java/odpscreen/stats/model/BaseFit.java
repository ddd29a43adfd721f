package odpscreen.stats.model;

import java.util.List;
import odpscreen.base.numeric.Vectors;
import odpscreen.data.tile.Status;

/**
 * The maximum-likelihood fit on the columns that all biomarkers share, by Newton's method. A column
 * that is collinear, or whose coefficient has no finite estimate, drops out and is no failure.
 */
public final class BaseFit {
  static final int MAX_STEPS = 100;

  /**
   * The fit has converged once the Newton decrement g'I⁻¹g, for score g and information I, is below
   * this.
   */
  static final double DECREMENT_TOLERANCE = 1e-13;

  private final Likelihood likelihood;
  private final OrthonormalBasis basis;
  private final double[] eta;
  private final int fullRank;
  private final Status status;

  /**
   * Fits it.
   *
   * @param intercepts their bounds, as {@link OrthonormalBasis} takes them
   */
  public BaseFit(Likelihood likelihood, int[] intercepts, List<double[]> columns) {
    this.likelihood = likelihood;
    eta = new double[likelihood.residuals().length];
    // One more column is kept free for a biomarker's main effect.
    basis = new OrthonormalBasis(eta.length, intercepts, columns.size() + 1);
    likelihood.evaluateAt(eta, 0);
    basis.rebuild(likelihood, columns);
    fullRank = basis.rank();
    status = iterate(columns);
  }

  private Status iterate(List<double[]> columns) {
    int n = eta.length;
    double[] gradient = new double[basis.size()];
    double[] zeros = new double[n];
    double[] change = new double[n];
    double[] scratch = new double[n];
    for (int steps = 0; steps < MAX_STEPS; steps++) {
      basis.dots(likelihood.residuals(), gradient);
      double decrement = Vectors.dot(gradient, gradient, gradient.length);
      basis.add(zeros, 1, gradient, change);
      double fraction =
          Double.isNaN(decrement) ? 0 : LineSearch.stepLength(likelihood, eta, change, scratch);
      if (fraction == 0) {
        return Status.NOT_CONVERGED;
      }
      Vectors.addScaled(eta, fraction, change, n, eta);
      if (!likelihood.evaluateAt(eta, Vectors.maxAbs(eta, n))) {
        return Status.UNBOUNDED;
      }
      basis.rebuild(likelihood, columns);
      if (decrement < DECREMENT_TOLERANCE * likelihood.etaScale() * likelihood.etaScale()) {
        return Status.OK;
      }
    }
    return Status.NOT_CONVERGED;
  }

  public Status status() {
    return status;
  }

  /** The likelihood, evaluated at the maximum. */
  public Likelihood likelihood() {
    return likelihood;
  }

  /** The columns, made orthonormal under the information at the maximum. */
  OrthonormalBasis basis() {
    return basis;
  }

  double[] eta() {
    return eta;
  }

  /** The number of coefficients, less those of collinear columns. */
  public int fullRank() {
    return fullRank;
  }
}
