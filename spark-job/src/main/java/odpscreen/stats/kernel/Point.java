package odpscreen.stats.kernel;

/**
 * Where a likelihood is evaluated in each lane, and what is found there. The linear predictor is
 * the base fit's plus δ = origin + distance·direction. Below, r is the residuals, H the information
 * between patients, v its diagonal, and d the direction.
 *
 * @param x the biomarkers
 * @param distance a number for each lane
 * @param residuals takes r; it may be the origin
 * @param informed takes H·d
 * @param sums the slots below, which the caller sets to 0
 */
public record Point(
    double[] x,
    double[] origin,
    double[] distance,
    double[] direction,
    double[] residuals,
    double[] informed,
    double[] sums) {
  /** d'r. */
  public static final int SCORE = 0;

  /** d'Hd. */
  public static final int INFORMATION = 1;

  /** x'r. */
  public static final int X_SCORE = 2;

  /** x'Hd. */
  public static final int X_INFORMED = 3;

  /** Σ v·x². */
  public static final int X_CURVATURE = 4;

  public static final int SLOTS = 5;

  /** The same point, with other arrays to take what is found there. */
  public Point into(double[] otherResiduals, double[] otherInformed, double[] otherSums) {
    return new Point(x, origin, distance, direction, otherResiduals, otherInformed, otherSums);
  }
}
