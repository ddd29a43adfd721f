package odpscreen.base.numeric;

/**
 * What {@link Vectors} does, in single precision. No operation is fused, so every processor agrees.
 */
public final class Floats {
  /** As many bytes as {@link Vectors#STRIDE} doubles. */
  private static final int STRIDE = 2 * Vectors.STRIDE;

  private Floats() {}

  public static float[] of(double[] values) {
    float[] rounded = new float[values.length];
    for (int i = 0; i < values.length; i++) {
      rounded[i] = (float) values[i];
    }
    return rounded;
  }

  /** Makes the buffer that {@link #dot} needs for n terms. */
  public static float[] partialSums(int n) {
    return new float[n + STRIDE];
  }

  public static double dot(float[] a, float[] b, int n, float[] sums) {
    for (int i = 0; i < n; i++) {
      sums[i + STRIDE] = a[i] * b[i] + sums[i];
    }
    double total = 0;
    for (int i = n; i < n + STRIDE; i += 4) {
      total += (sums[i] + sums[i + 1]) + (sums[i + 2] + sums[i + 3]);
    }
    return total;
  }
}
