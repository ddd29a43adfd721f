/**
 * Finds out what input files hold, and guesses the flags that {@code screen} needs for them.
 *
 * <p>The entry point is {@link Inspection}, which reads the files as {@code screen} would. It holds
 * a {@link MatrixScan}, a {@link ColumnSummary} for each clinical column, and a {@link Proposal}
 * that {@link TreatmentGuess}, {@link SurvivalGuess}, {@link OutcomeGuess} and {@link RowChoice}
 * fill in. It prints nothing.
 *
 * <p>It may use {@code data}, {@code engine} and all of {@code io} that reads.
 */
package odpscreen.io.inspect;
