package odpscreen.stats.kernel;

import java.util.Arrays;

/** The sums and the range of a lane array a. Reusable, and not thread-safe. */
public final class Moments {
  static final int LINEAR = 0;
  static final int WEIGHTED_SQUARES = 1;
  static final int SQUARES = 2;
  static final int LEAST = 3;
  static final int GREATEST = 4;

  private final Kernel kernel;
  private final int width;
  private final double[] slots;

  public Moments(Kernel kernel) {
    this.kernel = kernel;
    width = kernel.width();
    slots = new double[(GREATEST + 1) * width];
  }

  /** Takes two columns that all lanes share, as long as there are patients. */
  public Moments of(double[] a, double[] linear, double[] weights) {
    Arrays.fill(slots, 0);
    kernel.inStretches(
        linear.length, (from, to) -> kernel.moments(a, linear, weights, from, to, slots));
    return this;
  }

  /** Σ linear·a. */
  public double linear(int lane) {
    return slots[LINEAR * width + lane];
  }

  /** Σ weights·a². */
  public double weightedSquares(int lane) {
    return slots[WEIGHTED_SQUARES * width + lane];
  }

  /** Σ a². */
  public double squares(int lane) {
    return slots[SQUARES * width + lane];
  }

  /** The least value, or 0 if that is less. */
  public double least(int lane) {
    return slots[LEAST * width + lane];
  }

  /** The greatest value, or 0 if that is greater. */
  public double greatest(int lane) {
    return slots[GREATEST * width + lane];
  }

  public double maxAbs(int lane) {
    return Math.max(-least(lane), greatest(lane));
  }
}
