package odpscreen.report.plot;

import java.util.Arrays;

/** Counts in equal bins from {@code low} to {@code high}, the outer bins taking the rest. */
public record Histogram(double low, double high, int[] counts) {
  public static Histogram empty(double low, double high, int bins) {
    return new Histogram(low, high, new int[bins]);
  }

  /** Counts a value, unless it is NaN. */
  public void add(double value) {
    if (!Double.isNaN(value)) {
      counts[bin(value)]++;
    }
  }

  int bin(double value) {
    return Math.max(0, Math.min(counts.length - 1, (int) ((value - low) / width())));
  }

  public double width() {
    return (high - low) / counts.length;
  }

  public int total() {
    return Arrays.stream(counts).sum();
  }

  /**
   * Returns the values at these rising ranks, from 0, as if each bin's values were evenly spaced. A
   * rank past the last gives NaN.
   */
  double[] valuesAt(int[] ranks) {
    double[] values = new double[ranks.length];
    int bin = 0;
    int before = 0;
    for (int i = 0; i < ranks.length; i++) {
      while (bin < counts.length && before + counts[bin] <= ranks[i]) {
        before += counts[bin++];
      }
      values[i] =
          bin == counts.length
              ? Double.NaN
              : low + width() * (bin + (ranks[i] - before + 0.5) / counts[bin]);
    }
    return values;
  }
}
