package odpscreen.stats.model;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import odpscreen.base.numeric.Vectors;
import odpscreen.stats.kernel.Combination;
import odpscreen.stats.kernel.Moments;
import odpscreen.stats.kernel.Point;
import odpscreen.stats.kernel.SharedColumns;

/**
 * The profile likelihood of β is evaluated along a <em>line</em>, η(a) = η⁰ + origin + a·direction.
 * This follows one in each lane of a {@link Batch}. A line is stored as the terms of its origin and
 * of its direction, without those of m·x, which are 0 and 1; and then the dispersion. Not
 * thread-safe.
 */
public final class ProfileLines {
  private final Batch batch;
  private final int width;
  private final InteractionModel model;
  private final SharedColumns columns;
  private final LaneLikelihood inLanes;
  private final Likelihood likelihood;
  private final Point point;
  private final double[] origins;
  private final double[] directions;
  private final double[] dispersions;
  private final Moments ofOrigin;
  private final Moments ofDirection;

  public ProfileLines(InteractionModel model, Batch batch) {
    this.batch = batch;
    this.model = model;
    width = batch.width();
    BaseFit base = model.base();
    columns = base.basis().inLanes(batch.kernel(), false);
    inLanes = base.likelihood().inLanes(batch.kernel(), base.eta());
    likelihood = base.newLikelihood();
    point = batch.newPoint(batch.lanesIn(model.frame()), new double[model.frame().size() * width]);
    origins = columns.newSlots();
    directions = columns.newSlots();
    dispersions = new double[width];
    ofOrigin = new Moments(batch.kernel());
    ofDirection = new Moments(batch.kernel());
  }

  /** The length of a stored line. */
  public static int length(BiomarkerFits fits) {
    return 2 * (fits.terms() - 1) + 1;
  }

  public int length() {
    return 2 * (columns.size() + 1) + 1;
  }

  /**
   * Stores a fit's line.
   *
   * @param plugIn whether the other coefficients stay still, as published
   */
  public static void store(BiomarkerFits.Fit fit, boolean plugIn, double[] lines, int at) {
    int terms = fit.change().length - 1;
    for (int j = 0; j < terms; j++) {
      double direction = plugIn ? 0 : fit.direction()[j];
      lines[at + j] = fit.change()[j] - fit.estimate() * direction;
      lines[at + terms + j] = direction;
    }
    lines[at + 2 * terms] = fit.dispersion();
  }

  /** Reads a lane's line, with a counted in a unit of its own. */
  public void read(int lane, double[] lines, int at, double unit) {
    int terms = columns.size() + 1;
    directions[columns.productSlot() * width + lane] = unit;
    for (int j = 0; j < terms; j++) {
      origins[j * width + lane] = lines[at + j];
      directions[j * width + lane] = unit * lines[at + terms + j];
    }
    dispersions[lane] = lines[at + 2 * terms];
  }

  /** Lays out the lines that were read, once the batch holds their biomarkers. */
  public void layOut() {
    double[] multiplier = model.multiplier();
    columns.combine(
        multiplier,
        new Combination(point.x(), origins, point.origin()),
        new Combination(point.x(), directions, point.direction()));
    ofOrigin.of(point.origin(), multiplier, multiplier);
    ofDirection.of(point.direction(), multiplier, multiplier);
  }

  public double dispersion(int lane) {
    return dispersions[lane];
  }

  /** See {@link Likelihood#analyticStrip}. */
  public double analyticStrip(int lane) {
    return likelihood.analyticStrip(ofDirection.least(lane), ofDirection.greatest(lane));
  }

  /** The strip that ℓ behaves as if it had. Only the smallest risk sets narrow Cox's. */
  public double likelyStrip(int lane) {
    return Math.max(analyticStrip(lane), Math.PI / ofDirection.maxAbs(lane));
  }

  /** Whether {@link #evaluate} holds for a lane up to this |a|. */
  public boolean reaches(int lane, double distance) {
    return ofOrigin.maxAbs(lane) + distance * ofDirection.maxAbs(lane) <= inLanes.range();
  }

  /** Finds ℓ's {@link #slope} and {@link #curvature} at an a for each lane, in one pass. */
  public void evaluate(double[] at) {
    System.arraycopy(at, 0, point.distance(), 0, width);
    Arrays.fill(point.sums(), 0);
    batch
        .kernel()
        .inStretches(model.frame().size(), (from, to) -> inLanes.evaluate(point, from, to));
    inLanes.complete(point);
  }

  /** ℓ'(a). */
  public double slope(int lane) {
    return point.sums()[Point.SCORE * width + lane];
  }

  /** ℓ''(a). */
  public double curvature(int lane) {
    return -point.sums()[Point.INFORMATION * width + lane];
  }

  /** One lane's line, on which ℓ can be had at any distance. */
  public Line line(int lane) {
    int n = model.frame().size();
    double[] origin = new double[n];
    double[] direction = new double[n];
    batch.extract(point.origin(), lane, 1, origin);
    batch.extract(point.direction(), lane, 1, direction);
    Vectors.add(origin, 1, model.base().eta());
    return new Line(likelihood, origin, direction);
  }

  /** η(a) = origin + a·direction, in the frame's order. */
  public record Line(Likelihood likelihood, double[] origin, double[] direction) {
    /** The function a ↦ ℓ(η(a)), up to a constant. */
    public DoubleUnaryOperator logLikelihood() {
      int n = origin.length;
      double[] eta = new double[n];
      double maxAbsOrigin = Vectors.maxAbs(origin, n);
      double maxAbsDirection = Vectors.maxAbs(direction, n);
      return a -> {
        Vectors.addScaled(origin, a, direction, n, eta);
        return likelihood.logLikelihood(eta, maxAbsOrigin + Math.abs(a) * maxAbsDirection);
      };
    }
  }
}
