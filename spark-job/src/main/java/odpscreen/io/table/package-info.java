/**
 * Small tables that the driver holds whole: clinical data and annotations.
 *
 * <p>A reader of text, workbooks or SAS files hands its cells to {@link Tables}, often as a {@link
 * RawTable}. That finds the header, the missing cells and the decimal mark, and returns an {@link
 * InputTable}, whose cells remember their file and line for messages. {@link TableJoin} joins or
 * stacks two tables, and {@link RowFilter} applies {@code --where}.
 *
 * <p>Of {@code io}, it may use {@code match}, {@code clinical}, {@code text} and {@code storage}.
 */
package odpscreen.io.table;
