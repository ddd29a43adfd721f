package odpscreen.stats.model;

import java.util.Arrays;
import odpscreen.base.numeric.Vectors;
import odpscreen.data.tile.Status;

/**
 * Adds one column x to a {@link BaseFit}, and maximises the likelihood again. Reusable, and not
 * thread-safe.
 *
 * <p>Let Q be the other columns, orthonormal under the information H, and r the residuals. Newton's
 * step is Δη = Q·Q'r + t·d. The direction d = x − Q·Q'Hx is x adjusted for the other columns, d'r
 * is the score and d'Hd the information of x's coefficient, and t is their ratio. One biomarker
 * hardly changes H among the other columns, so the base fit's Q is used for as long as the steps
 * shrink fast. A step then costs a few passes over the patients for each column, not one for each
 * pair of columns.
 */
public final class AddedVariableFit {
  /**
   * A step that moves no η by more than this δ is the last. The estimate is then off by far less
   * than δ, and the information, taken before the step, by under δ. R's glm stops near here too.
   */
  static final double STEP_TOLERANCE = 2e-4;

  /** The information, in units of the largest d², above which no few patients decide the fit. */
  private static final double MANY_PATIENTS = 25;

  /** A standard error over 100, for a column of standard deviation 1, is no estimate. */
  private static final double MIN_INFORMATION = 1e-4;

  /**
   * Q is computed again once the other columns' part of a step exceeds this fraction of the last
   * step.
   */
  private static final double SLOW_CONVERGENCE = 0.02;

  /** A column that keeps this fraction of its information loses only three digits to rounding. */
  private static final double WELL_CONDITIONED = 1e-3;

  /** After this many steps, Q is computed again for every step. */
  private static final int STEPS_BEFORE_REFRESH = 8;

  private final BaseFit base;
  private final Likelihood likelihood;
  private final OrthonormalBasis refreshedBasis;
  private final int n;
  private final int sharedColumns;
  private final double maxAbsBaseEta;
  private final double[] eta;
  private final double[] direction;
  private final double[] zeros;
  private final double[] change;
  private final double[] scratch;
  private final double[] gradient;
  private final double[] projection;

  /** The likelihood at the current η. It is the base fit's until the first step. */
  private Likelihood current;

  private OrthonormalBasis basis;
  private boolean adjusted;
  private double maxAbsEta;
  private double maxAbsDirection;
  private double coefficient;
  private double information;
  private double score;

  public AddedVariableFit(BaseFit base) {
    this.base = base;
    likelihood = base.newLikelihood();
    current = base.likelihood();
    basis = base.basis();
    refreshedBasis = basis.another(0);
    n = base.eta().length;
    sharedColumns = basis.columns().size();
    maxAbsBaseEta = Vectors.maxAbs(base.eta(), n);
    eta = new double[n];
    direction = new double[n];
    zeros = new double[n];
    change = new double[n];
    scratch = new double[n];
    gradient = new double[basis.size()];
    projection = new double[basis.size()];
  }

  /**
   * Adds a biomarker's main effect to the other columns, in place of the previous biomarker's.
   *
   * @return false where it is collinear with them
   */
  boolean adjustFor(double[] column) {
    base.basis().keep(sharedColumns);
    double added = base.basis().append(base.likelihood(), column);
    adjusted = added > 0;
    return added >= MIN_INFORMATION;
  }

  /**
   * Starts from the base fit, with a coefficient of 0 for this column.
   *
   * @param maxAbs an upper bound on the column's absolute values
   * @return false where it is collinear with the other columns
   */
  public boolean start(double[] column, double maxAbs) {
    current = base.likelihood();
    basis = base.basis();
    maxAbsEta = maxAbsBaseEta;
    maxAbsDirection = maxAbs;
    coefficient = 0;
    // At the base fit's maximum, only a column that was added since has a gradient.
    Arrays.fill(gradient, 0);
    if (adjusted) {
      gradient[basis.last()] = basis.lastDot(current.residuals());
    }
    score = Vectors.dot(current.residuals(), column, n);
    basis.coordinates(column, projection);
    removeProjection(column, current.quadraticForm(column));
    return information >= MIN_INFORMATION && base.status() == Status.OK;
  }

