package odpscreen.stats.fdr;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import odpscreen.base.numeric.Order;

/** Turns test statistics into q-values. */
public final class QValues {
  private QValues() {}

  /**
   * Returns the optimal discovery procedure's q-values: for each biomarker, the mean posterior
   * probability of no effect over all biomarkers whose statistic is at least its own.
   */
  static double[] ofOdp(double[] statistic, IntToDoubleFunction probabilityNull) {
    int[] order = Order.descending(statistic);
    double[] q = new double[order.length];
    double sum = 0;
    double runningMax = 0;
    for (int first = 0, next = 0; first < order.length; first = next) {
      do {
        sum += probabilityNull.applyAsDouble(order[next++]);
      } while (next < order.length && statistic[order[next]] == statistic[order[first]]);
      // Rounding must not let a worse biomarker be selected without a better one.
      runningMax = Math.max(runningMax, sum / next);
      for (int rank = first; rank < next; rank++) {
        q[order[rank]] = runningMax;
      }
    }
    return q;
  }

  /**
   * Returns Benjamini and Hochberg's adjusted p-values times π₀: q(i) = π₀·min over j ≥ i of m·p(j)
   * / j, for the m p-values in rising order. A NaN is not counted, and its q is NaN.
   */
  public static double[] ofPValues(double[] p, double nullProportion) {
    return among(counted(p), p, nullProportion);
  }

  private static int counted(double[] p) {
    return (int) Arrays.stream(p).filter(value -> !Double.isNaN(value)).count();
  }

  /**
   * As {@link #ofPValues}, where m is so many tests, and those that are not given have a p of 1.
   */
  static double[] among(int tests, double[] p, double nullProportion) {
    int[] order = Order.ascending(p);
    double[] q = p.clone();
    double runningMin = 1;
    for (int rank = counted(p) - 1; rank >= 0; rank--) {
      runningMin = Math.min(runningMin, p[order[rank]] * tests / (rank + 1));
      q[order[rank]] = nullProportion * runningMin;
    }
    return q;
  }
}
