package odpscreen.stats.scan;

import java.io.Serializable;
import java.util.Iterator;
import java.util.List;
import odpscreen.base.parallel.Lazily;
import odpscreen.data.survey.ValueSurvey;
import odpscreen.data.tile.BiomarkerBlock;
import org.jspecify.annotations.Nullable;

/**
 * An element of the cached first pass. The totals of a whole partition ride on its last block, so
 * that they are a value which a retried task gives again, not an accumulator.
 */
final class CachedFit implements Serializable {
  private static final long serialVersionUID = 1L;

  final FittedBlock block;
  final @Nullable PassTotals totals;

  private CachedFit(FittedBlock block, @Nullable PassTotals totals) {
    this.block = block;
    this.totals = totals;
  }

  /** Fits each block as it is asked for, so that Spark can spill the earlier ones. */
  static Iterator<CachedFit> of(Iterator<BiomarkerBlock> all, FitPlan plan, int patients) {
    Iterator<BiomarkerBlock> blocks =
        Lazily.flatMap(all, block -> block.size() > 0 ? List.of(block) : List.of());
    BlockFitter fitter = new BlockFitter(plan);
    ValueSurvey survey = new ValueSurvey(patients);
    return Lazily.flatMap(
        blocks,
        block -> {
          survey.add(block);
          return List.of(
              new CachedFit(
                  fitter.fit(block), blocks.hasNext() ? null : new PassTotals(fitter, survey)));
        });
  }
}
