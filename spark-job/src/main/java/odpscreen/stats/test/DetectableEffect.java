package odpscreen.stats.test;

import java.util.Arrays;
import java.util.function.IntPredicate;
import odpscreen.base.numeric.Quantile;
import odpscreen.data.result.Column;
import odpscreen.data.result.SummaryStatistics;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.jspecify.annotations.Nullable;

/**
 * The interaction that a study would have found four times in five, had one typical biomarker alone
 * had it.
 *
 * <p>Alone among m tests, a finding needs a z-score beyond the two-sided level fdr / m, and so an
 * expected score t that is 0.84 more. An effect δ has the score λ = δ·sqrt(I) while it is small,
 * with I the median information for one standard deviation. A large one also adds to the noise, and
 * its score is about λ / sqrt(1 + c·λ² / N), where N is the count that limits the model.
 *
 * @param perSd on the scale of the linear predictor; infinite where no effect is large enough
 * @param counted whether most biomarkers are 0, 1 or 2, and so have their effects for one unit
 */
public record DetectableEffect(double perSd, boolean counted) {
  public static final double POWER = 0.8;

  /** The c above, chosen so that simulated trials of each outcome come near the power. */
  private static final double ADDED_NOISE = 1.3;

  /** Returns null where no biomarker has a score. */
  public static @Nullable DetectableEffect of(
      SummaryStatistics table, double fdr, int limitingCount) {
    int[] tested = table.rowsWith(Column.Z_SCORE);
    IntPredicate counted = row -> table.value(Column.EFFECT_UNIT, row) == 1;
    double[] information =
        Arrays.stream(tested)
            .filter(row -> table.value(Column.Z_SCORE, row) != 0)
            .mapToDouble(
                row ->
                    table.value(Column.INFORMATION, row)
                        / (counted.test(row) ? Math.pow(table.value(Column.SD, row), 2) : 1))
            .toArray();
    if (information.length == 0) {
      return null;
    }
    NormalDistribution normal = new NormalDistribution(null, 0, 1);
    double needed =
        Math.pow(
            normal.inverseCumulativeProbability(POWER)
                - normal.inverseCumulativeProbability(fdr / tested.length / 2),
            2);
    double left = Math.max(0, 1 - ADDED_NOISE * needed / limitingCount);
    return new DetectableEffect(
        Math.sqrt(needed / left / Quantile.of(information, 0.5)),
        2 * Arrays.stream(tested).filter(counted).count() > tested.length);
  }
}
