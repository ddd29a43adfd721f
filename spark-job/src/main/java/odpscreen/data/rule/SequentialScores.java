package odpscreen.data.rule;

/**
 * The scores of the patients that a rule was trained on.
 *
 * @param blocks each patient's block, from 1
 * @param validationScores by a score trained on the earlier blocks; NaN in the blocks that only
 *     train
 * @param scores by the score that was trained on everybody
 */
public record SequentialScores(int[] blocks, double[] validationScores, double[] scores) {}
