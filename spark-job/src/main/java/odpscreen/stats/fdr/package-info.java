/**
 * From all the biomarkers' summary statistics to q-values.
 *
 * <p>A {@link Procedure} returns its own columns and changes nothing: {@link Odp}, {@link
 * CalibratedProcedure} or a {@link StandardTest}. {@link Em} learns the ODP's prior from a {@link
 * KnotMatrix} of likelihood ratios. A new procedure is a class here, a constant of {@code Method}
 * with its columns, and a case in {@code Analysis}.
 *
 * <p>It may use {@code data}, the interface of {@code engine}, and the redraws' counts from {@code
 * stats.test}.
 */
package odpscreen.stats.fdr;
