/**
 * Each patient's probability of being treated.
 *
 * <p>{@link Propensities} finds it and measures the balance that it brings. {@link Lasso} estimates
 * it from all biomarkers, though the driver holds few of them: each {@link FoldPath} fits ahead on
 * those, and an {@link OptimalityCheck} on the executors tests the fits against the rest.
 *
 * <p>It may use {@code data}, the interface of {@code engine}, and {@code stats.model}.
 */
package odpscreen.stats.propensity;
