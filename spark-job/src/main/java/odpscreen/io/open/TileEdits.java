package odpscreen.io.open;

import java.util.function.ObjIntConsumer;
import odpscreen.data.tile.Labels;
import odpscreen.data.tile.Tile;
import odpscreen.data.tile.TileBuilder;
import org.jspecify.annotations.Nullable;

/** Copies of a tile with other labels or other values. */
final class TileEdits {
  private TileEdits() {}

  /** A tile's values, which are not copied, under other labels. */
  static Tile relabel(Tile tile, Labels labels) {
    return new Relabelled(tile instanceof Relabelled earlier ? earlier.values : tile, labels);
  }

  /** A tile with each row's values changed in place, and packed anew. */
  static Tile changeValues(Tile tile, int patients, ObjIntConsumer<double[]> change) {
    TileBuilder builder = new TileBuilder(patients);
    double[] values = new double[patients];
    String[] unnamed = {""};
    for (int row = 0; row < tile.size(); row++) {
      tile.copy(row, values);
      change.accept(values, row);
      builder.add(unnamed, values);
    }
    return relabel(builder.build(tile.order()), tile.labels());
  }

  private static final class Relabelled implements Tile {
    private static final long serialVersionUID = 1L;

    private final Tile values;
    private final Labels labels;

    Relabelled(Tile values, Labels labels) {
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
    public void gather(int row, int[] indices, double[] into) {
      values.gather(row, indices, into);
    }
  }
}
