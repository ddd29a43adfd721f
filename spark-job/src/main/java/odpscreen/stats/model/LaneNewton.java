package odpscreen.stats.model;

import java.util.Arrays;
import odpscreen.base.numeric.Vectors;
import odpscreen.data.tile.Status;
import odpscreen.stats.kernel.Combination;
import odpscreen.stats.kernel.Kernel;
import odpscreen.stats.kernel.Point;
import odpscreen.stats.kernel.SharedColumns;

/**
 * Adds the column m·x to a {@link BaseFit} in every lane of a {@link Batch} at once, by the steps
 * of {@link AddedVariableFit}. It takes only whole steps on the base fit's basis, which is enough
 * for nearly every biomarker, and gives up a lane that needs more. Not thread-safe.
 *
 * <p>A lane holds no vector of its own but x. The change δ in η and the direction d are kept as
 * <em>terms</em>: their coefficients of Q, of x and of m·x. So a step is one pass over the
 * patients. With main effects, the basis has one more column: u, what Q leaves of x.
 */
final class LaneNewton {
  private static final int MAX_STEPS = 10;

  /** A fit whose decrement does not fall to this fraction with each step is given up. */
  private static final double SLOW = 0.25;

  /** A hundred times the information at which a fit is called unbounded or singular. */
  private static final double MIN_INFORMATION = 1e-2;

  /** The least fraction of a column's information that the other columns may leave it. */
  private static final double WELL_CONDITIONED = 1e-3;

  /** A step of this many standard errors counts as one that moves an η by 1. */
  private static final double ERRORS_PER_UNIT = 5;

  private enum State {
    RUNNING,
    CONVERGED,
    GIVEN_UP
  }

  private final Batch batch;
  private final Kernel kernel;
  private final int width;
  private final BaseFit base;
  private final LaneBasis basis;
  private final SharedColumns columns;
  private final int size;
  private final LaneLikelihood likelihood;
  private final double[] multiplier;
  private final double maxAbsMultiplier;
  private final boolean mainEffect;
  private final Precision precision;
  private final double etaScale;
  private final Point point;
  private final double[] changes;
  private final double[] directions;
  private final double[] gradients;
  private final double[] projections;
  private final double[] informationOfX;
  private final Combination ofChange;
  private final Combination ofDirection;
  private final Lane[] lanes;

  LaneNewton(
      Batch batch,
      ModelFrame frame,
      BaseFit base,
      double[] multiplier,
      boolean mainEffect,
      Precision precision) {
    this.batch = batch;
    this.base = base;
    this.multiplier = multiplier;
    this.mainEffect = mainEffect;
    this.precision = precision;
    kernel = batch.kernel();
    width = batch.width();
    basis = new LaneBasis(kernel, base.basis());
    columns = basis.columns();
    size = columns.size();
    likelihood = base.likelihood().inLanes(kernel, base.eta());
    maxAbsMultiplier = Vectors.maxAbs(multiplier, multiplier.length);
    etaScale = base.likelihood().etaScale();
    point = batch.newPoint(batch.lanesIn(frame));
    changes = columns.newSlots();
    directions = columns.newSlots();
    gradients = columns.newSlots();
    projections = columns.newSlots();
    informationOfX = new double[width];
    ofChange = new Combination(point.x(), changes, point.origin());
    ofDirection = new Combination(point.x(), directions, point.direction());
    lanes = new Lane[width];
    Arrays.setAll(lanes, Lane::new);
  }

  /** Iterates until no lane needs another step. The {@link #point} is then each one's last. */
  void run() {
    Arrays.fill(changes, 0, (size + 2) * width, 0);
    boolean alongX = mainEffect && !likelihood.isDiagonal();
    if (alongX) {
      // H's diagonal may put x'Hx far too high, and x's steps would then seem to have ended.
      Arrays.fill(directions, 0, (size + 2) * width, 0);
      Arrays.fill(directions, size * width, (size + 1) * width, 1);
      evaluate();
      System.arraycopy(point.sums(), Point.INFORMATION * width, informationOfX, 0, width);
    }
    evaluateAtBase();
    if (!alongX) {
      System.arraycopy(point.sums(), Point.X_CURVATURE * width, informationOfX, 0, width);
    }
    boolean running = false;
    for (int lane = 0; lane < batch.size(); lane++) {
      running |= lanes[lane].start();
    }
    while (running) {
      evaluate();
      running = false;
      for (int lane = 0; lane < batch.size(); lane++) {
        running |= lanes[lane].state == State.RUNNING && lanes[lane].step();
      }
    }
  }

  /**
   * Needs no exponential. The gradients take x's coordinates, as those of the base fit are 0. For
   * Cox, d'Hd is taken from H's diagonal, which only makes the first step a little short.
   */
  private void evaluateAtBase() {
    Arrays.fill(point.sums(), 0);
    Likelihood atBase = base.likelihood();
    kernel.inStretches(
        multiplier.length,
        (from, to) ->
            kernel.atBase(point, multiplier, atBase.residuals(), atBase.curvatures(), from, to));
    basis.informed().dots(point.x(), point.direction(), gradients, projections);
  }

