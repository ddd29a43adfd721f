/**
 * Trains, validates and computes the score of a treatment rule, as docs/rule.md describes.
 *
 * <p>{@link Training} weighs the biomarkers for several sets of patients in one pass, and {@link
 * SequentialRule} validates those scores block by block with {@link ScoreValidation}. To score
 * patients, {@link NamedRows} keeps a rule's rows of a matrix, {@link Alignment} matches them to
 * its terms, and {@link ScoreSums} adds them up.
 *
 * <p>It may use {@code data}, the interface of {@code engine}, and the models, tests and mixtures
 * of {@code stats}.
 */
package odpscreen.stats.rule;
