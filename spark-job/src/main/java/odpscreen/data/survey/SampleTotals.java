package odpscreen.data.survey;

import java.io.Serializable;
import java.util.stream.IntStream;

/**
 * Each patient's sum over the biomarkers. The whole and the fractional parts are summed apart, both
 * without rounding, so the order of the rows and of the merges changes no bit.
 */
public final class SampleTotals implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Fractions are cut to multiples of 2^-28, of which a double holds the sum of 2^25 exactly. */
  private static final double STEPS = 1 << 28;

  private final double[] wholes;
  private final double[] fractions;

  public SampleTotals(int patients) {
    wholes = new double[patients];
    fractions = new double[patients];
  }

  /**
   * Returns log₂((count + ½) / (total + 1) × 10⁶), where the total is that of the count's sample.
   */
  public static double logCpm(double count, double total) {
    return Math.log((count + 0.5) / (total + 1) * 1e6) / Math.log(2);
  }

  /** Adds one biomarker's values to the totals. A missing value adds nothing. */
  public void add(double[] values) {
    for (int i = 0; i < wholes.length; i++) {
      double value = Double.isNaN(values[i]) ? 0 : values[i];
      double whole = Math.rint(value);
      wholes[i] += whole;
      fractions[i] += Math.rint((value - whole) * STEPS);
    }
  }

  public void merge(SampleTotals other) {
    for (int i = 0; i < wholes.length; i++) {
      wholes[i] += other.wholes[i];
      fractions[i] += other.fractions[i];
    }
  }

  public double[] values() {
    return IntStream.range(0, wholes.length)
        .mapToDouble(i -> wholes[i] + fractions[i] / STEPS)
        .toArray();
  }
}
