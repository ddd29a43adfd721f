/**
 * Trains, validates and computes the score of a treatment rule, as docs/rule.md describes.
 *
 * <p>{@link Training} has a {@link MarginalLearner} or a {@link JointLearner} weigh the biomarkers
 * for several sets of patients at once. {@link SequentialRule} validates those scores block by
 * block with {@link ScoreValidation}, and finds their gain from the patients' {@link Benefits}. To
 * score patients, {@link NamedRows} keeps a rule's rows of a matrix, {@link Alignment} matches them
 * to its terms, and {@link ScoreSums} adds them up.
 *
 * <p>It may use {@code data}, the interface of {@code engine}, and the models, tests and mixtures
 * of {@code stats}.
 */
package odpscreen.stats.rule;
