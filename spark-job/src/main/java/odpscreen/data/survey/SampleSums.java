package odpscreen.data.survey;

import java.io.Serializable;
import odpscreen.base.numeric.Vectors;

/**
 * What some rows show of each sample. All sums are of whole numbers, so the order of the rows and
 * of the merges changes no bit.
 *
 * <p>The sketch stands in for a sample's whole profile: each row adds its standardised values, with
 * a sign, to one of a few buckets that its name chooses. Distances between samples survive that
 * (the count sketch), at the cost of one addition a value.
 */
final class SampleSums implements Serializable {
  private static final long serialVersionUID = 1L;

  /**
   * A standardised value counts in steps of 1/32, and as at most 4, so that no single biomarker
   * decides.
   */
  static final int STEPS = 32;

  private static final int FARTHEST = 4 * STEPS;

  /** A logarithm to base 2 counts in steps of 1/256. */
  static final int LOG_STEPS = 256;

  private static final int LOG_SHIFT = 52 - 8;

  /** A row that is never negative and passes this is no logarithm, and is standardised as one. */
  private static final double LARGEST_LOG = 50;

  final int[] present;

  /** In how many rows a sample has another value than most samples do. */
  final int[] telling;

  /** The sums of the squared standardised values, and how many there are. */
  final long[] squares;

  final int[] squared;

  /**
   * The sums of log |value| less its row's mean, over the measurements that are not 0, and how many
   * there are.
   */
  final long[] magnitudes;

  final int[] sized;

  final double[] least;
  final double[] greatest;
  final int[][] sketch;

  final BaselineEvidence baseline = new BaselineEvidence();

  long rows;
  long varyingRows;

  SampleSums(int samples) {
    present = new int[samples];
    telling = new int[samples];
    squares = new long[samples];
    squared = new int[samples];
    magnitudes = new long[samples];
    sized = new int[samples];
    least = Vectors.filled(samples, Double.POSITIVE_INFINITY);
    greatest = Vectors.filled(samples, Double.NEGATIVE_INFINITY);
    sketch = new int[buckets(samples)][samples];
  }

  /** Fewer for many samples, where every task's sketch would else be larger than its rows. */
  private static int buckets(int samples) {
    return samples <= 10_000 ? 64 : samples <= 50_000 ? 32 : 16;
  }

  static long bytes(int samples) {
    return (48 + (long) Integer.BYTES * buckets(samples)) * samples;
  }

  /**
   * Writes a row's standardised values into {@code z}, with 0 for a missing one, and returns how
   * many it has; 0 if they don't vary.
   */
  static int standardise(double[] values, RowRange range, double[] z) {
    if (!(range.least() < range.greatest())) {
      return 0;
    }
    boolean unlogged = range.least() >= 0 && range.greatest() > LARGEST_LOG;
    double origin = unlogged ? roughLog(1 + range.least()) : range.least();
    double sum = 0;
    double sumOfSquares = 0;
    int count = 0;
    for (int i = 0; i < values.length; i++) {
      if (!Double.isNaN(values[i])) {
        double shifted = (unlogged ? roughLog(1 + values[i]) : values[i]) - origin;
        z[i] = shifted;
        sum += shifted;
        sumOfSquares += shifted * shifted;
        count++;
      }
    }
    double mean = sum / count;
    double inverseSd = 1 / Math.sqrt(sumOfSquares / count - mean * mean);
    for (int i = 0; i < values.length; i++) {
      z[i] = Double.isNaN(values[i]) ? 0 : (z[i] - mean) * inverseSd;
    }
    return inverseSd > 0 && inverseSd < Double.POSITIVE_INFINITY ? count : 0;
  }

  /**
   * A positive number's bits rise as its logarithm does, to within 0.09 in base 2, and cost
   * nothing.
   */
  private static double roughLog(double value) {
    return (double) Double.doubleToRawLongBits(value);
  }

  /**
   * The value that over half of these have, if any does, and else one of the others (Boyer and
   * Moore's vote).
   */
  static double majority(double[] values) {
    double leader = Double.NaN;
    int lead = 0;
    for (double value : values) {
      if (!Double.isNaN(value)) {
        leader = lead == 0 ? value : leader;
        lead += value == leader ? 1 : -1;
      }
    }
    return leader;
  }

  /** Adds what any row shows, also one that doesn't vary. */
  void addValues(double[] values) {
    rows++;
    for (int i = 0; i < values.length; i++) {
      double value = values[i];
      present[i] += Double.isNaN(value) ? 0 : 1;
      if (value < least[i]) {
        least[i] = value;
      }
      if (value > greatest[i]) {
        greatest[i] = value;
      }
    }
  }

  /** Adds a row that varies, given its standardised values and the hash of its name. */
  void addProfile(double[] values, double[] z, long hash) {
    varyingRows++;
    double usual = majority(values);
    int[] bucket = sketch[(int) ((hash >>> 32) % sketch.length)];
    int sign = hash < 0 ? -1 : 1;
    for (int i = 0; i < values.length; i++) {
      if (!Double.isNaN(values[i])) {
        int steps = Math.max(-FARTHEST, Math.min(FARTHEST, (int) (z[i] * STEPS)));
        bucket[i] += sign * steps;
        squares[i] += (long) steps * steps;
        squared[i]++;
        telling[i] += values[i] == usual ? 0 : 1;
      }
    }
  }

  /** Adds the sizes of a row of measurements. */
  void addMagnitudes(double[] values) {
    long sum = 0;
    int count = 0;
    for (double value : values) {
      if (Math.abs(value) > 0) {
        sum += logSteps(value);
        count++;
      }
    }
    long mean = sum / Math.max(1, count);
    for (int i = 0; i < values.length; i++) {
      if (Math.abs(values[i]) > 0) {
        magnitudes[i] += logSteps(values[i]) - mean;
        sized[i]++;
      }
    }
  }

  private static long logSteps(double value) {
    return Double.doubleToRawLongBits(Math.abs(value)) >> LOG_SHIFT;
  }

  SampleSums merge(SampleSums other) {
    for (int i = 0; i < present.length; i++) {
      present[i] += other.present[i];
      telling[i] += other.telling[i];
      squares[i] += other.squares[i];
      squared[i] += other.squared[i];
      magnitudes[i] += other.magnitudes[i];
      sized[i] += other.sized[i];
      least[i] = Math.min(least[i], other.least[i]);
      greatest[i] = Math.max(greatest[i], other.greatest[i]);
    }
    for (int bucket = 0; bucket < sketch.length; bucket++) {
      for (int i = 0; i < present.length; i++) {
        sketch[bucket][i] += other.sketch[bucket][i];
      }
    }
    baseline.merge(other.baseline);
    rows += other.rows;
    varyingRows += other.varyingRows;
    return this;
  }
}
