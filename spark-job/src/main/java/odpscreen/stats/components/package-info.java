/**
 * The patients' principal components, which take out what moves most biomarkers at once.
 *
 * <p>Start at {@link Components}. {@link BiomarkerChunks} sums over the biomarkers in an order that
 * no partitioning changes, and {@link Lanczos} finds the leading eigenvectors of a large study.
 *
 * <p>It may use {@code data}, the interface of {@code engine}, and {@code stats.model} and {@code
 * test}.
 */
package odpscreen.stats.components;
