package odpscreen.data.result;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import odpscreen.error.InputException;

/** Where each tile's biomarkers come among all biomarkers, and among the fitted ones. */
public final class TileIndex implements Serializable {
  private static final long serialVersionUID = 1L;

  private final long[] orders;
  private final int[] firstRows;
  private final int[] firstFitted;

  /** Takes each tile's {@link #entry}, in any order. */
  public TileIndex(List<long[]> entries) {
    List<long[]> sorted =
        entries.stream()
            .filter(entry -> entry[1] > 0)
            .sorted(Comparator.comparingLong(entry -> entry[0]))
            .toList();
    orders = sorted.stream().mapToLong(entry -> entry[0]).toArray();
    firstRows = new int[orders.length + 1];
    firstFitted = new int[orders.length + 1];
    for (int tile = 0; tile < orders.length; tile++) {
      if (tile > 0 && orders[tile] == orders[tile - 1]) {
        throw new IllegalStateException("Two tiles have the order " + orders[tile]);
      }
      firstRows[tile + 1] = Math.toIntExact(firstRows[tile] + sorted.get(tile)[1]);
      firstFitted[tile + 1] = Math.toIntExact(firstFitted[tile] + sorted.get(tile)[2]);
    }
  }

  /** A tile's order, its number of biomarkers, and how many of them were fitted. */
  public static long[] entry(TileStatistics statistics) {
    return new long[] {statistics.order(), statistics.size(), statistics.fitted()};
  }

  public int tiles() {
    return orders.length;
  }

  public int rows() {
    return firstRows[orders.length];
  }

  public int fitted() {
    return firstFitted[orders.length];
  }

  /**
   * A tile's number. Its counts must be as first seen, also if it was read again after a failure.
   */
  public int tileOf(TileStatistics statistics) {
    int tile = Arrays.binarySearch(orders, statistics.order());
    if (tile < 0
        || statistics.size() != firstRows[tile + 1] - firstRows[tile]
        || statistics.fitted() != firstFitted[tile + 1] - firstFitted[tile]) {
      throw new InputException(
          "The biomarkers changed while they were being read. Run again on an input that stays as it is.");
    }
    return tile;
  }

  public int tileOfRow(int row) {
    int found = Arrays.binarySearch(firstRows, row);
    return found >= 0 ? found : -found - 2;
  }

  public long order(int tile) {
    return orders[tile];
  }

  public int firstRow(int tile) {
    return firstRows[tile];
  }

  public int firstFitted(int tile) {
    return firstFitted[tile];
  }
}
