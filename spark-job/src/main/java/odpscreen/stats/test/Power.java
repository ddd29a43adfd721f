package odpscreen.stats.test;

import java.util.Arrays;
import java.util.function.IntPredicate;
import odpscreen.base.numeric.Quantile;
import odpscreen.data.result.Column;
import odpscreen.data.result.DetectableEffect;
import odpscreen.data.result.SummaryStatistics;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.jspecify.annotations.Nullable;

/**
 * Works out the effect that a study could have found.
 *
 * <p>Alone among m tests, a finding needs a z-score beyond the two-sided level fdr / m, and so an
 * expected score t that is 0.84 more. An effect δ has the score λ = δ·sqrt(I) while it is small,
 * with I the median information for one standard deviation. A large one also adds to the noise, and
 * its score is about λ / sqrt(1 + c·λ² / N), where N is the count that limits the model.
 */
public final class Power {
  public static final double WANTED = 0.8;

  /** The c above, chosen so that simulated trials of each outcome come near the power. */
  private static final double ADDED_NOISE = 1.3;

  private Power() {}

  /** Returns null where no biomarker has a score. */
  public static @Nullable DetectableEffect detectable(
      SummaryStatistics table, double fdr, int limitingCount) {
    int[] tested = table.rowsWith(Column.Z_SCORE);
    IntPredicate counted = row -> table.value(Column.EFFECT_UNIT, row) == 1;
    return detectable(
        Arrays.stream(tested)
            .mapToDouble(
                row ->
                    informationPerSd(
                        table.value(Column.Z_SCORE, row),
                        table.value(Column.INFORMATION, row),
                        counted.test(row),
                        table.value(Column.SD, row)))
            .toArray(),
        Arrays.stream(tested).filter(counted).count(),
        fdr,
        limitingCount);
  }

  /** A score of exactly 0 is no evidence, and has none. */
  public static double informationPerSd(double z, double information, boolean perUnit, double sd) {
    return z == 0 ? 0 : information / (perUnit ? sd * sd : 1);
  }

  /**
   * Returns null where no test has any information.
   *
   * @param tests each one's information for one standard deviation
   * @param counted how many of them are of biomarkers that are 0, 1 or 2
   */
  public static @Nullable DetectableEffect detectable(
      double[] tests, long counted, double fdr, int limitingCount) {
    double[] information = Arrays.stream(tests).filter(one -> one > 0).toArray();
    if (information.length == 0) {
      return null;
    }
    NormalDistribution normal = new NormalDistribution(null, 0, 1);
    double needed =
        Math.pow(
            normal.inverseCumulativeProbability(WANTED)
                - normal.inverseCumulativeProbability(fdr / tests.length / 2),
            2);
    double left = Math.max(0, 1 - ADDED_NOISE * needed / limitingCount);
    return new DetectableEffect(
        Math.sqrt(needed / left / Quantile.of(information, 0.5)), 2 * counted > tests.length);
  }
}
