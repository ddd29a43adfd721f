/**
 * Gene sets as biomarkers of their own.
 *
 * <p>{@link SetScores} averages each set's standardised members into one row of a new matrix, which
 * is then scanned like any other.
 *
 * <p>It may use {@code data}, the interface of {@code engine}, and {@code stats.scan}.
 */
package odpscreen.stats.geneset;
