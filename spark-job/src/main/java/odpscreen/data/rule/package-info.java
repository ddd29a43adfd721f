/**
 * A treatment rule, and what it says of patients, as plain data.
 *
 * <p>A {@link Rule} has a {@link Signature}, which is a score over {@link Term}s, a {@link
 * Validation} and perhaps a {@link Threshold}. {@link RuleFormat} reads and writes it as {@code
 * rule.json}, a released format. A {@link Prediction} holds new patients' scores, and an {@link
 * Evaluation} the patients on whom a score was tested.
 *
 * <p>It may use {@code data.patient} and {@code data.tile}.
 */
package odpscreen.data.rule;
