package odpscreen.base.numeric;

import java.util.Arrays;

/**
 * Sorts indices by their values, like R's {@code order}. The JDK can do that only by boxing them,
 * so this is a radix sort.
 */
public final class Order {
  private static final int BITS = 11;
  private static final int MASK = (1 << BITS) - 1;

  private Order() {}

  /**
   * Returns the indices from the least value to the greatest. The sort is stable, with NaN last.
   */
  public static int[] ascending(double[] values) {
    return sort(values, 1);
  }

  /**
   * Returns the indices from the greatest value to the least. The sort is stable, with NaN last.
   */
  public static int[] descending(double[] values) {
    return sort(values, -1);
  }

  /** Counts how many of the first {@code size} sorted values are less than {@code value}. */
  public static int countBelow(double[] sorted, int size, double value) {
    int low = 0;
    int high = size;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] < value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private static int[] sort(double[] values, double sign) {
    int[] indices = new int[values.length];
    Arrays.setAll(indices, i -> i);
    int[] buffer = new int[values.length];
    char[] digits = new char[values.length];
    for (int shift = 0; shift < Long.SIZE; shift += BITS) {
      int[] starts = new int[MASK + 2];
      for (int i = 0; i < values.length; i++) {
        long bits = Double.doubleToLongBits(sign * values[i] + 0.0);
        digits[i] = (char) (((bits ^ ((bits >> 63) | Long.MIN_VALUE)) >>> shift) & MASK);
        starts[digits[i] + 1]++;
      }
      for (int digit = 0; digit <= MASK; digit++) {
        starts[digit + 1] += starts[digit];
      }
      for (int index : indices) {
        buffer[starts[digits[index]]++] = index;
      }
      int[] sorted = buffer;
      buffer = indices;
      indices = sorted;
    }
    return indices;
  }

  /**
   * The fraction of some sorted values that lie below this one, counting half of those equal to it.
   */
  public static double midRank(double[] sorted, double value) {
    return (countBelow(sorted, sorted.length, value)
            + countBelow(sorted, sorted.length, Math.nextUp(value)))
        / (2.0 * sorted.length);
  }
}
