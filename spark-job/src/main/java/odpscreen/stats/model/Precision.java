package odpscreen.stats.model;

/**
 * When a biomarker's fit has converged: what the next step may still change. Each leaves its
 * results right to under half of the limit given here, and as a rule to far less.
 *
 * @param step the most that it moves any η. The information is off by less than this fraction.
 * @param drift its change in the direction d, as a fraction of d. The sandwich variance is off by
 *     less than this, and the information by its square.
 */
public record Precision(double step, double drift) {
  /** β and both its standard errors, to 1e-4. */
  public static final Precision WALD = new Precision(AddedVariableFit.STEP_TOLERANCE, 2e-4);

  /** An estimate and its model's standard error, to 1e-3. */
  public static final Precision ESTIMATE = new Precision(1e-3, 2e-2);

  /** The residuals, so that a score made of them holds to 1e-3. */
  public static final Precision RESIDUALS = new Precision(1.5e-4, 1);
}
