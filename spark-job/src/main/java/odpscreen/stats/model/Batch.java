package odpscreen.stats.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import odpscreen.stats.kernel.Kernel;
import odpscreen.stats.kernel.Kernels;
import odpscreen.stats.kernel.Point;

/**
 * The standardised biomarkers that are fitted together, one to a lane. The models that are built on
 * a batch share its buffers, so each one's lane arrays last only until the next one runs. Not
 * thread-safe.
 */
public final class Batch {
  /** The biomarkers as a lane array, for the patients at some indices. */
  private record Layout(int[] indices, double[] lanes) {}

  private final Kernel kernel;
  private final int width;
  private final double[][] values;
  private final double[] maxAbs;
  private final List<Layout> layouts = new ArrayList<>();
  private final double[] residuals;
  private final double[] direction;
  private final double[] informed;
  private int size;

  public Batch(Kernel kernel, int patients) {
    this.kernel = kernel;
    width = kernel.width();
    values = new double[width][patients];
    maxAbs = new double[width];
    residuals = new double[patients * width];
    direction = new double[patients * width];
    informed = new double[patients * width];
  }

  /** For one biomarker at a time. */
  public static Batch single(int patients) {
    return new Batch(Kernels.PLAIN, patients);
  }

  public Kernel kernel() {
    return kernel;
  }

  public int width() {
    return width;
  }

  /** The number of lanes in use, which are the first. */
  public int size() {
    return size;
  }

  public boolean isFull() {
    return size == width;
  }

  public void clear() {
    size = 0;
  }

  /** The buffer for the next biomarker, in the contrast's order. */
  public double[] next() {
    return values[size];
  }

  /** Takes in the biomarker that was written to {@link #next}, given its largest absolute value. */
  public void add(double largest) {
    for (Layout layout : layouts) {
      scatter(values[size], layout.indices(), layout.lanes(), size, width);
    }
    maxAbs[size++] = largest;
  }

  /** Makes a copy of x the only biomarker. */
  public void hold(double[] x, double largest) {
    clear();
    System.arraycopy(x, 0, next(), 0, x.length);
    add(largest);
  }

  private static void scatter(double[] x, int[] indices, double[] lanes, int lane, int width) {
    for (int i = 0, at = lane; i < indices.length; i++, at += width) {
      lanes[at] = x[indices[i]];
    }
  }

  /** One biomarker, in the contrast's order. */
  public double[] values(int lane) {
    return values[lane];
  }

  public double maxAbs(int lane) {
    return maxAbs[lane];
  }

  /** The lane array that will hold the biomarkers added from now on, in a frame's order. */
  public double[] lanesIn(ModelFrame frame) {
    for (Layout layout : layouts) {
      if (Arrays.equals(layout.indices(), frame.indices())) {
        return layout.lanes();
      }
    }
    double[] lanes = new double[frame.size() * width];
    layouts.add(new Layout(frame.indices(), lanes));
    return lanes;
  }

  /** A point on the shared buffers, whose origin is overwritten by its residuals. */
  Point newPoint(double[] x) {
    return newPoint(x, residuals);
  }

  Point newPoint(double[] x, double[] origin) {
    return new Point(
        x,
        origin,
        new double[width],
        direction,
        residuals,
        informed,
        new double[Point.SLOTS * width]);
  }

  /** Copies one lane of a lane array into a plain one, times a factor. */
  public void extract(double[] lanes, int lane, double factor, double[] into) {
    for (int i = 0, at = lane; i < into.length; i++, at += width) {
      into[i] = factor * lanes[at];
    }
  }

  /** Copies a plain array into one lane. */
  public void insert(double[] plain, int lane, double[] lanes) {
    for (int i = 0, at = lane; i < plain.length; i++, at += width) {
      lanes[at] = plain[i];
    }
  }
}
