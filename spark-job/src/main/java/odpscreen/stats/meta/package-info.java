/**
 * Combines the summary statistics of several cohorts, and tests whether the first one's findings
 * replicate. Start at {@link MetaAnalysis}.
 *
 * <p>It may use {@code stats.fdr}.
 */
package odpscreen.stats.meta;
