package odpscreen.stats.fdr;

import java.util.stream.IntStream;
import odpscreen.base.numeric.Quantile;

/** The effects on which the prior puts its mass. */
public record Knots(double[] effects, double spacing, double medianSe) {
  /** A fit this many times less precise than the median can't stretch the range. */
  private static final double WILD = 5;

  /** Equally spaced over the estimates' range, less any knot at exactly 0. */
  public static Knots over(double[] beta, double[] se, int count) {
    double medianSe = Quantile.of(se, 0.5);
    double least = Double.POSITIVE_INFINITY;
    double greatest = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < beta.length; k++) {
      if (se[k] <= WILD * medianSe) {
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
