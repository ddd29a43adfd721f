/**
 * The question that is asked, and the models that are fitted to it.
 *
 * <p>A {@link Contrast} is one question, and its {@link OutcomeFamily} is all that depends on the
 * kind of outcome. A {@link ModelFrame} sorts its patients and starts every fit. {@link BaseFit}
 * maximises a {@link Likelihood} over the shared columns once, and {@link AddedVariableFit} adds
 * one biomarker to it. {@link InteractionModel} is the paper's weighted model.
 *
 * <p>It may use {@code data}, and no other part of {@code stats}.
 */
package odpscreen.stats.model;
