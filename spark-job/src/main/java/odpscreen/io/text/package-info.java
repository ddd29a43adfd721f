/**
 * Turns delimited text into cells and numbers, as people and their tools write them.
 *
 * <p>{@link TextRows} holds a small table or a preview on the driver, and {@link Header} finds its
 * header. In tasks, {@link LineCells} walks a chunk's bytes without copying them, and a {@link
 * LineFault} reports a bad line. {@link Notation}, {@link Missing} and {@link CellValues} say what
 * a cell's value is, and {@link ColumnNames} what a column's name suggests.
 *
 * <p>It parses no particular format. Of {@code io}, it may use only {@code storage}.
 */
package odpscreen.io.text;
