package odpscreen.stats.scan;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import odpscreen.data.result.TileIndex;
import odpscreen.data.result.TileStatistics;
import org.jspecify.annotations.Nullable;

/** What one task of the first pass returns. The fits come with it if they are within its share. */
final class PartitionFits implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Each tile's {@link TileIndex#entry}. */
  final long[][] entries;

  /** Empty where they were too large. */
  final TileStatistics[] fits;

  private @Nullable PassTotals totals;

  /** The size of the fits that did not come along. */
  final long bytesLeft;

  PartitionFits(Iterator<CachedFit> partition, long share) {
    List<long[]> seen = new ArrayList<>();
    List<TileStatistics> kept = new ArrayList<>();

    long bytes = 0;
    while (partition.hasNext()) {
      CachedFit next = partition.next();
      TileStatistics tile = next.tile.fits();
      seen.add(TileIndex.entry(tile));
      bytes += tile.bytes();
      if (bytes <= share) {
        kept.add(tile);
      }
      totals = next.totals;
    }
    entries = seen.toArray(new long[0][]);
    fits = bytes <= share ? kept.toArray(new TileStatistics[0]) : new TileStatistics[0];

    bytesLeft = bytes <= share ? 0 : bytes;
  }

  /** Keeps none itself, as those of many partitions would fill the driver. */
  void moveTotalsTo(PassTotals sum) {
    if (totals != null) {
      sum.add(totals);
      totals = null;
    }
  }
}
