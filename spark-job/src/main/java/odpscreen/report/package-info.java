/**
 * What a result means, in words and figures that no medium is tied to.
 *
 * <p>Start at {@link ScreenReport}, the facts of a screen that every output gives, or at {@link
 * Performance} for those of a rule. {@link Verdict} and {@link RuleVerdict} conclude, {@link
 * Wording} has the user's own words, and {@link MethodsText} the paragraph for a manuscript. The
 * subpackages {@code terminal}, {@code page} and {@code table} render these as text and tables.
 *
 * <p>It may use {@code data}, {@code stats} and {@code report.plot}, and writes no file.
 */
package odpscreen.report;
