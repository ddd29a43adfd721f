package odpscreen.data.patient;

/**
 * A score that predicts the outcome in either arm. Its slope times its values is an offset in every
 * test.
 *
 * @param values each analysed patient's, with mean 0 and standard deviation 1; all 0 where the
 *     score does not vary
 * @param slope never negative
 * @param correlation with the base model's residuals, once that model's columns are taken out of it
 */
public record PrognosticScore(double[] values, double slope, double correlation) {
  /** The one-sided 5% point of the normal distribution. */
  private static final double BEYOND_CHANCE = 1.645;

  /** The share of the residuals' variance that it explains. */
  public double explained() {
    return slope > 0 && correlation > 0 ? correlation * correlation : 0;
  }

  public boolean explainsAnything() {
    return slope > 0 && z() > BEYOND_CHANCE;
  }

  /** Whether it clearly falls where the outcome, or the hazard, rises. */
  public boolean pointsTheWrongWay() {
    return z() < -BEYOND_CHANCE;
  }

  /** How many more patients would shrink a test's variance as much as it does. */
  public double patientsWorth() {
    return explainsAnything() ? values.length * explained() / Math.max(0.001, 1 - explained()) : 0;
  }

  private double z() {
    return correlation * Math.sqrt(values.length);
  }
}
