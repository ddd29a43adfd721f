package odpscreen.stats.model;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import odpscreen.base.numeric.Order;

/**
 * Turns censored times into one number a patient, whose mean estimates a measure at a horizon: the
 * measure, plus n times its derivative in the patient's case weight. These are R's {@code
 * survival::pseudo}, and take one pass over the sorted times in each direction.
 *
 * <p>At each distinct time, let Y be the number at risk, a the fraction of them with the event, h
 * the fraction with any ending, and S the chance of no ending before. Both measures come from θ = Σ
 * g·S·a, the Aalen-Johansen estimate with each time counted g times.
 */
public final class PseudoValues {
  /** How a patient's follow-up ended. */
  public enum Ending {
    CENSORED,
    EVENT,
    /** In another way, which rules the event out. */
    COMPETING
  }

  private PseudoValues() {}

  /** For the chance of the event by the horizon. */
  public static double[] risk(double[] time, Ending[] ending, double horizon) {
    return of(time, ending, t -> t <= horizon ? 1 : 0);
  }

  /** For the mean time free of the event, up to the horizon. */
  public static double[] meanTime(double[] time, Ending[] ending, double horizon) {
    double[] lost = of(time, ending, t -> Math.max(0, horizon - t));
    return Arrays.stream(lost).map(value -> horizon - value).toArray();
  }

  private static double[] of(double[] time, Ending[] ending, DoubleUnaryOperator count) {
    int n = time.length;
    int[] order = Order.ascending(time);
    int[] starts =
        IntStream.rangeClosed(0, n)
            .filter(i -> i == 0 || i == n || time[order[i]] != time[order[i - 1]])
            .toArray();
    int times = starts.length - 1;
    double[] g = new double[times];
    double[] a = new double[times];
    double[] h = new double[times];
    // What θ still gains from a time on, for a patient who is at risk then.
    double[] remaining = new double[times + 1];
    for (int j = times - 1; j >= 0; j--) {
      for (int i = starts[j]; i < starts[j + 1]; i++) {
        a[j] += ending[order[i]] == Ending.EVENT ? 1 : 0;
        h[j] += ending[order[i]] == Ending.CENSORED ? 0 : 1;
      }
      a[j] /= n - starts[j];
      h[j] /= n - starts[j];
      g[j] = count.applyAsDouble(time[order[starts[j]]]);
      remaining[j] = g[j] * a[j] + (1 - h[j]) * remaining[j + 1];
    }
    double[] values = new double[n];
    double survival = 1;
    double expected = 0;
    for (int j = 0; j < times; j++) {
      double weight = survival / (n - starts[j]);
      expected += weight * (g[j] * a[j] - h[j] * remaining[j + 1]);
      for (int i = starts[j]; i < starts[j + 1]; i++) {
        double observed =
            switch (ending[order[i]]) {
              case CENSORED -> 0;
              case EVENT -> g[j] - remaining[j + 1];
              case COMPETING -> -remaining[j + 1];
            };
        values[order[i]] = remaining[0] + n * (weight * observed - expected);
      }
      survival *= 1 - h[j];
    }
    return values;
  }
}
