package odpscreen.stats.rule;

import odpscreen.data.rule.Signature;
import odpscreen.stats.model.EffectLine;
import org.jspecify.annotations.Nullable;

/**
 * The rule that advises one validation block. Its score was trained on the blocks before it, and
 * its line was fitted to the other validation blocks.
 *
 * @param signature null where the blocks before it allow no score, so that everybody scores 0
 * @param sign +1 where a positive effect on the linear predictor is a benefit, else −1
 * @param patients how many the block has
 */
public record BlockRule(@Nullable Signature signature, EffectLine line, int sign, int patients) {
  public boolean advisesTreated(double score) {
    return sign * line.at(score) > 0;
  }
}
