/**
 * One sparse regression of an outcome on all biomarkers at once.
 *
 * <p>{@link JointModel} fits it to several {@link TrainingSet}s: the executors shortlist the {@link
 * TopBiomarkers} of each, and one task a set runs a {@link GibbsSampler} under an {@link
 * EffectPrior}. {@link PrognosticScores} learns a score from it out of fold; the joint rule is in
 * {@code stats.rule}.
 *
 * <p>It may use {@code data}, the interface of {@code engine}, and {@code stats.model}.
 */
package odpscreen.stats.joint;
