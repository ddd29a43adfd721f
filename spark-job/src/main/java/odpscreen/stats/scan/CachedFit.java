package odpscreen.stats.scan;

import java.io.Serializable;
import java.util.Iterator;
import java.util.List;
import odpscreen.base.parallel.Lazily;
import odpscreen.data.survey.ValueSurvey;
import odpscreen.data.tile.Tile;
import org.jspecify.annotations.Nullable;

/**
 * An element of the cached first pass. The totals of a whole partition ride on its last tile, so
 * that they are a value which a retried task gives again, not an accumulator.
 */
final class CachedFit implements Serializable {
  private static final long serialVersionUID = 1L;

  final ScannedTile tile;
  final @Nullable PassTotals totals;

  private CachedFit(ScannedTile tile, @Nullable PassTotals totals) {
    this.tile = tile;
    this.totals = totals;
  }

  /** Fits each tile as it is asked for, so that Spark can spill the earlier ones. */
  static Iterator<CachedFit> of(Iterator<Tile> all, FitPlan plan, int patients) {
    Iterator<Tile> tiles = Lazily.flatMap(all, tile -> tile.size() > 0 ? List.of(tile) : List.of());
    BlockFitter fitter = new BlockFitter(plan);
    ValueSurvey survey = new ValueSurvey(patients);
    return Lazily.flatMap(
        tiles,
        tile -> {
          survey.add(tile);
          return List.of(
              new CachedFit(
                  fitter.fit(tile), tiles.hasNext() ? null : new PassTotals(fitter, survey)));
        });
  }
}
