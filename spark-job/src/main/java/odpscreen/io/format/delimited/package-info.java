/**
 * Reads the formats that are delimited text: plain tables, GEO, GCT, MAF and others.
 *
 * <p>A {@link Grid} is the start of a file, from which a format chooses its {@link Columns}. It
 * hands them to {@link DelimitedMatrix} if a row is a biomarker, or to {@link LongText} if a row is
 * a measurement; {@link RowParser} parses the rows of both. {@link DelimitedFormat} is the format
 * of last resort, and {@link IlluminaFormat} a short one to copy.
 *
 * <p>It may use {@code io.format}, {@code io.format.layout} and what those may use.
 */
package odpscreen.io.format.delimited;
