package odpscreen.base.numeric;

import java.util.Arrays;

/** Sorts places by a number without boxing them, which the JDK can't. */
public final class Order {
  private static final int BITS = 11;
  private static final int MASK = (1 << BITS) - 1;

  private Order() {}

  /** The places of the values from least to greatest, ties in their own order, and NaN last. */
  public static int[] ascending(double[] values) {
    return sort(values, 1);
  }

  /** The places of the values from greatest to least, ties in their own order, and NaN last. */
  public static int[] descending(double[] values) {
    return sort(values, -1);
  }

  /** How many of the first {@code size} values, which rise, are less than this one. */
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
    int[] places = new int[values.length];
    Arrays.setAll(places, i -> i);
    int[] spare = new int[values.length];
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
      for (int place : places) {
        spare[starts[digits[place]]++] = place;
      }
      int[] sorted = spare;
      spare = places;
      places = sorted;
    }
    return places;
  }
}
