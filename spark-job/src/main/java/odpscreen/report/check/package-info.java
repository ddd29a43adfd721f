/**
 * Turns the statistics' numbers into refusals and warnings, so that {@code stats} words none.
 *
 * <p>A pipeline calls a check after each step: {@link PropensityChecks} for the weights, {@link
 * ScreenChecks} for a screen, {@link OutcomeChecks} for its outcome, {@link FindingChecks} for what
 * it finds, {@link RuleChecks} for training and validating a rule, and {@link PredictionChecks} for
 * applying one. A check throws an input error, or adds a diagnostic.
 *
 * <p>It may use {@code data} and {@code stats}, and of {@code report} only {@code outcome}.
 */
package odpscreen.report.check;
