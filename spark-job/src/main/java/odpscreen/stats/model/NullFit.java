package odpscreen.stats.model;

import odpscreen.data.tile.Status;

/**
 * The model with no biomarker in it.
 *
 * @param treatmentZ the Wald statistic of the treatment's own effect
 * @param separated whether a coefficient has no finite estimate
 */
public record NullFit(Status status, double treatmentZ, boolean separated) {
  public static NullFit of(Contrast contrast) {
    BaseFit fit = InteractionModel.of(contrast).base();
    // The last orthonormal column is what the others leave of m, so its coordinate is m's z.
    double[] coordinates = new double[fit.basis().size()];
    fit.basis().coordinates(fit.fittedTerms(), coordinates);
    double variance = fit.likelihood().dispersion(fit.fullRank()) / contrast.weights().kappa();
    return new NullFit(
        fit.status(),
        fit.basis().columns().isEmpty() ? 0 : coordinates[fit.basis().last()] / Math.sqrt(variance),
        fit.basis().rank() < fit.fullRank());
  }
}
