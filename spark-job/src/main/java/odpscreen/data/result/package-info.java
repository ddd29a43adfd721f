/**
 * What a run found. Every table, page and sentence is made from a {@link Result} or a {@link
 * RuleRun}.
 *
 * <p>A scan's {@link TileStatistics} are gathered into {@link SummaryStatistics}, from which each
 * procedure makes its {@link Discoveries}. {@link Findings} joins those, and alone decides what is
 * selected or confirmed. {@link Column} declares each column once.
 *
 * <p>It may use {@code base} and the rest of {@code data}.
 */
package odpscreen.data.result;
