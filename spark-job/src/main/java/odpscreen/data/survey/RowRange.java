package odpscreen.data.survey;

/**
 * The range of one biomarker's values, and counts of their kinds. If all values are missing, the
 * extremes are infinite. The counts of kinds are 0 for a row with a negative value.
 *
 * @param wholes how many of the positive values are whole numbers
 * @param sum of the positive values
 */
record RowRange(
    int present,
    double least,
    double leastPositive,
    double greatest,
    int zeros,
    int positives,
    int wholes,
    double sum) {
  static RowRange of(double[] values) {
    double least = Double.POSITIVE_INFINITY;
    double greatest = Double.NEGATIVE_INFINITY;
    int present = 0;
    for (double value : values) {
      present += Double.isNaN(value) ? 0 : 1;
      if (value < least) {
        least = value;
      }
      if (value > greatest) {
        greatest = value;
      }
    }
    double leastPositive = Double.POSITIVE_INFINITY;
    int zeros = 0;
    int positives = 0;
    int wholes = 0;
    double sum = 0;
    // A row with negative values holds neither counts nor intensities.
    for (int i = 0; least >= 0 && i < values.length; i++) {
      double value = values[i];
      if (value > 0) {
        leastPositive = value < leastPositive ? value : leastPositive;
        positives++;
        sum += value;
        wholes += value == Math.rint(value) ? 1 : 0;
      } else if (value == 0) {
        zeros++;
      }
    }
    return new RowRange(present, least, leastPositive, greatest, zeros, positives, wholes, sum);
  }

  /** Of hard calls, from how many patients have 0, 1 and 2. */
  static RowRange ofCalls(int[] counts) {
    double leastPositive = counts[1] > 0 ? 1 : counts[2] > 0 ? 2 : Double.POSITIVE_INFINITY;
    int positives = counts[1] + counts[2];
    return new RowRange(
        counts[0] + positives,
        counts[0] > 0 ? 0 : leastPositive,
        leastPositive,
        counts[2] > 0 ? 2 : counts[1] > 0 ? 1 : counts[0] > 0 ? 0 : Double.NEGATIVE_INFINITY,
        counts[0],
        positives,
        positives,
        counts[1] + 2.0 * counts[2]);
  }

  /**
   * Whether a row that is never negative reaches much further above its mean than below, as
   * concentrations do and their logs don't.
   */
  boolean isSkewedRight() {
    double mean = sum / (zeros + positives);
    return !(greatest - mean < 1.5 * (mean - least));
  }
}
