package odpscreen.stats.model;

import odpscreen.base.numeric.Vectors;
import odpscreen.data.tile.Status;

/**
 * The model that a reviewer would fit: the {@link BaseModel}'s columns, x and s·x, unweighted. Its
 * last coefficient is the change in the treatment's effect for one unit of x. Not thread-safe.
 */
public final class UsualModel {
  /** Leaves the estimate, and its standard error, right to about a ten-thousandth of that error. */
  private static final double STEP_TOLERANCE = 2e-3;

  private final int n;
  private final ModelFrame frame;
  private final boolean sandwich;
  private final double[] centredTreatment;
  private final double maxAbsTreatment;
  private final AddedVariableFit fit;
  private final double[] ordered;
  private final double[] interaction;

  public UsualModel(Contrast contrast) {
    BaseModel base = BaseModel.of(contrast);
    frame = base.frame();
    n = frame.size();
    sandwich = contrast.family().estimatesDispersion();
    centredTreatment = frame.pick(contrast.centredTreatment());
    maxAbsTreatment = Vectors.maxAbs(centredTreatment, n);
    fit = new AddedVariableFit(base.fit());
    ordered = new double[n];
    interaction = new double[n];
  }

  /**
   * Fits a standardised biomarker, in the contrast's order, given its largest absolute value.
   *
   * @param inBase whether the base model is meant to hold x already, which is else a failure
   */
  public Status fit(double[] x, double maxAbs, boolean inBase) {
    double[] biomarker = frame.reorder(x, ordered);
    Vectors.multiply(biomarker, centredTreatment, n, interaction);
    return (fit.adjustFor(biomarker) || inBase) && fit.start(interaction, maxAbs * maxAbsTreatment)
        ? fit.finish(STEP_TOLERANCE)
        : Status.SINGULAR;
  }

  /** The last biomarker's, whose status must have been {@code OK}. */
  public double effect() {
    return fit.estimate();
  }

  /** The model's; where the dispersion is estimated, the sandwich's if that is larger. */
  public double standardError() {
    double variance = fit.dispersion() / fit.information();
    return Math.sqrt(sandwich ? Math.max(variance, fit.robustVariance()) : variance);
  }
}
