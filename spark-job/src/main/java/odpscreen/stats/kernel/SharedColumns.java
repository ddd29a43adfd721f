package odpscreen.stats.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Some columns that all lanes share, and an intercept for each stratum, cut into the blocks that a
 * {@link Kernel} takes. The patients are cut into stretches whose lanes fit the processor's first
 * cache, so loops that follow each other on one stretch cost about as much as a single loop.
 *
 * <p>Coefficients and sums have a slot for each intercept, and then for each column. Two more hold
 * the coefficients of x, and of x times a multiplier.
 */
public final class SharedColumns {
  private final Kernel kernel;
  private final int size;
  private final ColumnBlock[][] stretches;

  /**
   * Cuts up the columns, without copying them.
   *
   * @param bounds where each intercept's patients start, and then n; empty for no intercept
   * @param intercepts each patient's value in the column of their own intercept
   */
  public SharedColumns(Kernel kernel, int[] bounds, double[] intercepts, List<double[]> columns) {
    this.kernel = kernel;
    int n = intercepts.length;
    int strata = Math.max(0, bounds.length - 1);
    size = strata + columns.size();
    double[] zeros = new double[n];
    List<ColumnBlock[]> all = new ArrayList<>();
    for (int stratum = 0; stratum < Math.max(1, strata); stratum++) {
      List<double[]> own = new ArrayList<>(columns);
      if (strata > 0) {
        own.add(0, intercepts);
      }
      int end = strata > 0 ? bounds[stratum + 1] : n;
      for (int from = strata > 0 ? bounds[stratum] : 0, to; from < end; from = to) {
        to = Math.min(end, from + kernel.stretch());
        all.add(blocks(from, to, own, zeros, strata > 0 ? stratum : -1));
      }
    }
    stretches = all.toArray(ColumnBlock[][]::new);
  }

  /** A block after the first adds to what is there, and the last is filled up with zeros. */
  private ColumnBlock[] blocks(
      int from, int to, List<double[]> columns, double[] zeros, int intercept) {
    int one = size + 2;
    int zero = size + 3;
    ColumnBlock[] blocks = new ColumnBlock[1 + (columns.size() - 1) / ColumnBlock.COLUMNS];
    for (int b = 0; b < blocks.length; b++) {
      double[][] four = {zeros, zeros, zeros, zeros};
      int[] slots = {zero, zero, zero, zero, b == 0 ? xSlot() : one, b == 0 ? productSlot() : zero};
      for (int k = 0, j = b * four.length; k < four.length && j < columns.size(); k++, j++) {
        four[k] = columns.get(j);
        slots[k] = j == 0 && intercept >= 0 ? intercept : size - columns.size() + j;
      }
      blocks[b] =
          new ColumnBlock(
              from,
              to,
              four,
              Math.min(four.length, columns.size() - b * four.length),
              slots,
              b > 0);
    }
    return blocks;
  }

  /** The number of intercepts and columns. */
  public int size() {
    return size;
  }

  public int xSlot() {
    return size;
  }

  public int productSlot() {
    return size + 1;
  }

  /** A lane array of coefficients that are all 0. It serves for sums too. */
  public double[] newSlots() {
    int width = kernel.width();
    double[] slots = new double[(size + 4) * width];
    for (int lane = 0; lane < width; lane++) {
      slots[(size + 2) * width + lane] = 1;
    }
    return slots;
  }

  public int stretches() {
    return stretches.length;
  }

  public int from(int stretch) {
    return stretches[stretch][0].from();
  }

  public int to(int stretch) {
    return stretches[stretch][0].to();
  }

  /** Writes two combinations for one stretch. */
  public void combine(int stretch, double[] multiplier, Combination first, Combination second) {
    for (ColumnBlock block : stretches[stretch]) {
      kernel.combine(block, multiplier, first, second);
    }
  }

  /** The same for all the patients. */
  public void combine(double[] multiplier, Combination first, Combination second) {
    for (int stretch = 0; stretch < stretches.length; stretch++) {
      combine(stretch, multiplier, first, second);
    }
  }

  /** Writes each column's products with two lane arrays. */
  public void dots(double[] a, double[] b, double[] sumsOfA, double[] sumsOfB) {
    dotsOfFirst(size, a, b, sumsOfA, sumsOfB);
  }

  /** The same for at least so many of the first columns. */
  public void dotsOfFirst(int count, double[] a, double[] b, double[] sumsOfA, double[] sumsOfB) {
    Arrays.fill(sumsOfA, 0, size * kernel.width(), 0);
    Arrays.fill(sumsOfB, 0, size * kernel.width(), 0);
    for (ColumnBlock[] blocks : stretches) {
      for (int k = 0; k < blocks.length && k * ColumnBlock.COLUMNS < count; k++) {
        kernel.dots(blocks[k], a, b, sumsOfA, sumsOfB);
      }
    }
  }
}
