package odpscreen.base.numeric;

import static odpscreen.base.numeric.Fma.fma;

import java.util.Arrays;

/**
 * Linear algebra on the first n elements of arrays, for the hot loops. Java 17 vectorises only
 * element-wise loops that use one index, so sums are unrolled by hand. Each result comes from a
 * fixed sequence of operations, so it is the same whether the code is interpreted or compiled.
 */
public final class Vectors {
  /**
   * The JIT does not vectorise a running sum, but it does vectorise {@code sums[i + STRIDE] =
   * sums[i] + term}, which keeps this many partial sums.
   */
  static final int STRIDE = 32;

  private static final ThreadLocal<double[]> SUMS = ThreadLocal.withInitial(() -> new double[0]);

  private Vectors() {}

  /**
   * Returns this thread's buffer for a strided sum of n terms. Its first {@link #STRIDE} numbers
   * stay 0.
   */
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

  /** Returns Σ weight·a². */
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

  /** Sets {@code into[j] = a·columns[j]} for the first {@code count} columns. */
  public static void dots(double[] a, double[][] columns, int count, int n, double[] into) {
    for (int j = 0; j < count; j++) {
      into[j] = dot(a, columns[j], n);
    }
  }

  /** Sets {@code into = Σ factors[j]·columns[j]} over the first {@code count} columns. */
  public static void combine(
      double[][] columns, double[] factors, int count, int n, double[] into) {
    Arrays.fill(into, 0, n, 0);
    addCombination(into, columns, factors, count, n, into);
  }

  /** Sets {@code into = start + Σ factors[j]·columns[j]}; {@code into} may be {@code start}. */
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

  /** Sets {@code into = a + factor·b}; {@code into} may be a or b. */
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

  /** Sets {@code into = max(into, a)}, element by element. */
  public static void accumulateMax(double[] a, int n, double[] into) {
    for (int i = 0; i < n; i++) {
      into[i] = Math.max(into[i], a[i]);
    }
  }

  /** Sets {@code into[i] = a[indices[i]]}. */
  public static void gather(double[] a, int[] indices, double[] into) {
    for (int i = 0; i < indices.length; i++) {
      into[i] = a[indices[i]];
    }
  }

  public static double[] filled(int n, double value) {
    double[] filled = new double[n];
    Arrays.fill(filled, value);
    return filled;
  }

  public static double[] pick(double[] a, int[] indices) {
    double[] picked = new double[indices.length];
    gather(a, indices, picked);
    return picked;
  }

  public static double dot(double[] a, double[] b) {
    return dot(a, b, a.length);
  }

  /** Returns the Euclidean length, √(a·a). */
  public static double norm(double[] a) {
    return Math.sqrt(dot(a, a));
  }

  /** Sets {@code to += factor·b}. */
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

  /** Adds four columns in one pass. If only three remain, the third is repeated with factor 0. */
  private static void addFour(
      double[] start,
      double[][] columns,
      double[] factors,
      int first,
      int remaining,
      int n,
      double[] into) {
    double[] b0 = columns[first];
    double[] b1 = columns[first + 1];
    double[] b2 = columns[first + 2];
    double[] b3 = remaining > 3 ? columns[first + 3] : b2;
    double f0 = factors[first];
    double f1 = factors[first + 1];
    double f2 = factors[first + 2];
    double f3 = remaining > 3 ? factors[first + 3] : 0;
    for (int i = 0; i < n; i++) {
      into[i] = fma(f3, b3[i], fma(f2, b2[i], fma(f1, b1[i], fma(f0, b0[i], start[i]))));
    }
  }
}
