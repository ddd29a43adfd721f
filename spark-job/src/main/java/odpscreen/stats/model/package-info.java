/**
 * The question that is asked, and the models that are fitted to it.
 *
 * <p>A {@link Contrast} is one question, and its {@link OutcomeFamily} is all that depends on the
 * kind of outcome. A {@link ModelFrame} sorts its patients and starts every fit. {@link BaseFit}
 * maximises a {@link Likelihood} over the shared columns once, and {@link AddedVariableFit} adds
 * one column to it. {@link BiomarkerFits} does so for a whole {@link Batch} of biomarkers at once.
 * {@link InteractionModel} is the paper's weighted model.
 *
 * <p>It may use {@code data} and {@code stats.kernel}.
 */
package odpscreen.stats.model;
