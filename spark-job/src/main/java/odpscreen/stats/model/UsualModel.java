package odpscreen.stats.model;

import odpscreen.data.tile.Status;

/**
 * The model that a reviewer would fit: the {@link BaseModel}'s columns, x and s·x, unweighted. Its
 * last coefficient is the change in the treatment's effect for one unit of x. Not thread-safe.
 */
public final class UsualModel {
  private final boolean sandwich;
  private final BiomarkerFits fits;

  public UsualModel(Contrast contrast, Batch batch) {
    BaseModel base = BaseModel.of(contrast);
    sandwich = contrast.family().estimatesDispersion();
    double[] centredTreatment = base.frame().pick(contrast.centredTreatment());
    fits =
        new BiomarkerFits(
            batch, base.frame(), base.fit(), centredTreatment, true, Precision.ESTIMATE);
  }

  /**
   * Fits the batch.
   *
   * @param inBase whether the base model is meant to hold x already, which is else a failure
   */
  public void fit(boolean inBase) {
    fits.fit(sandwich, inBase);
  }

  public Status status(int lane) {
    return fits.of(lane).status();
  }

  public double effect(int lane) {
    return fits.of(lane).estimate();
  }

  /** The model's; where the dispersion is estimated, the sandwich's if that is larger. */
  public double standardError(int lane) {
    BiomarkerFits.Fit fit = fits.of(lane);
    return Math.sqrt(sandwich ? Math.max(fit.variance(), fit.robustVariance()) : fit.variance());
  }
}
