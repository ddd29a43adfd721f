package odpscreen.data.result;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import odpscreen.base.numeric.Vectors;
import odpscreen.data.tile.Labels;
import odpscreen.data.tile.Status;
import odpscreen.data.tile.Tile;

/** What the driver learns of a tile from the fitting pass: a few numbers a biomarker. */
public final class TileStatistics implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Status[] STATUSES = Status.values();

  private final long order;
  private final Labels labels;
  private final byte[] statuses;
  private final double[][] columns = new double[Column.values().length][];
  private int fitted;

  public TileStatistics(Tile tile) {
    order = tile.order();
    labels = tile.labels();
    statuses = new byte[tile.size()];
  }

  public long order() {
    return order;
  }

  public Labels labels() {
    return labels;
  }

  public int size() {
    return statuses.length;
  }

  /** About how large it is when serialised. */
  public long bytes() {
    return (long) size() * (1 + filled().size() * Double.BYTES) + labels.bytes();
  }

  /** How many are {@code OK}. */
  public int fitted() {
    return fitted;
  }

  public Status status(int row) {
    return STATUSES[statuses[row]];
  }

  /** The columns that the pass has written to. */
  public List<Column> filled() {
    return Arrays.stream(Column.values())
        .filter(column -> columns[column.ordinal()] != null)
        .toList();
  }

  /** NaN where nothing was written. */
  public double[] column(Column column) {
    if (columns[column.ordinal()] == null) {
      columns[column.ordinal()] = Vectors.filled(size(), Double.NaN);
    }
    return columns[column.ordinal()];
  }

  public void conclude(int row, Status status) {
    statuses[row] = (byte) status.ordinal();
    if (status == Status.OK) {
      fitted++;
    }
  }
}
