package odpscreen.stats.kernel;

/**
 * What the calibrated score is made of. A patient's contribution is c = r·x̃ / sqrt(1 − h), with
 * the leverage h = h⁰ + v·x°²·variance. The first five arrays are shared by all lanes.
 *
 * @param leverages h⁰
 * @param curvatures v
 * @param centredTreatment s
 * @param treatmentVariance k
 * @param propensity e
 * @param residuals r
 * @param beyondBase x°
 * @param beyondCovariates x̃
 * @param variance of x's own coefficient, for each lane
 * @param contributions takes c
 * @param sums takes the slots below
 */
public record ScoreTerms(
    double[] leverages,
    double[] curvatures,
    double[] centredTreatment,
    double[] treatmentVariance,
    double[] propensity,
    double[] residuals,
    double[] beyondBase,
    double[] beyondCovariates,
    double[] variance,
    double[] contributions,
    double[] sums) {
  /** Σ s·r·x̃. */
  public static final int SCORE = 0;

  /** Σ k·c². */
  public static final int VARIANCE = 1;

  /** Σ e·c. */
  public static final int EXPECTED = 2;

  /** The greatest c². */
  public static final int MAX_SQUARE = 3;

  public static final int SLOTS = 4;

  static final double MAX_LEVERAGE = 0.9;
}
