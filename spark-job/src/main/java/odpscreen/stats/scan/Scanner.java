package odpscreen.stats.scan;

import odpscreen.data.tile.Preprocessing;
import odpscreen.data.tile.Tile;
import odpscreen.stats.kernel.Kernel;
import odpscreen.stats.kernel.Kernels;
import odpscreen.stats.test.RedrawCounts;

/**
 * Makes all the wanted tests of a tile of biomarkers. Nothing outside knows how, so its inside can
 * be replaced. One scanner serves one task, and is not thread-safe.
 */
public interface Scanner {
  static Scanner of(ScanPlan plan, Preprocessing preprocessing) {
    return of(plan, preprocessing, Kernels.forPatients(plan.contrast().size()));
  }

  static Scanner of(ScanPlan plan, Preprocessing preprocessing, Kernel kernel) {
    return new BatchScanner(plan, preprocessing, kernel);
  }

  /** A biomarker's numbers depend on no other biomarker, in this tile or any before it. */
  ScannedTile scan(Tile tile);

  /**
   * Ends the scan, and returns the redraws' scores of all its tiles. They come once and not with
   * each tile, since a tile of many patients holds too few biomarkers to redraw efficiently.
   */
  RedrawCounts finish();
}
