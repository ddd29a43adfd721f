/**
 * The short results that the commands print, and save as {@code summary.txt}.
 *
 * <p>{@link TerminalSummary} renders a screen, {@link RuleText} a rule's run and {@link StudyText}
 * a repeated study. {@link TerminalText} wraps and colours lines, and {@link TextLayout} measures
 * text in terminal cells.
 *
 * <p>It may use {@code report}, {@code data} and {@code stats}.
 */
package odpscreen.report.terminal;
