package odpscreen.stats.scan;

import java.io.Serializable;
import odpscreen.data.result.TileStatistics;
import odpscreen.data.tile.Tile;

/** A tile with its fits, as it waits for the knots. */
public final class ScannedTile implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Tile values;
  private final TileStatistics fits;
  private final double[] lines;

  ScannedTile(Tile values, TileStatistics fits, double[] lines) {
    this.values = values;
    this.fits = fits;
    this.lines = lines;
  }

  public Tile values() {
    return values;
  }

  public TileStatistics fits() {
    return fits;
  }

  /**
   * Each biomarker's line in turn, as {@link InteractionModel} keeps it; empty unless ODP-P is
   * wanted.
   */
  double[] lines() {
    return lines;
  }
}
