/**
 * Opens a study's inputs, whatever their formats.
 *
 * <p>The entry point is {@link Sources}, which has {@link TableFiles} read the clinical tables and
 * {@link Formats} choose the matrix's format. {@link NameMarks}, {@link CodedValues}, {@link
 * AnnotationJoin} and {@link LogCpm} are steps on the tiles that serve every format. {@link
 * MatchedInputs} matches the patients, and {@link GeneSetFiles} reads gene sets.
 *
 * <p>It may use {@code data}, {@code engine}, and all of {@code io} but {@code inspect} and {@code
 * write}.
 */
package odpscreen.io.open;
