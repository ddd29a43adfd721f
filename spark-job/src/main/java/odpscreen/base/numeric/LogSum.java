package odpscreen.base.numeric;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Σ weight·log(value), for fixed weights. Values of one weight are multiplied a few at a time, so a
 * randomised trial, which has few weights, takes few logs.
 */
public final class LogSum {
  private static final int LONGEST_RUN = 6;

  private final double[] weight;

  /** The indices whose weight is not 0, by their weight. */
  private final int[] order;

  /** Where each run of one weight starts among them, and then the end. */
  private final int[] runs;

  public LogSum(double[] weight) {
    this.weight = weight;
    int[] sorted = Arrays.stream(Order.ascending(weight)).filter(i -> weight[i] != 0).toArray();
    order = sorted;
    runs =
        IntStream.rangeClosed(0, sorted.length)
            .filter(
                j ->
                    j % LONGEST_RUN == 0
                        || j == sorted.length
                        || weight[sorted[j]] != weight[sorted[j - 1]])
            .toArray();
  }

  /** Each value that has a weight must lie between exp(−110) and exp(110). */
  public double of(double[] values) {
    double logs = 0;
    for (int run = 1; run < runs.length; run++) {
      int first = runs[run - 1];
      double product = values[order[first]];
      if (runs[run] - first == LONGEST_RUN) {
        product *= values[order[first + 1]] * values[order[first + 2]];
        product *= values[order[first + 3]] * values[order[first + 4]] * values[order[first + 5]];
      } else {
        for (int j = first + 1; j < runs[run]; j++) {
          product *= values[order[j]];
        }
      }
      logs += weight[order[first]] * Elementary.log(product);
    }
    return logs;
  }
}
