/**
 * The phrases that depend on the kind of outcome, which the checks and the reports share. A new
 * kind adds one case to {@link OutcomeWords}.
 *
 * <p>It may use only {@code base}.
 */
package odpscreen.report.outcome;
