package odpscreen.base.numeric;

import static odpscreen.base.numeric.Fma.fma;

import java.util.Arrays;

/**
 * The linear hot loops. Java 17 vectorises only element-wise loops that use one index, so sums are
 * unrolled by hand. Each result is a fixed sequence of operations, the same compiled or not.
 */
public final class Vectors {
  /**
   * The JIT vectorises no running sum, but it does {@code sums[i + STRIDE] = sums[i] + term}, which
   * keeps this many side by side.
   */
  static final int STRIDE = 32;

  private static final ThreadLocal<double[]> SUMS = ThreadLocal.withInitial(() -> new double[0]);

  private Vectors() {}

  /** Room to sum n terms so. Its first {@link #STRIDE} numbers stay 0. */
  static double[] partialSums(int n) {
    double[] sums = SUMS.get();
    if (sums.length < n + STRIDE) {
      sums = new double[n + STRIDE];
      SUMS.set(sums);
    }
    return sums;
  }

  static double total(double[] sums, int n) {
    return sum(sums, n, n + STRIDE);
  }

  public static double dot(double[] a, double[] b, int n) {
    return n < 8 * STRIDE ? dot(a, b, 0, n) : stridedDot(a, b, n, partialSums(n));
  }

  private static double stridedDot(double[] a, double[] b, int n, double[] sums) {
    for (int i = 0; i < n; i++) {
      sums[i + STRIDE] = fma(a[i], b[i], sums[i]);
    }
    return total(sums, n);
  }

  /** Σ weight·a². */
  public static double weightedSquares(double[] weight, double[] a, int n) {
    double[] sums = partialSums(n);
    for (int i = 0; i < n; i++) {
      sums[i + STRIDE] = fma(weight[i] * a[i], a[i], sums[i]);
    }
    return total(sums, n);
  }

  public static double dot(double[] a, double[] b, int from, int to) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int i = from;
    for (; i < to - 3; i += 4) {
      s0 += a[i] * b[i];
      s1 += a[i + 1] * b[i + 1];
      s2 += a[i + 2] * b[i + 2];
      s3 += a[i + 3] * b[i + 3];
    }
    for (; i < to; i++) {
      s0 += a[i] * b[i];
    }
    return (s0 + s1) + (s2 + s3);
  }

  public static double sum(double[] a, int n) {
    return sum(a, 0, n);
  }

  public static double sum(double[] a, int from, int to) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int i = from;
    for (; i < to - 3; i += 4) {
      s0 += a[i];
      s1 += a[i + 1];
      s2 += a[i + 2];
      s3 += a[i + 3];
    }
    for (; i < to; i++) {
      s0 += a[i];
    }
    return (s0 + s1) + (s2 + s3);
  }

  /** {@code into[j] = a·columns[j]} for the first {@code count} columns. */
  public static void dots(double[] a, double[][] columns, int count, int n, double[] into) {
    for (int j = 0; j < count; j++) {
      into[j] = dot(a, columns[j], n);
    }
  }

  /** {@code into = Σ factors[j]·columns[j]} over the first {@code count} columns. */
  public static void combine(
      double[][] columns, double[] factors, int count, int n, double[] into) {
    Arrays.fill(into, 0, n, 0);
    addCombination(into, columns, factors, count, n, into);
  }

  /** {@code into = start + Σ factors[j]·columns[j]}; {@code into} may be {@code start}. */
  public static void addCombination(
      double[] start, double[][] columns, double[] factors, int count, int n, double[] into) {
    if (count == 0) {
      System.arraycopy(start, 0, into, 0, n);
    }
    for (int j = 0; j < count; j += 4) {
      double[] sum = j == 0 ? start : into;
      if (j + 1 == count) {
        addScaled(sum, factors[j], columns[j], n, into);
      } else if (j + 2 == count) {
        addTwo(sum, columns, factors, j, n, into);
      } else {
        addFour(sum, columns, factors, j, count - j, n, into);
      }
    }
  }

  /** Adds a constant to a part of an array. */
  public static void shift(double[] a, double constant, int from, int to) {
    for (int i = from; i < to; i++) {
      a[i] += constant;
    }
  }

  /** {@code into = a + factor·b}; {@code into} may be either. */
  public static void addScaled(double[] a, double factor, double[] b, int n, double[] into) {
    for (int i = 0; i < n; i++) {
      into[i] = fma(factor, b[i], a[i]);
    }
  }

  public static void multiply(double[] a, double[] b, int n, double[] into) {
    for (int i = 0; i < n; i++) {
      into[i] = a[i] * b[i];
    }
  }

  public static void scale(double[] a, double factor, int n, double[] into) {
    for (int i = 0; i < n; i++) {
      into[i] = a[i] * factor;
    }
  }

  /** {@code into = max(into, a)}. */
  public static void raiseTo(double[] a, int n, double[] into) {
    for (int i = 0; i < n; i++) {
      into[i] = Math.max(into[i], a[i]);
    }
  }

  /** {@code into[i] = a[places[i]]}. */
  public static void gather(double[] a, int[] places, double[] into) {
    for (int i = 0; i < places.length; i++) {
      into[i] = a[places[i]];
    }
  }

  public static double[] filled(int n, double value) {
    double[] filled = new double[n];
    Arrays.fill(filled, value);
    return filled;
  }

  public static double[] pick(double[] a, int[] places) {
    double[] picked = new double[places.length];
    gather(a, places, picked);
    return picked;
  }

  public static double dot(double[] a, double[] b) {
    return dot(a, b, a.length);
  }

  /** {@code to += factor·b}. */
  public static void add(double[] to, double factor, double[] b) {
    addScaled(to, factor, b, to.length, to);
  }

  public static double[] times(double factor, double[] a) {
    double[] product = new double[a.length];
    scale(a, factor, a.length, product);
    return product;
  }

  public static double[] times(double[] a, double[] b) {
    double[] product = new double[a.length];
    multiply(a, b, a.length, product);
    return product;
  }

  public static double maxAbs(double[] a, int n) {
    double largest = 0;
    for (int i = 0; i < n; i++) {
      double size = Math.abs(a[i]);
      if (size > largest) {
        largest = size;
      }
    }
    return largest;
  }

  private static void addTwo(
      double[] start, double[][] columns, double[] factors, int first, int n, double[] into) {
    double[] b0 = columns[first];
    double[] b1 = columns[first + 1];
    double f0 = factors[first];
    double f1 = factors[first + 1];
    for (int i = 0; i < n; i++) {
      into[i] = fma(f1, b1[i], fma(f0, b0[i], start[i]));
    }
  }

  /** With only three left, the third is repeated with factor 0. */
  private static void addFour(
      double[] start,
      double[][] columns,
      double[] factors,
      int first,
      int left,
      int n,
      double[] into) {
    double[] b0 = columns[first];
    double[] b1 = columns[first + 1];
    double[] b2 = columns[first + 2];
    double[] b3 = left > 3 ? columns[first + 3] : b2;
    double f0 = factors[first];
    double f1 = factors[first + 1];
    double f2 = factors[first + 2];
    double f3 = left > 3 ? factors[first + 3] : 0;
    for (int i = 0; i < n; i++) {
      into[i] = fma(f3, b3[i], fma(f2, b2[i], fma(f1, b1[i], fma(f0, b0[i], start[i]))));
    }
  }
}
