package odpscreen.stats.model;

import java.util.Arrays;
import odpscreen.base.numeric.Vectors;
import odpscreen.data.tile.Status;

/**
 * Adds one column x to a {@link BaseFit}, and finds the maximum again. Reusable, and not
 * thread-safe.
 *
 * <p>With Q the other columns, orthonormal under the information H, and r the residuals, Newton's
 * step is Δη = Q·Q'r + t·d. There d = x − Q·Q'Hx is what is left of x, t = d'r / d'Hd is the step
 * in x's coefficient, and 1 / d'Hd is that coefficient's variance. One biomarker hardly changes H
 * among the other columns, so the base fit's Q serves until the steps stop shrinking fast. A step
 * then costs a few passes over the patients for each column, not one for each pair.
 */
public final class Regression {
  /**
   * A step that moves no η by more than this δ is the last. The estimate is then off by far less
   * than δ, and the information, taken before the step, by under δ. R's glm stops near here too.
   */
  static final double SETTLED_CHANGE = 2e-4;

  /** How far η may be off where only the residuals are wanted. A score moves by less. */
  private static final double RESIDUAL_ERROR = 1e-4;

  /** A last step enters the residuals to first order, which leaves an error of about its square. */
  private static final double LINEAR_CHANGE = 2e-3;

  /** The information, in units of the farthest patient's d², at which patients count as many. */
  private static final double MANY = 25;

  /** A standard error over 100, for a column of standard deviation 1, is no estimate. */
  private static final double LEAST_INFORMATION = 1e-4;

  /** Q is made anew unless the other columns' part of a step is under this share of the last. */
  private static final double SLOW = 0.02;

  /** After so many steps, Q is made anew for each. */
  private static final int PATIENCE = 8;

  private final BaseFit base;
  private final Likelihood likelihood;
  private final Basis renewed;
  private final int n;
  private final int sharedColumns;
  private final double largestBase;
  private final double[] eta;
  private final double[] direction;
  private final double[] zeros;
  private final double[] change;
  private final double[] scratch;
  private final double[] gradient;
  private final double[] overlap;

  /** The likelihood where the fit stands: the base fit's, until the first step. */
  private Likelihood standing;

  private Basis basis;
  private boolean adjusted;
  private double largestEta;
  private double largestDirection;
  private double coefficient;
  private double information;
  private double slope;

  /** The likelihood is the base fit's once more, to be moved about. */
  public Regression(BaseFit base, Likelihood likelihood) {
    this.base = base;
    this.likelihood = likelihood;
    standing = base.likelihood();
    basis = base.basis();
    renewed = basis.another();
    n = base.eta().length;
    sharedColumns = basis.columns().size();
    largestBase = Vectors.maxAbs(base.eta(), n);
    eta = new double[n];
    direction = new double[n];
    zeros = new double[n];
    change = new double[n];
    scratch = new double[n];
    gradient = new double[basis.size()];
    overlap = new double[basis.size()];
  }

  /**
   * Puts one more column among the others, in place of the last one put there.
   *
   * @return false where they explain it
   */
  boolean adjustFor(double[] column) {
    adjusted = true;
    base.basis().keep(sharedColumns);
    return base.basis().append(base.likelihood(), column) >= LEAST_INFORMATION;
  }

  /**
   * Stands at the base fit, with a coefficient of 0 for this column.
   *
   * @param largest at least the largest absolute value in it
   * @return false where the other columns explain it
   */
  public boolean start(double[] column, double largest) {
    standing = base.likelihood();
    basis = base.basis();
    largestEta = largestBase;
    largestDirection = largest;
    coefficient = 0;
    if (adjusted) {
      basis.dots(standing.residuals(), gradient);
    } else {
      Arrays.fill(gradient, 0);
    }
    slope = Vectors.dot(standing.residuals(), column, n);
    basis.coordinates(column, overlap);
    takeOutOverlap(column, standing.squaredLength(column));
    return information >= LEAST_INFORMATION && base.status() == Status.OK;
  }

  /** Goes on from {@link #start} until a step would move no η by more than {@code settled}. */
  public Status finish(double settled) {
    return climb(settled, 0);
  }

  /** The same where only {@link #residuals} will be asked for, which need no new information. */
  public Status finishForResiduals() {
    return climb(LINEAR_CHANGE, RESIDUAL_ERROR);
  }