  private void evaluate() {
    Arrays.fill(point.sums(), 0);
    for (int stretch = 0; stretch < columns.stretches(); stretch++) {
      columns.combine(stretch, multiplier, ofChange, ofDirection);
      likelihood.evaluate(point, columns.from(stretch), columns.to(stretch));
    }
    likelihood.complete(point);
    columns.dots(point.residuals(), point.informed(), gradients, projections);
  }

  Point point() {
    return point;
  }

  LaneLikelihood likelihood() {
    return likelihood;
  }

  Lane lane(int lane) {
    return lanes[lane];
  }

  /** The length of an array of terms: the intercepts and columns, then x, then m·x. */
  int terms() {
    return size + 2;
  }

  /** One biomarker's iteration. Its results include the last step, which is not evaluated. */
  final class Lane {
    private final int lane;
    private final double[] change = new double[size + 2];
    private final double[] direction = new double[size + 2];
    private final double[] step = new double[size + 2];

    /** The terms of u. */
    private final double[] own = new double[size + 2];

    private State state = State.GIVEN_UP;
    private int steps;

    /** u'Hu over Σ v·x², which changes little as η moves. */
    private double ownShare;

    private double information;
    private double decrement;
    private double drift;

    private Lane(int lane) {
      this.lane = lane;
    }

    boolean converged() {
      return state == State.CONVERGED;
    }

    double estimate() {
      return change[size + 1];
    }

    double information() {
      return information;
    }

    double[] change() {
      return change;
    }

    double[] direction() {
      return direction;
    }

    /** Returns whether the lane is running. */
    private boolean start() {
      double explained = 0;
      for (int j = 0; j < size; j++) {
        double coordinate = gradients[j * width + lane];
        gradients[j * width + lane] = 0;
        own[j] = -coordinate;
        explained += coordinate * coordinate;
        change[j] = 0;
        direction[j] = 0;
      }
      own[size] = 1;
      change[size] = 0;
      change[size + 1] = 0;
      direction[size] = 0;
      direction[size + 1] = 1;
      ownShare = (informationOfX[lane] - explained) / sum(Point.X_CURVATURE);
      steps = 0;
      state = State.RUNNING;
      boolean ownIsSound =
          ownShare > WELL_CONDITIONED && ownShare * sum(Point.X_CURVATURE) > MIN_INFORMATION;
      findStep();
      return proceedIf(
          base.status() == Status.OK
              && (!mainEffect || ownIsSound)
              && information > WELL_CONDITIONED * sum(Point.INFORMATION));
    }

    /** Returns whether the lane is still running. */
    private boolean step() {
      double before = decrement;
      findStep();
      double strictness =
          AddedVariableFit.toleranceFactor(information, batch.maxAbs(lane) * maxAbsMultiplier);
      double limit = precision.step() * etaScale;
      boolean stepIsShort = bound(step) < strictness * limit;
      if (information > MIN_INFORMATION
          && stepIsShort
          && Math.sqrt(decrement) < ERRORS_PER_UNIT * limit
          && Math.sqrt(drift / information) < strictness * precision.drift()) {
        state = State.CONVERGED;
        return false;
      }
      return proceedIf(++steps < MAX_STEPS && (decrement < SLOW * before || stepIsShort));
    }

    /** Hands the kernel the next point. A lane that stops keeps its last one there. */
    private boolean proceedIf(boolean sound) {
      if (!(sound && information > MIN_INFORMATION && bound(change) <= likelihood.range())) {
        state = State.GIVEN_UP;
        return false;
      }
      for (int j = 0; j < size + 2; j++) {
        changes[j * width + lane] = change[j];
        directions[j * width + lane] = direction[j];
      }
      return true;
    }

    /** Adjusts d for the other columns again, and adds Newton's step to δ. */
    private void findStep() {
      double score = sum(Point.SCORE);
      double ownScore = sum(Point.X_SCORE);
      double ownProjection = sum(Point.X_INFORMED);
      double projected = 0;
      double gain = 0;
      for (int j = 0; j < size; j++) {
        double gradient = gradients[j * width + lane];
        double projection = projections[j * width + lane];
        ownScore += own[j] * gradient;
        ownProjection += own[j] * projection;
        score -= projection * gradient;
        projected += projection * projection;
        gain += gradient * gradient;
        direction[j] -= projection;
        step[j] = gradient;
      }
      double ownVariance = mainEffect ? 1 / (ownShare * sum(Point.X_CURVATURE)) : 0;
      double ownStep = ownScore * ownVariance;
      double alongOwn = ownProjection * ownVariance;
      score -= alongOwn * ownScore;
      drift = projected + alongOwn * ownProjection;
      information = sum(Point.INFORMATION) - drift;
      double length = score / information;
      decrement = gain + ownStep * ownScore + length * score;
      step[size] = 0;
      step[size + 1] = 0;
      for (int j = 0; j < size + 2; j++) {
        direction[j] -= alongOwn * own[j];
        step[j] += ownStep * own[j] + length * direction[j];
        change[j] += step[j];
      }
    }

    private double sum(int slot) {
      return point.sums()[slot * width + lane];
    }

    private double bound(double[] terms) {
      return base.basis().bound(terms, size)
          + batch.maxAbs(lane)
              * (Math.abs(terms[size]) + maxAbsMultiplier * Math.abs(terms[size + 1]));
    }
  }
}
