package odpscreen.stats.scan;

import java.io.Serializable;
import odpscreen.data.result.TileStatistics;
import odpscreen.data.tile.Tile;

/** A tile with its statistics, as it stays cached for the second pass. */
public final class ScannedTile implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Tile values;
  private final TileStatistics statistics;
  private final double[] lines;

  ScannedTile(Tile values, TileStatistics statistics, double[] lines) {
    this.values = values;
    this.statistics = statistics;
    this.lines = lines;
  }

  public Tile values() {
    return values;
  }

  public TileStatistics statistics() {
    return statistics;
  }

  /**
   * Each biomarker's line in turn, as {@code ProfileLines} stores it; empty unless the profile
   * likelihood is wanted.
   */
  double[] lines() {
    return lines;
  }
}
