package odpscreen.io.open;

import odpscreen.data.tile.Labels;
import odpscreen.data.tile.Tile;
import org.jspecify.annotations.Nullable;

/** A tile's values under other labels. */
final class RelabelledTile implements Tile {
  private static final long serialVersionUID = 1L;

  private final Tile values;
  private final Labels labels;

  RelabelledTile(Tile values, Labels labels) {
    this.values = values;
    this.labels = labels;
  }

  @Override
  public long order() {
    return values.order();
  }

  @Override
  public Labels labels() {
    return labels;
  }

  @Override
  public boolean holdsCalls(int row) {
    return values.holdsCalls(row);
  }

  @Override
  public int @Nullable [] countCalls(int row) {
    return values.countCalls(row);
  }

  @Override
  public void copy(int row, double[] into) {
    values.copy(row, into);
  }

  @Override
  public Tile movedTo(long newOrder) {
    return new RelabelledTile(values.movedTo(newOrder), labels);
  }
}
