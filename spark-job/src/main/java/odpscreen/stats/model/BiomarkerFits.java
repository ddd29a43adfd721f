package odpscreen.stats.model;

import java.util.Arrays;
import odpscreen.base.numeric.Vectors;
import odpscreen.data.tile.Status;
import odpscreen.stats.kernel.Moments;
import odpscreen.stats.kernel.Point;

/**
 * For each biomarker x of a {@link Batch}, the fit of a base model plus m·x, where m is a
 * multiplier, and plus x itself if its main effect is wanted. {@link LaneNewton} fits them
 * together, and {@link AddedVariableFit} each one that it gives up, so every failure is the
 * latter's verdict. Not thread-safe.
 */
public final class BiomarkerFits {
  /** A linear fit that leaves less than this share of the outcome's variance may be perfect. */
  private static final double NEARLY_PERFECT = 1e-10;

  /**
   * The sandwich's error is a share of the model's variance. So where it is below this share of
   * that, as for a lone carrier, it needs the more exact fit.
   */
  private static final double SMALL_SANDWICH = 0.4;

  private final Batch batch;
  private final ModelFrame frame;
  private final BaseFit base;
  private final int n;
  private final double[] multiplier;
  private final double maxAbsMultiplier;
  private final boolean mainEffect;
  private final Precision precision;
  private final int coefficients;
  private final LaneNewton together;
  private final AddedVariableFit alone;
  private final Moments moments;
  private final double[] inverseWeights;
  private final Fit[] fits;
  private final double[] ordered;
  private final double[] column;
  private final double[] scratch;

  /** One biomarker's fit. Its numbers mean something only if its status is {@code OK}. */
  public static final class Fit {
    private Status status = Status.SINGULAR;
    private double estimate;
    private double information;
    private double dispersion;
    private double robustVariance;
    private final double[] change;
    private final double[] direction;

    private Fit(int terms) {
      change = new double[terms];
      direction = new double[terms];
    }

    public Status status() {
      return status;
    }

    /** The coefficient of m·x. */
    public double estimate() {
      return estimate;
    }

    /** Its variance, by the model. */
    public double variance() {
      return dispersion / information;
    }

    /** Its sandwich variance, if that was asked for. */
    public double robustVariance() {
      return robustVariance;
    }

    double dispersion() {
      return dispersion;
    }

    /** The terms of η − η⁰, as {@link LaneNewton} has them. */
    double[] change() {
      return change;
    }

    /** The terms of the direction in which η follows the estimate. */
    double[] direction() {
      return direction;
    }
  }

  /** The multiplier is in the frame's order. */
  public BiomarkerFits(
      Batch batch,
      ModelFrame frame,
      BaseFit base,
      double[] multiplier,
      boolean mainEffect,
      Precision precision) {
    this.batch = batch;
    this.frame = frame;
    this.base = base;
    this.multiplier = multiplier;
    this.mainEffect = mainEffect;
    this.precision = precision;
    n = frame.size();
    maxAbsMultiplier = Vectors.maxAbs(multiplier, n);
    coefficients = base.basis().rank() + (mainEffect ? 2 : 1);
    together = new LaneNewton(batch, frame, base, multiplier, mainEffect, precision);
    alone = new AddedVariableFit(base);
    moments = new Moments(batch.kernel());
    inverseWeights = Arrays.stream(base.likelihood().curvatures()).map(v -> 1 / v).toArray();
    fits = new Fit[batch.width()];
    Arrays.setAll(fits, lane -> new Fit(together.terms()));
    ordered = new double[n];
    column = new double[n];
    scratch = new double[n];
  }

  /** Of x alone. */
  public static BiomarkerFits ofBiomarker(
      Batch batch, ModelFrame frame, BaseFit base, Precision precision) {
    return new BiomarkerFits(batch, frame, base, Vectors.filled(frame.size(), 1), false, precision);
  }

  public Fit of(int lane) {
    return fits[lane];
  }

  /** The length of a fit's arrays of terms. */
  int terms() {
    return together.terms();
  }

  /** A lane array of the residuals of the fits that are {@code OK}, until the next model runs. */
  public double[] residuals() {
    return together.point().residuals();
  }

  /**
   * Fits the batch.
   *
   * @param robust whether to find the sandwich variances
   * @param mayBeInBase whether the base model may hold x's main effect already
   */
  public void fit(boolean robust, boolean mayBeInBase) {
    together.run();
    Point point = together.point();
    boolean linear = base.likelihood().isQuadratic();
    if (linear) {
      moments.of(point.residuals(), multiplier, inverseWeights);
    }
    for (int lane = 0; lane < batch.size(); lane++) {
      LaneNewton.Lane found = together.lane(lane);
      Fit fit = fits[lane];
      fit.dispersion = linear ? moments.weightedSquares(lane) / (n - coefficients) : 1;
      fit.estimate = found.estimate();
      fit.information = found.information();
      System.arraycopy(found.change(), 0, fit.change, 0, fit.change.length);
      System.arraycopy(found.direction(), 0, fit.direction, 0, fit.direction.length);
    }
    if (robust) {
      together.likelihood().scores(point, n * batch.width());
      moments.of(point.informed(), multiplier, multiplier);
    }
    double etaScale = base.likelihood().etaScale();
    for (int lane = 0; lane < batch.size(); lane++) {
      Fit fit = fits[lane];
      fit.robustVariance = moments.squares(lane) / (fit.information * fit.information);
      boolean settled =
          together.lane(lane).converged()
              && n > coefficients
              && fit.dispersion > NEARLY_PERFECT * etaScale * etaScale
              && (!robust || fit.robustVariance > SMALL_SANDWICH * fit.variance());
      fit.status = settled ? Status.OK : fitAlone(lane, robust, mayBeInBase);
    }
  }

  private Status fitAlone(int lane, boolean robust, boolean mayBeInBase) {
    double[] x = frame.reorder(batch.values(lane), ordered);
    Vectors.multiply(x, multiplier, n, column);
    if ((mainEffect && !alone.adjustFor(x) && !mayBeInBase)
        || !alone.start(column, batch.maxAbs(lane) * maxAbsMultiplier)) {
      return Status.SINGULAR;
    }
    Status status = alone.finish(precision.step() / 10);
    if (status == Status.OK) {
      Fit fit = fits[lane];
      fit.estimate = alone.estimate();
      fit.information = alone.information();
      fit.dispersion = alone.dispersion();
      fit.robustVariance = robust ? alone.robustVariance() : Double.NaN;
      alone.residuals(scratch);
      batch.insert(scratch, lane, residuals());
      alone.linearPredictor(scratch);
      Vectors.add(scratch, -1, base.eta());
      findTerms(scratch, fit.estimate, x, fit.change);
      findTerms(alone.direction(), 1, x, fit.direction);
    }
    return status;
  }

  /** Writes the terms of a vector whose coefficient of m·x is known. */
  private void findTerms(double[] vector, double ofProduct, double[] x, double[] terms) {
    OrthonormalBasis basis = base.basis();
    int size = terms.length - 2;
    double[] rest = vector.clone();
    Vectors.add(rest, -ofProduct, column);
    double[] coordinates = new double[basis.size()];
    basis.coordinates(rest, coordinates);
    terms[size] = 0;
    terms[size + 1] = ofProduct;
    if (basis.last() == size) {
      // The last column is what the others leave of x.
      double[] ofX = new double[basis.size()];
      basis.coordinates(x, ofX);
      terms[size] = coordinates[size] / ofX[size];
      Vectors.add(coordinates, -terms[size], ofX);
    }
    System.arraycopy(coordinates, 0, terms, 0, size);
  }
}