  /**
   * H changes by about as large a share as η has moved, so whatever is found with an old H is off
   * by that share of itself.
   *
   * @param allowed how far off a last step with the old information may be
   */
  private Status climb(double settled, double allowed) {
    double unit = likelihood.unit();
    double movedSinceBasis = 0;
    for (int steps = 0; steps < BaseFit.MOST_STEPS; steps++) {
      double gain = squares(gradient) + slope * step();
      double reach = reach();
      if (Double.isNaN(gain)) {
        return Status.NOT_CONVERGED;
      }
      if (information < LEAST_INFORMATION && gain < LEAST_INFORMATION * unit * unit) {
        return Status.UNBOUNDED;
      }
      double limit = settled * averaging();
      if ((reach < limit * unit || gain < BaseFit.SETTLED_GAIN * unit * unit)
          && squares(overlap) * movedSinceBasis <= limit * information) {
        return settledStatus();
      }
      if (!move(reach)) {
        return Status.NOT_CONVERGED;
      }
      standing = likelihood;
      if (!likelihood.moveTo(eta, largestEta)) {
        return Status.UNBOUNDED;
      }
      movedSinceBasis += reach / unit;
      findGradient();
      if (reach() / unit * (reach() / unit + movedSinceBasis) < allowed) {
        return settledStatus();
      }
      project();
      if (steps >= PATIENCE
          || information < LEAST_INFORMATION
          || squares(overlap) > SLOW * information
          || squares(gradient) > SLOW * gain) {
        renewed.rebuild(likelihood, base.basis().columns());
        basis = renewed;
        movedSinceBasis = 0;
        findGradient();
        project();
      }
    }
    return Status.NOT_CONVERGED;
  }

  /** Errors of either sign cancel among many patients. Where a few decide, a fit goes further. */
  private double averaging() {
    double share = information / (MANY * largestDirection * largestDirection);
    return Math.max(0.1, Math.min(1, share));
  }

  /** A perfect linear fit has no finite likelihood either. */
  private Status settledStatus() {
    double unit = likelihood.unit();
    return dispersion() > 1e-20 * unit * unit ? Status.OK : Status.UNBOUNDED;
  }

  /** At least the most by which the next step moves any η. */
  private double reach() {
    return basis.bound(gradient) + Math.abs(step()) * largestDirection;
  }

  /** The last step is too small to be worth evaluating, but it is part of the estimate. */
  public double estimate() {
    return coefficient + step();
  }

  /** d'Hd, the inverse of the coefficient's variance but for the dispersion. */
  public double information() {
    return information;
  }

  /** d'r, the score for the coefficient. */
  public double slope() {
    return slope;
  }

  public double dispersion() {
    return standing.dispersion(basis.rank() + 1);
  }

  /** d: how η follows the coefficient when the others are refitted. */
  public double[] direction() {
    return direction;
  }

  /** η at the estimate. */
  void predictor(double[] into) {
    addStep(position(), into);
  }

  /** The residuals at the estimate, to first order in the last step. */
  public void residuals(double[] into) {
    addStep(zeros, change);
    standing.curve(change, into);
    Vectors.addScaled(standing.residuals(), -1, into, n, into);
  }

  /**
   * The sandwich variance of the coefficient: Σ score² / (d'Hd)², of the patients' scores for d.
   */
  public double robustVariance() {
    standing.scores(direction, scratch);
    return Vectors.dot(scratch, scratch, n) / (information * information);
  }

  private double[] position() {
    return standing == likelihood ? eta : base.eta();
  }

  private double step() {
    return information > 0 ? slope / information : 0;
  }

  private void addStep(double[] start, double[] into) {
    basis.add(start, 1, gradient, step(), direction, into);
  }

  private boolean move(double reach) {
    if (reach <= StepLength.SAFE * likelihood.unit()) {
      addStep(position(), eta);
      coefficient += step();
      largestEta += reach;
      return true;
    }
    addStep(zeros, change);
    double share = StepLength.uphill(likelihood, position(), change, scratch);
    Vectors.addScaled(position(), share, change, n, eta);
    coefficient += share * step();
    largestEta += share * reach;
    return share > 0;
  }

  private void findGradient() {
    basis.dots(standing.residuals(), gradient);
    slope = Vectors.dot(standing.residuals(), direction, n);
  }

  /** Finds d and d'Hd anew from the last d, which differs from x only within Q. */
  private void project() {
    standing.curve(direction, scratch);
    basis.dots(scratch, overlap);
    takeOutOverlap(direction, Vectors.dot(scratch, direction, n));
  }

  /** Leaves d, d'Hd and d'r, from a column with its squared length, overlap and slope. */
  private void takeOutOverlap(double[] column, double squaredLength) {
    information = squaredLength - squares(overlap);
    slope -= Vectors.dot(overlap, gradient);
    basis.add(column, -1, overlap, direction);
    largestDirection += basis.bound(overlap);
  }

  private static double squares(double[] coordinates) {
    return Vectors.dot(coordinates, coordinates);
  }
}
