package odpscreen.stats.scan;

import java.io.Serializable;
import java.util.Iterator;
import java.util.List;
import odpscreen.base.parallel.Lazily;
import odpscreen.data.survey.ValueSurvey;
import odpscreen.data.tile.Preprocessing;
import odpscreen.data.tile.Tile;
import odpscreen.stats.kernel.Kernel;
import odpscreen.stats.kernel.Kernels;
import org.jspecify.annotations.Nullable;

/**
 * An element of the cached first pass. The totals of a whole partition come with its last tile, so
 * that they are a value which a retried task gives again, not an accumulator.
 */
final class CachedScan implements Serializable {
  private static final long serialVersionUID = 1L;

  final ScannedTile tile;
  final @Nullable ScanTotals totals;

  private CachedScan(ScannedTile tile, @Nullable ScanTotals totals) {
    this.tile = tile;
    this.totals = totals;
  }

  /** Scans each tile as it is asked for, so that Spark can spill the earlier ones. */
  static Iterator<CachedScan> of(Iterator<Tile> all, ScanPlan plan, Preprocessing preprocessing) {
    Iterator<Tile> tiles = Lazily.flatMap(all, tile -> tile.size() > 0 ? List.of(tile) : List.of());
    Kernel kernel = Kernels.forPatients(plan.contrast().size());
    Scanner scanner = Scanner.of(plan, preprocessing, kernel);
    ValueSurvey survey = plan.survey();
    return Lazily.flatMap(
        tiles,
        tile -> {
          survey.add(tile);
          ScannedTile scanned = scanner.scan(tile);
          if (tiles.hasNext()) {
            return List.of(new CachedScan(scanned, null));
          }
          ScanTotals totals = new ScanTotals(scanner.finish(), survey);
          totals.kernels.add(kernel.name());
          return List.of(new CachedScan(scanned, totals));
        });
  }
}
