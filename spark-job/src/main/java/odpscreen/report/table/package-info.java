/**
 * The results for programs to read, in no particular file format.
 *
 * <p>{@link ResultTables} makes every command's tables, of which {@link BiomarkerRows} is the large
 * one. {@link SummaryJson} makes {@code summary.json}. Their columns and keys are released: add to
 * them, but rename none.
 *
 * <p>It may use {@code report}, {@code data} and {@code stats}.
 */
package odpscreen.report.table;
