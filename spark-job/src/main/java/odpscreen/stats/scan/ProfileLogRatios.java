package odpscreen.stats.scan;

import java.util.function.DoubleUnaryOperator;
import odpscreen.base.numeric.SmoothCurve;
import odpscreen.base.numeric.SmoothCurve.Curve;
import odpscreen.base.numeric.Vectors;
import odpscreen.data.tile.Preprocessing;
import odpscreen.data.tile.Standardiser;
import odpscreen.stats.model.Contrast;
import odpscreen.stats.model.InteractionModel;
import odpscreen.stats.model.Likelihood;

/**
 * The second pass's kernel. It gives a biomarker's log likelihood ratio, κ·(ℓ(η(a)) − ℓ(η(0))),
 * along the line η(a) = η̂ + (a − β̂)·d. Not thread-safe.
 */
public final class ProfileLogRatios {
  /**
   * The error allowed in ℓ(η(a)) and in ℓ(η(0)), so that log R, their difference, holds to 1e-6.
   */
  private static final double TOLERANCE = 3e-7;

  private final double kappa;
  private final boolean scaled;
  private final InteractionModel model;

  private final Likelihood likelihood;
  private final Standardiser standardiser;
  private final SmoothCurve curve;

  private final double[] x;
  private final double[] origin;
  private final double[] direction;
  private final double[] eta;

  public ProfileLogRatios(Contrast contrast, Preprocessing preprocessing, double[] knots) {
    kappa = contrast.weights().kappa();
    scaled = !contrast.form().perUnit();
    model = new InteractionModel(contrast);

    likelihood = model.newLikelihood();
    standardiser = new Standardiser(preprocessing, contrast.patients());
    curve = new SmoothCurve(knots, TOLERANCE);

    int n = contrast.patients().size();
    x = new double[n];
    origin = new double[n];
    direction = new double[n];
    eta = new double[n];
  }

  /** The row's status must be {@code OK}. */
  public Curve evaluate(ScannedTile tile, int row) {
    standardiser.standardise(tile.values(), row, x);
    int n = x.length;
    double dispersion =
        model.followLine(x, tile.lines(), row * model.lineLength(), origin, direction);
    if (!scaled) {
      Vectors.scale(direction, standardiser.sd(), n, direction);
    }
    double maxAbs = Vectors.maxAbs(direction, n);
    DoubleUnaryOperator alongLine = likelihood.along(origin, direction, maxAbs, eta);
    double factor = kappa / dispersion;
    return curve.fit(
        effect -> factor * alongLine.applyAsDouble(effect),
        likelihood.analyticStrip(direction, maxAbs));
  }
}
