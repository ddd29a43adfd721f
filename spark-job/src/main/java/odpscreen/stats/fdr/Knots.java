package odpscreen.stats.fdr;

import java.util.stream.IntStream;
import odpscreen.base.numeric.Quantile;

/** The effects on which the prior puts its mass, apart from the null's mass at 0. */
public record Knots(double[] effects, double spacing, double medianSe) {
  /** A fit whose standard error is over this many times the median does not widen the range. */
  private static final double MAX_SE_RATIO = 5;

  /**
   * Spaces the knots equally from the least to the greatest estimate, and drops any at exactly 0.
   */
  public static Knots over(double[] beta, double[] se, int count) {
    double medianSe = Quantile.of(se, 0.5);
    double least = Double.POSITIVE_INFINITY;
    double greatest = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < beta.length; k++) {
      if (se[k] <= MAX_SE_RATIO * medianSe) {
        least = Math.min(least, beta[k]);
        greatest = Math.max(greatest, beta[k]);
      }
    }
    double first = least;
    double last = greatest;
    double spacing = (last - first) / (count - 1);
    double[] effects =
        IntStream.range(0, count)
            .mapToDouble(l -> l == count - 1 ? last : first + l * spacing)
            .filter(effect -> effect != 0)
            .toArray();
    return new Knots(effects, spacing, medianSe);
  }
}
