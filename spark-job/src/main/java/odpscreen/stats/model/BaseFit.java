package odpscreen.stats.model;

import java.util.List;
import odpscreen.base.numeric.Vectors;
import odpscreen.data.tile.Status;

/**
 * The maximum of a likelihood over the columns that all biomarkers share, by Newton steps. A column
 * that is collinear, or whose coefficient runs off to infinity, drops out and is no failure.
 */
public final class BaseFit {
  static final int MOST_STEPS = 100;

  /** Twice the rise in ℓ that a step promises, g'I⁻¹g: below this, the likelihood has settled. */
  static final double SETTLED_GAIN = 1e-13;

  private final Likelihood likelihood;
  private final Basis basis;
  private final double[] eta;
  private final int fullRank;
  private final Status status;

  /**
   * Fits it.
   *
   * @param intercepts their bounds, as {@link Basis} takes them
   */
  public BaseFit(Likelihood likelihood, int[] intercepts, List<double[]> columns) {
    this.likelihood = likelihood;
    eta = new double[likelihood.residuals().length];
    // With room for a biomarker's own effect.
    basis = new Basis(eta.length, intercepts, columns.size() + 1);
    likelihood.moveTo(eta, 0);
    basis.rebuild(likelihood, columns);
    fullRank = basis.rank();
    status = climb(columns);
  }

  private Status climb(List<double[]> columns) {
    int n = eta.length;
    double[] gradient = new double[basis.size()];
    double[] zeros = new double[n];
    double[] change = new double[n];
    double[] scratch = new double[n];
    for (int steps = 0; steps < MOST_STEPS; steps++) {
      basis.dots(likelihood.residuals(), gradient);
      double gain = Vectors.dot(gradient, gradient, gradient.length);
      basis.add(zeros, 1, gradient, change);
      double share = Double.isNaN(gain) ? 0 : StepLength.uphill(likelihood, eta, change, scratch);
      if (share == 0) {
        return Status.NOT_CONVERGED;
      }
      Vectors.addScaled(eta, share, change, n, eta);
      if (!likelihood.moveTo(eta, Vectors.maxAbs(eta, n))) {
        return Status.UNBOUNDED;
      }
      basis.rebuild(likelihood, columns);
      if (gain < SETTLED_GAIN * likelihood.unit() * likelihood.unit()) {
        return Status.OK;
      }
    }
    return Status.NOT_CONVERGED;
  }

  public Status status() {
    return status;
  }

  /** Standing at the maximum. */
  public Likelihood likelihood() {
    return likelihood;
  }

  /** Orthonormal under the information at the maximum. */
  Basis basis() {
    return basis;
  }

  double[] eta() {
    return eta;
  }

  /** How many coefficients it has, less the collinear ones. */
  public int fullRank() {
    return fullRank;
  }
}
