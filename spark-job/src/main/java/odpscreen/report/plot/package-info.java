/**
 * The arithmetic behind the figures, on plain arrays.
 *
 * <p>{@link Groups} splits patients by a value, and {@link KaplanMeier} and {@link WeightedMean}
 * summarise each group's outcome. {@link Histogram}, {@link Thinner} and {@link QuantileBand}
 * reduce millions of biomarkers to what a figure can show, and {@link Genome} lays out a Manhattan
 * plot.
 *
 * <p>It may use {@code data}, and no other part of {@code report}.
 */
package odpscreen.report.plot;
