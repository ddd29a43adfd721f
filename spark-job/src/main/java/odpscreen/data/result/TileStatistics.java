package odpscreen.data.result;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import odpscreen.base.numeric.Vectors;
import odpscreen.data.tile.Labels;
import odpscreen.data.tile.Status;
import odpscreen.data.tile.Tile;

/** What a scan returns for a tile: for each biomarker, each test's status and a few numbers. */
public final class TileStatistics implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Status[] STATUSES = Status.values();

  private final long order;
  private final Labels labels;
  private final byte[][] statuses = new byte[TestKind.values().length][];
  private final double[][] columns = new double[Column.values().length][];

  public TileStatistics(Tile tile, Set<TestKind> tests) {
    order = tile.order();
    labels = tile.labels();
    tests.forEach(test -> statuses[test.ordinal()] = new byte[tile.size()]);
  }

  public long order() {
    return order;
  }

  public Labels labels() {
    return labels;
  }

  public int size() {
    return labels.rows();
  }

  /** About how large it is when serialised. */
  public long bytes() {
    return (long) size() * (statuses.length + filled().size() * Double.BYTES) + labels.bytes();
  }

  /** The status in one of the tests that were made. */
  public Status status(TestKind test, int row) {
    return STATUSES[statuses[test.ordinal()][row]];
  }

  public void setStatus(TestKind test, int row, Status status) {
    statuses[test.ordinal()][row] = (byte) status.ordinal();
  }

  /** How many biomarkers have an estimate of β. */
  public int fitted() {
    return (int)
        IntStream.range(0, size()).filter(row -> status(TestKind.WALD, row) == Status.OK).count();
  }

  /** The columns that have been written to. */
  public List<Column> filled() {
    return Arrays.stream(Column.values())
        .filter(column -> columns[column.ordinal()] != null)
        .toList();
  }

  /** A column to read or write, with NaN where nothing was written. */
  public double[] column(Column column) {
    if (columns[column.ordinal()] == null) {
      columns[column.ordinal()] = Vectors.filled(size(), Double.NaN);
    }
    return columns[column.ordinal()];
  }
}
