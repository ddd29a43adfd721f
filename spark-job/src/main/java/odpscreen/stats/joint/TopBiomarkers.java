package odpscreen.stats.joint;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import odpscreen.base.numeric.Vectors;
import odpscreen.data.tile.Address;

/**
 * The strongest of the biomarkers that are offered. Ties go to the earlier in the input, so that
 * partitioning can't change which are kept. It is a few arrays, which travel quickly.
 */
final class TopBiomarkers implements Serializable {
  private static final long serialVersionUID = 1L;

  static final int ENTRY_BYTES = Long.BYTES + Integer.BYTES + Double.BYTES;

  private final int capacity;
  private long[] tiles = {};
  private int[] rows = {};
  private double[] strengths = {};
  private int size;
  private int offered;

  /** A weaker biomarker can no longer make the list. */
  private double cutoff;

  TopBiomarkers(int capacity) {
    this.capacity = capacity;
  }

  void offer(long tile, int row, double strength) {
    offered++;
    add(tile, row, strength);
  }

  /** How many were offered, here and to the lists that were merged into this one. */
  int offered() {
    return offered;
  }

  TopBiomarkers merge(TopBiomarkers other) {
    offered += other.offered;
    for (int i = 0; i < other.size; i++) {
      add(other.tiles[i], other.rows[i], other.strengths[i]);
    }
    return this;
  }

  /** Lists the biomarkers, the strongest first. */
  List<Address> addresses() {
    trim();
    return IntStream.range(0, size).mapToObj(i -> new Address(tiles[i], rows[i])).toList();
  }

  /** Sorts the list, and drops what is beyond its capacity. */
  TopBiomarkers trim() {
    int[] kept =
        IntStream.range(0, size)
            .boxed()
            .sorted(
                Comparator.<Integer>comparingDouble(i -> -strengths[i])
                    .thenComparingLong(i -> tiles[i])
                    .thenComparingInt(i -> rows[i]))
            .limit(capacity)
            .mapToInt(Integer::intValue)
            .toArray();
    tiles = Arrays.stream(kept).mapToLong(i -> tiles[i]).toArray();
    rows = Arrays.stream(kept).map(i -> rows[i]).toArray();
    strengths = Vectors.pick(strengths, kept);
    size = kept.length;
    cutoff = size == capacity ? strengths[size - 1] : 0;
    return this;
  }

  private void add(long tile, int row, double strength) {
    if (strength < cutoff) {
      return;
    }
    if (size == rows.length) {
      if (size > capacity) {
        trim();
      }
      tiles = Arrays.copyOf(tiles, 2 * capacity);
      rows = Arrays.copyOf(rows, 2 * capacity);
      strengths = Arrays.copyOf(strengths, 2 * capacity);
    }
    tiles[size] = tile;
    rows[size] = row;
    strengths[size++] = strength;
  }
}
