package odpscreen.data.result;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import odpscreen.error.InputException;

/** Where each block's biomarkers stand among all, and among the fitted ones. */
public final class BlockIndex implements Serializable {
  private static final long serialVersionUID = 1L;

  private final long[] orders;
  private final int[] firstRows;
  private final int[] firstFitted;

  /** From each block's {@link #entry}, in any order. */
  public BlockIndex(List<long[]> entries) {
    List<long[]> sorted =
        entries.stream()
            .filter(entry -> entry[1] > 0)
            .sorted(Comparator.comparingLong(entry -> entry[0]))
            .toList();
    orders = sorted.stream().mapToLong(entry -> entry[0]).toArray();
    firstRows = new int[orders.length + 1];
    firstFitted = new int[orders.length + 1];
    for (int block = 0; block < orders.length; block++) {
      if (block > 0 && orders[block] == orders[block - 1]) {
        throw new IllegalStateException("Two blocks have the order " + orders[block]);
      }
      firstRows[block + 1] = Math.toIntExact(firstRows[block] + sorted.get(block)[1]);
      firstFitted[block + 1] = Math.toIntExact(firstFitted[block] + sorted.get(block)[2]);
    }
  }

  public static long[] entry(BlockFits fits) {
    return new long[] {fits.order(), fits.size(), fits.fitted()};
  }

  public int blocks() {
    return orders.length;
  }

  public int rows() {
    return firstRows[orders.length];
  }

  public int fitted() {
    return firstFitted[orders.length];
  }

  /** A block's number. It must be as first seen, also if it was read again after a failure. */
  public int blockOf(BlockFits fits) {
    int block = Arrays.binarySearch(orders, fits.order());
    if (block < 0
        || fits.size() != firstRows[block + 1] - firstRows[block]
        || fits.fitted() != firstFitted[block + 1] - firstFitted[block]) {
      throw new InputException(
          "The biomarkers changed while they were being read. Run again on an input that stays as it is.");
    }
    return block;
  }

  public int blockOfRow(int row) {
    int found = Arrays.binarySearch(firstRows, row);
    return found >= 0 ? found : -found - 2;
  }

  public long order(int block) {
    return orders[block];
  }

  public int firstRow(int block) {
    return firstRows[block];
  }

  public int firstFitted(int block) {
    return firstFitted[block];
  }
}
