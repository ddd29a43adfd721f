package odpscreen.data.tile;

import java.util.ArrayList;
import java.util.List;

/** Packs a run of biomarkers into as many tiles as they need. */
public final class TileList {
  private final TileBuilder builder;
  private final long firstOrder;
  private final List<Tile> tiles = new ArrayList<>();

  /** Starts an empty list, whose tiles will be numbered from {@code firstOrder}. */
  public TileList(int patients, long firstOrder) {
    this.builder = new TileBuilder(patients);
    this.firstOrder = firstOrder;
  }

  /** Returns the builder to which the next biomarker is to be added. */
  public TileBuilder next() {
    if (builder.isFull()) {
      finish();
    }
    return builder;
  }

  public List<Tile> finish() {
    if (builder.size() > 0) {
      tiles.add(builder.build(firstOrder + tiles.size()));
    }
    return tiles;
  }
}