  /**
   * Iterates from {@link #start} until a step would move no η by more than {@code tolerance}. H
   * changes by about as large a fraction as η has moved, so whatever is found with an old H has
   * that relative error.
   */
  public Status finish(double tolerance) {
    double etaScale = likelihood.etaScale();
    double changeSinceBasis = 0;
    // A nearly collinear column needs a second step, to take out the rounding error of the first.
    boolean oneStepIsExact =
        likelihood.isQuadratic() && information > WELL_CONDITIONED * sumOfSquares(projection);
    for (int steps = 0; steps < BaseFit.MAX_STEPS; steps++) {
      double decrement = sumOfSquares(gradient) + score * step();
      double stepBound = stepBound();
      if (Double.isNaN(decrement)) {
        return Status.NOT_CONVERGED;
      }
      if (information < MIN_INFORMATION && decrement < MIN_INFORMATION * etaScale * etaScale) {
        return Status.UNBOUNDED;
      }
      double limit = tolerance * toleranceFactor(information, maxAbsDirection);
      if ((stepBound < limit * etaScale
              || decrement < BaseFit.DECREMENT_TOLERANCE * etaScale * etaScale)
          && sumOfSquares(projection) * changeSinceBasis <= limit * information) {
        return convergedStatus();
      }
      double fraction = move(stepBound);
      if (fraction == 0) {
        return Status.NOT_CONVERGED;
      }
      current = likelihood;
      if (!likelihood.evaluateAt(eta, maxAbsEta)) {
        return Status.UNBOUNDED;
      }
      if (oneStepIsExact && fraction == 1) {
        Arrays.fill(gradient, 0);
        score = 0;
        return convergedStatus();
      }
      changeSinceBasis += stepBound / etaScale;
      findGradient();
      project();
      if (steps >= STEPS_BEFORE_REFRESH
          || information < MIN_INFORMATION
          || sumOfSquares(projection) > SLOW_CONVERGENCE * information
          || sumOfSquares(gradient) > SLOW_CONVERGENCE * decrement) {
        refreshedBasis.rebuild(likelihood, base.basis().columns());
        basis = refreshedBasis;
        changeSinceBasis = 0;
        findGradient();
        project();
      }
    }
    return Status.NOT_CONVERGED;
  }

  /**
   * Tightens the tolerance where a few patients decide the fit, since only among many do errors
   * cancel.
   */
  static double toleranceFactor(double information, double maxAbsDirection) {
    double fraction = information / (MANY_PATIENTS * maxAbsDirection * maxAbsDirection);
    return Math.max(0.1, Math.min(1, fraction));
  }

  /** A perfect linear fit has no finite likelihood either. */
  private Status convergedStatus() {
    double etaScale = likelihood.etaScale();
    return dispersion() > 1e-20 * etaScale * etaScale ? Status.OK : Status.UNBOUNDED;
  }

  /** An upper bound on how far the next step moves any η. */
  private double stepBound() {
    return basis.bound(gradient) + Math.abs(step()) * maxAbsDirection;
  }

  /**
   * The coefficient's estimate. It includes the last step, which is too small to be worth
   * evaluating.
   */
  public double estimate() {
    return coefficient + step();
  }

  /** The information d'Hd. The coefficient's variance is the dispersion over this. */
  public double information() {
    return information;
  }

  /** The score d'r. */
  public double score() {
    return score;
  }

  public double dispersion() {
    return current.dispersion(basis.rank() + 1);
  }

  /** The direction d, in which η follows the coefficient when the others are refitted. */
  public double[] direction() {
    return direction;
  }

  /** Writes η at the estimate. */
  void linearPredictor(double[] into) {
    addStep(currentEta(), into);
  }

  /** The residuals at the estimate, to first order in the last step. */
  public void residuals(double[] into) {
    addStep(zeros, change);
    current.times(change, into);
    Vectors.addScaled(current.residuals(), -1, into, n, into);
  }

  /**
   * The sandwich variance of the coefficient: Σ score² / (d'Hd)², of the patients' scores for d.
   */
  public double robustVariance() {
    current.scores(direction, scratch);
    return Vectors.dot(scratch, scratch, n) / (information * information);
  }

  private double[] currentEta() {
    return current == likelihood ? eta : base.eta();
  }

  private double step() {
    return information > 0 ? score / information : 0;
  }

  private void addStep(double[] start, double[] into) {
    basis.add(start, 1, gradient, step(), direction, into);
  }

  /** Returns the fraction of the step that was taken. */
  private double move(double stepBound) {
    if (stepBound <= LineSearch.SAFE_STEP * likelihood.etaScale()) {
      addStep(currentEta(), eta);
      coefficient += step();
      maxAbsEta += stepBound;
      return 1;
    }
    addStep(zeros, change);
    double fraction = LineSearch.stepLength(likelihood, currentEta(), change, scratch);
    Vectors.addScaled(currentEta(), fraction, change, n, eta);
    coefficient += fraction * step();
    maxAbsEta += fraction * stepBound;
    return fraction;
  }

  private void findGradient() {
    basis.dots(current.residuals(), gradient);
    score = Vectors.dot(current.residuals(), direction, n);
  }

  /** Updates d and d'Hd from the last d, which differs from x only by a combination of Q. */
  private void project() {
    current.times(direction, scratch);
    basis.dots(scratch, projection);
    removeProjection(direction, Vectors.dot(scratch, direction, n));
  }

  /**
   * Sets d, d'Hd and d'r, given the column's x'Hx and the projection and score already found for
   * it.
   */
  private void removeProjection(double[] column, double quadraticForm) {
    information = quadraticForm - sumOfSquares(projection);
    score -= Vectors.dot(projection, gradient);
    basis.add(column, -1, projection, direction);
    maxAbsDirection += basis.bound(projection);
  }

  private static double sumOfSquares(double[] coordinates) {
    return Vectors.dot(coordinates, coordinates);
  }
}
