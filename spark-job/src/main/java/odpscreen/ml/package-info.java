/**
 * The screen and the treatment rule as stages of a Spark MLlib Pipeline, for a Dataset with a row
 * for each patient and a vector of biomarkers.
 *
 * <p>{@link OdpSelector} fits an {@link OdpSelectorModel}, which keeps the selected biomarkers.
 * {@link OdpRuleEstimator} fits an {@link OdpRuleModel}, which scores patients and advises an arm.
 * Their params are made from the declared options, and they compute through the Java API in {@code
 * odpscreen}.
 *
 * <p>The public classes are released, and saved Pipelines hold their names, so they must not move.
 */
package odpscreen.ml;
