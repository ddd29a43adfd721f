/**
 * Says what a format of biomarker files is. The formats themselves are in its subpackages.
 *
 * <p>A {@link MatrixFormat} recognises a file's start, and opens a {@link MatrixRequest} as a
 * {@link MatrixSource}: a description of the matrix, and a function that reads its tiles on an
 * engine. {@link InputSpec} holds the run's options and Datasets. A new format implements {@link
 * MatrixFormat} with the readers in {@code layout}, and is listed in {@code open.Formats}.
 *
 * <p>It may use {@code data}, {@code engine}, and {@code storage}, {@code text}, {@code table} and
 * {@code match} of {@code io}, but none of its own subpackages.
 */
package odpscreen.io.format;
