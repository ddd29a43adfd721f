/**
 * The statistics of {@code docs/method.md}, in its symbols.
 *
 * <p>{@code model} fits, {@code test} tests one biomarker, {@code fdr} turns all the tests into
 * q-values, and {@code scan} takes a matrix through them. {@code propensity} and {@code components}
 * come before any outcome is seen; {@code joint} fits all biomarkers at once, and {@code geneset}
 * and {@code rule} build on the rest.
 *
 * <p>It may use {@code data} and the interface of {@code engine}. It takes settings as arguments
 * and returns numbers: it knows no options, messages, files or Spark.
 */
package odpscreen.stats;
