package odpscreen.report.plot;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.apache.commons.math3.special.Erf;

/** Sorted z-scores against normal quantiles, with the middle 95% of the redraws at each rank. */
public record QuantileBand(double[] expected, double[] observed, double[] low, double[] high) {
  /** The least gap between two plotted normal quantiles; in the tails every rank is that far. */
  private static final double SPACING = 0.02;

  /**
   * Only some ranks are kept, both ends among them.
   *
   * @param observed fine enough that a bin is far less than a pixel
   */
  public static QuantileBand of(Histogram observed, List<Histogram> redraws) {
    int n = observed.total();
    int[] ranks = spacedRanks(n);
    double[][] redrawn =
        redraws.stream().map(redraw -> redraw.valuesAt(ranks)).toArray(double[][]::new);
    double[] expected = new double[ranks.length];
    double[] low = new double[ranks.length];
    double[] high = new double[ranks.length];
    double[] sorted = new double[redrawn.length];
    // With 199 redraws the limits are the 5th from each end, which a 200th passes with chance 5%.
    int outside = Math.max(0, (redrawn.length + 1) / 40 - 1);
    for (int i = 0; i < ranks.length; i++) {
      for (int redraw = 0; redraw < redrawn.length; redraw++) {
        sorted[redraw] = redrawn[redraw][i];
      }
      Arrays.sort(sorted);
      expected[i] = normalQuantile(ranks[i], n);
      low[i] = sorted[outside];
      high[i] = sorted[sorted.length - 1 - outside];
    }
    return new QuantileBand(expected, observed.valuesAt(ranks), low, high);
  }

  private static int[] spacedRanks(int n) {
    Set<Integer> ranks = new TreeSet<>();
    for (int rank = 0; 2 * rank < n; ) {
      ranks.add(rank);
      ranks.add(n - 1 - rank);
      // The normal density turns a step in the quantile into one in the rank.
      rank += Math.max(1, (int) (n * SPACING * ZMixture.normalDensity(normalQuantile(rank, n))));
    }
    return ranks.stream().mapToInt(Integer::intValue).toArray();
  }

  private static double normalQuantile(int rank, int n) {
    return Math.sqrt(2) * Erf.erfInv(2 * (rank + 0.5) / n - 1);
  }
}
