package odpscreen.data.result;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import odpscreen.data.tile.Status;

/** The summary statistics of a whole scan, gathered from its tiles. */
public final class ScanTable implements SummaryStatistics {
  private static final Status[] STATUSES = Status.values();

  private final TileIndex index;
  private final List<String> annotationColumns;
  private final IntFunction<ByteBuffer> memory;
  private final LabelPages labels;
  private final byte[] statuses;
  private final int[] fittedRows;
  private final ColumnValues columns;

  /**
   * Gathers the table.
   *
   * @param memory allocates its parts, on the heap or off it
   * @param tiles hands each tile of the index to a receiver, in any order
   */
  public ScanTable(
      TileIndex index,
      List<String> annotationColumns,
      IntFunction<ByteBuffer> memory,
      Consumer<Consumer<TileStatistics>> tiles) {
    this.index = index;
    this.annotationColumns = annotationColumns;
    this.memory = memory;
    labels = new LabelPages(index.tiles(), memory);
    statuses = new byte[index.rows()];
    fittedRows = new int[index.fitted()];
    columns = new ColumnValues(index.rows(), memory);
    tiles.accept(this::add);
  }

  /** The size of a table of so many biomarkers, once the procedures have added their columns. */
  public static long bytes(int biomarkers) {
    return (long) biomarkers * Column.computed().size() * Double.BYTES;
  }

  private void add(TileStatistics statistics) {
    int tile = index.tileOf(statistics);
    int first = index.firstRow(tile);
    labels.put(tile, statistics.labels());
    int fitted = index.firstFitted(tile);
    for (int row = 0; row < statistics.size(); row++) {
      Status status = statistics.status(TestKind.WALD, row);
      statuses[first + row] = (byte) status.ordinal();
      if (status == Status.OK) {
        fittedRows[fitted++] = first + row;
      }
    }
    statistics
        .filled()
        .forEach(column -> columns.setFrom(column, first, statistics.column(column)));
  }

  @Override
  public int size() {
    return statuses.length;
  }

  @Override
  public String name(int row) {
    return label(row, 0);
  }

  @Override
  public List<String> annotationColumns() {
    return annotationColumns;
  }

  @Override
  public String annotation(int row, int column) {
    return label(row, column + 1);
  }

  private String label(int row, int field) {
    int tile = index.tileOfRow(row);
    return labels.get(tile, row - index.firstRow(tile), field);
  }

  @Override
  public String[] labels(int row) {
    int tile = index.tileOfRow(row);
    String[] fields = new String[1 + annotationColumns.size()];
    for (int field = 0; field < fields.length; field++) {
      fields[field] = labels.get(tile, row - index.firstRow(tile), field);
    }
    return fields;
  }

  @Override
  public Status status(int row) {
    return STATUSES[statuses[row]];
  }

  @Override
  public double value(Column column, int row) {
    return columns.value(column, row);
  }

  @Override
  public double[] values(Column column, int[] rows) {
    return columns.values(column, rows);
  }

  @Override
  public int[] fittedRows() {
    return fittedRows;
  }

  @Override
  public ColumnValues newColumns() {
    return new ColumnValues(size(), memory);
  }
}
