/**
 * The passes over a matrix, for one contrast.
 *
 * <p>{@link Scanner} makes every wanted test of one tile. {@link Scan} runs it over all tiles,
 * keeps them cached, and gathers the summary statistics. {@link KnotLikelihoods} makes the ODP's
 * second pass, and {@link Clumping} groups the selected biomarkers.
 *
 * <p>It may use {@code data}, the interface of {@code engine}, and {@code stats.kernel}, {@code
 * model}, {@code test} and {@code fdr}.
 */
package odpscreen.stats.scan;
