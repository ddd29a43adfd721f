/**
 * Reads one sheet of an Excel workbook as rows of text.
 *
 * <p>The entry point is {@link XlsxReader}, which returns a {@link odpscreen.io.table.RawTable}.
 * Before the library opens a workbook, {@link WorkbookCheck} bounds its size and {@link
 * WorkbookRepair} rewrites what the library would misread. {@link SheetText} turns cells into text.
 *
 * <p>Of {@code io}, it may use {@code table} and {@code storage}.
 */
package odpscreen.io.xlsx;
