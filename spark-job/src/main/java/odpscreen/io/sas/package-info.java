/**
 * Reads SAS data sets (.sas7bdat) and transport files (.xpt) as rows of text.
 *
 * <p>The entry point is {@link SasReader}, which returns a {@link odpscreen.io.table.RawTable}.
 * {@link DataSetFile} decodes data sets, {@link TransportFile} decodes transport files, and {@link
 * SasText} writes numbers and dates.
 *
 * <p>Of {@code io}, it may use {@code table}, {@code text} and {@code storage}.
 */
package odpscreen.io.sas;
