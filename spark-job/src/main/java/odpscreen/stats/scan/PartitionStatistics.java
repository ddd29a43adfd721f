package odpscreen.stats.scan;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import odpscreen.data.result.TileIndex;
import odpscreen.data.result.TileStatistics;
import org.jspecify.annotations.Nullable;

/**
 * What one task of the first pass returns. The statistics come with it, unless they exceed the
 * task's part of what the driver can take at once.
 */
final class PartitionStatistics implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Each tile's {@link TileIndex#entry}. */
  final long[][] entries;

  /** Empty where they were too large. */
  final TileStatistics[] statistics;

  private @Nullable ScanTotals totals;

  /** The size of the statistics that did not come along. */
  final long bytesLeft;

  PartitionStatistics(Iterator<CachedScan> partition, long maxBytes) {
    List<long[]> seen = new ArrayList<>();
    List<TileStatistics> kept = new ArrayList<>();

    long bytes = 0;
    while (partition.hasNext()) {
      CachedScan next = partition.next();
      TileStatistics tile = next.tile.statistics();
      seen.add(TileIndex.entry(tile));
      bytes += tile.bytes();
      if (bytes <= maxBytes) {
        kept.add(tile);
      }
      totals = next.totals;
    }
    entries = seen.toArray(new long[0][]);
    statistics = bytes <= maxBytes ? kept.toArray(new TileStatistics[0]) : new TileStatistics[0];

    bytesLeft = bytes <= maxBytes ? 0 : bytes;
  }

  /** Hands the totals over and drops them, as those of many partitions would fill the driver. */
  void moveTotalsTo(ScanTotals sum) {
    if (totals != null) {
      sum.add(totals);
      totals = null;
    }
  }
}
