package odpscreen.base.numeric;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Shortens long vectors so that the cosines between them are nearly kept, however skewed or sparse
 * they are. Each block of a vector gets random signs, Hadamard's transform and random signs again,
 * and the blocks are added up. A vector of one block keeps its cosines exactly. Not thread-safe.
 */
public final class Sketcher {
  public static final int LENGTH = 512;

  /**
   * A sketch's cosine is like a correlation among {@link #LENGTH} pairs. For a true 0.5, this is
   * 6.6 standard errors on Fisher's scale, which is passed with a chance under 1e-10.
   */
  private static final double ERROR_AT_A_HALF = 0.25;

  private static final double ROUNDING = 1e-9;

  private final double[] signsBefore;
  private final double[] signsAfter;
  private final double[] block = new double[LENGTH];

  /** The signs depend on nothing but the vectors' length. */
  public Sketcher(int n) {
    SplittableRandom random = new SplittableRandom(n);
    signsBefore = random.doubles(n).map(u -> u < 0.5 ? 1 : -1).toArray();
    signsAfter = random.doubles(n + LENGTH).map(u -> u < 0.5 ? 1 : -1).toArray();
  }

  /** The least cosine of the sketches of two vectors whose own is at least 0.5. */
  public static double leastCosineOfAHalf(int n) {
    return 0.5 - (n <= LENGTH ? ROUNDING : ERROR_AT_A_HALF);
  }

  /** Returns a vector of norm 1. */
  public double[] sketch(double[] x) {
    double[] sum = new double[LENGTH];
    for (int from = 0; from < x.length; from += LENGTH) {
      int length = Math.min(LENGTH, x.length - from);
      for (int i = 0; i < length; i++) {
        block[i] = signsBefore[from + i] * x[from + i];
      }
      Arrays.fill(block, length, LENGTH, 0);
      hadamard(block);
      for (int i = 0; i < LENGTH; i++) {
        sum[i] += signsAfter[from + i] * block[i];
      }
    }
    return Vectors.times(1 / Vectors.norm(sum), sum);
  }

  private static void hadamard(double[] values) {
    for (int span = 1; span < LENGTH; span *= 2) {
      for (int pair = 0; pair < LENGTH / 2; pair++) {
        int first = pair + (pair & -span);
        double a = values[first];
        double b = values[first + span];
        values[first] = a + b;
        values[first + span] = a - b;
      }
    }
  }
}
