package odpscreen.stats.scan;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import odpscreen.data.result.BlockFits;
import odpscreen.data.result.BlockIndex;
import org.jspecify.annotations.Nullable;

/** What one task of the first pass returns. The fits come with it if they are within its share. */
final class PartitionFits implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Each block's {@link BlockIndex#entry}. */
  final long[][] entries;

  /** Empty where they were too large. */
  final BlockFits[] fits;

  private @Nullable PassTotals totals;

  /** The size of the fits that did not come along. */
  final long bytesLeft;

  PartitionFits(Iterator<CachedFit> partition, long share) {
    List<long[]> seen = new ArrayList<>();
    List<BlockFits> kept = new ArrayList<>();

    long bytes = 0;
    while (partition.hasNext()) {
      CachedFit next = partition.next();
      BlockFits block = next.block.fits();
      seen.add(BlockIndex.entry(block));
      bytes += block.bytes();
      if (bytes <= share) {
        kept.add(block);
      }
      totals = next.totals;
    }
    entries = seen.toArray(new long[0][]);
    fits = bytes <= share ? kept.toArray(new BlockFits[0]) : new BlockFits[0];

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
