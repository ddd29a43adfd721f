/**
 * Makes tiles of the three layouts that a matrix can have, whatever its format.
 *
 * <p>A text format parses a chunk with a {@link RowCursor}. With a row a biomarker, {@link
 * RowSource} packs its rows. With a row a patient, {@link PatientLines} indexes the lines, {@link
 * PatientFiles} parses them and {@link PatientRows} transposes them. With a row a measurement,
 * {@link LongColumns} finds the columns and {@link LongTable} pivots them. Both of these shuffle
 * through {@link Transposer}. {@link FileSamples} lines up the patients of several files.
 *
 * <p>It may use {@code io.format} and what that may use, but no particular format.
 */
package odpscreen.io.format.layout;
