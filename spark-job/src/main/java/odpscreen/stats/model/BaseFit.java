package odpscreen.stats.model;

import java.util.List;
import java.util.function.Supplier;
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

  private final Supplier<Likelihood> likelihoods;
  private final Likelihood likelihood;
  private final double[] offset;
  private final OrthonormalBasis basis;
  private final double[] eta;
  private final int fullRank;
  private final Status status;

  /**
   * Fits η = offset + the intercepts + the columns' terms.
   *
   * @param likelihoods gives a new instance each time
   * @param intercepts their bounds, as {@link OrthonormalBasis} takes them
   */
  BaseFit(
      Supplier<Likelihood> likelihoods, int[] intercepts, List<double[]> columns, double[] offset) {
    this.likelihoods = likelihoods;
    this.offset = offset;
    likelihood = likelihoods.get();
    eta = offset.clone();
    // One more column is kept free for a biomarker's main effect.
    basis = new OrthonormalBasis(eta.length, intercepts, columns.size() + 1);
    boolean representable = likelihood.evaluateAt(eta, Vectors.maxAbs(eta, eta.length));
    basis.rebuild(likelihood, columns);
    fullRank = basis.rank();
    status = representable ? iterate(columns) : Status.UNBOUNDED;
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

  /** The linear predictor at the maximum, the offset included. */
  public double[] eta() {
    return eta;
  }

  double[] offset() {
    return offset;
  }

  /** The part of η that the intercepts and columns make. */
  double[] fittedTerms() {
    double[] terms = eta.clone();
    Vectors.add(terms, -1, offset);
    return terms;
  }

  /**
   * Another instance of the likelihood, which may be evaluated anywhere without disturbing this
   * fit.
   */
  public Likelihood newLikelihood() {
    return likelihoods.get();
  }

  /** The number of coefficients, less those of collinear columns. */
  public int fullRank() {
    return fullRank;
  }
}
