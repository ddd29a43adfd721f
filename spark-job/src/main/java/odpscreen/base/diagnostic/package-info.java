/**
 * Warnings as data.
 *
 * <p>A {@link Diagnostic} has a {@link DiagnosticCode}, the columns, samples or biomarkers that it
 * is about, and its message. {@link Warnings} gathers those of a run. A new warning is a code with
 * its cure, and one call of {@code Warnings.add}.
 *
 * <p>It may use {@code base.choice} and {@code base.json}.
 */
package odpscreen.base.diagnostic;
