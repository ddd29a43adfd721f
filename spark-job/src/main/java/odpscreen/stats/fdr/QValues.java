package odpscreen.stats.fdr;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import odpscreen.base.numeric.Order;

/** From statistics to q-values. */
public final class QValues {
  private QValues() {}

  /**
   * The mean posterior null probability over all biomarkers whose statistic is at least one's own.
   */
  public static double[] ofOdp(double[] statistic, IntToDoubleFunction probabilityNull) {
    int[] order = Order.descending(statistic);
    double[] q = new double[order.length];
    double sum = 0;
    double highest = 0;
    for (int first = 0, next = 0; first < order.length; first = next) {
      do {
        sum += probabilityNull.applyAsDouble(order[next++]);
      } while (next < order.length && statistic[order[next]] == statistic[order[first]]);
      // Rounding must not let a worse biomarker be selected without a better one.
      highest = Math.max(highest, sum / next);
      for (int place = first; place < next; place++) {
        q[order[place]] = highest;
      }
    }
    return q;
  }

  /** π₀ times Benjamini and Hochberg's adjusted p-values. A NaN stays one, and isn't counted. */
  public static double[] ofPValues(double[] p, double nullShare) {
    int[] order = Order.ascending(p);
    int tested = (int) Arrays.stream(p).filter(value -> !Double.isNaN(value)).count();
    double[] q = p.clone();
    double least = 1;
    for (int place = tested - 1; place >= 0; place--) {
      least = Math.min(least, p[order[place]] * tested / (place + 1));
      q[order[place]] = nullShare * least;
    }
    return q;
  }
}
