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

  /**
   * Returns the value that would stand at a place if these, none of them NaN, were sorted. It
   * reorders them. This is Hoare's selection, which stays fast among many equal values.
   */
  public static double select(double[] values, int place) {
    for (int low = 0, high = values.length - 1; low < high; ) {
      double pivot = values[place];
      int left = low;
      int right = high;
      while (left <= right) {
        while (values[left] < pivot) {
          left++;
        }
        while (pivot < values[right]) {
          right--;
        }
        if (left <= right) {
          double swapped = values[left];
          values[left++] = values[right];
          values[right--] = swapped;
        }
      }
      low = right < place ? left : low;
      high = place < left ? right : high;
    }
    return values[place];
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
    long differing = 0;
    for (double value : values) {
      differing |= key(sign * value) ^ key(sign * values[0]);
    }
    int[] buffer = new int[values.length];
    char[] digits = new char[values.length];
    for (int shift = 0; shift < Long.SIZE; shift += BITS) {
      if (((differing >>> shift) & MASK) == 0) {
        continue;
      }
      int[] starts = new int[MASK + 2];
      for (int i = 0; i < values.length; i++) {
        digits[i] = (char) ((key(sign * values[i]) >>> shift) & MASK);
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

  /** Bits that rise, unsigned, as the value does. */
  private static long key(double value) {
    long bits = Double.doubleToLongBits(value + 0.0);
    return bits ^ ((bits >> 63) | Long.MIN_VALUE);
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
