package odpscreen.data.result;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import odpscreen.base.choice.Method;
import odpscreen.data.tile.Status;
import odpscreen.engine.Engine;

/**
 * The result's columns, filled stage by stage. Those about a fit are given and taken as arrays over
 * the fitted biomarkers alone, which is what the discovery code works on.
 */
public final class ResultTable implements BiomarkerTable {
  private static final Status[] STATUSES = Status.values();

  private final TileIndex index;
  private final List<String> annotationColumns;
  private final IntFunction<ByteBuffer> memory;
  private final LabelPages labels;
  private final byte[] statuses;
  private final int[] fittedRows;
  private final Map<Column, DoubleBuffer> columns = new EnumMap<>(Column.class);
  private int[] ranking = new int[0];

  public ResultTable(TileIndex index, List<String> annotationColumns, Engine engine) {
    this.index = index;
    this.annotationColumns = annotationColumns;
    memory = engine.memoryFor((long) index.rows() * Column.computed().size() * Double.BYTES);
    labels = new LabelPages(index.tiles(), memory);
    statuses = new byte[index.rows()];
    fittedRows = new int[index.fitted()];
  }

  public void add(TileStatistics fits) {
    int tile = index.tileOf(fits);
    int first = index.firstRow(tile);
    labels.put(tile, fits.labels());

    int fitted = index.firstFitted(tile);
    for (int row = 0; row < fits.size(); row++) {
      statuses[first + row] = (byte) fits.status(row).ordinal();
      if (fits.status(row) == Status.OK) {
        fittedRows[fitted++] = first + row;
      }
    }
    fits.filled().forEach(column -> column(column).put(first, fits.column(column)));
  }

  public int fitted() {
    return fittedRows.length;
  }

  /** Rising, and not to be changed. */
  public int[] fittedRows() {
    return fittedRows;
  }

  /** Those that the calibrated check has scored, rising: the fitted, and those whose fit failed. */
  public int[] scoredRows() {
    return IntStream.range(0, size())
        .filter(row -> !Double.isNaN(value(Column.Z_SCORE, row)))
        .toArray();
  }

  public double[] ofFitted(Column column) {
    return values(column, fittedRows);
  }

  /** Sets a column for consecutive fitted biomarkers. */
  public void set(Column column, int firstFitted, double[] values) {
    set(column, Arrays.copyOfRange(fittedRows, firstFitted, firstFitted + values.length), values);
  }

  public void set(Column column, int[] rows, double[] values) {
    DoubleBuffer buffer = column(column);
    for (int k = 0; k < values.length; k++) {
      buffer.put(rows[k], values[k]);
    }
  }

  /**
   * Takes a method's q-values as the chosen ones, and its order as the ranking.
   *
   * @param order places among the rows that it tested, best first
   */
  public void rankBy(Method method, int[] tested, int[] order) {
    columns.put(Column.Q_VALUE, column(Column.qValueOf(method)));
    ranking = Arrays.copyOf(order, size());
    int place = 0;
    for (; place < tested.length; place++) {
      ranking[place] = tested[ranking[place]];
    }
    for (int row = 0, next = 0; row < size(); row++) {
      if (next < tested.length && tested[next] == row) {
        next++;
      } else {
        ranking[place++] = row;
      }
    }
  }

  private DoubleBuffer column(Column column) {
    return columns.computeIfAbsent(
        column,
        unused -> {
          DoubleBuffer buffer =
              memory
                  .apply(Math.multiplyExact(size(), Double.BYTES))
                  .order(ByteOrder.nativeOrder())
                  .asDoubleBuffer();
          for (int row = 0; row < size(); row++) {
            buffer.put(row, Double.NaN);
          }
          return buffer;
        });
  }

  @Override
  public int size() {
    return statuses.length;
  }

  @Override
  public int rowAt(int place) {
    return ranking[place];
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
  public Status status(int row) {
    return STATUSES[statuses[row]];
  }

  @Override
  public double value(Column column, int row) {
    DoubleBuffer buffer = columns.get(column);
    return buffer == null ? Double.NaN : buffer.get(row);
  }

  /** In a loop so tight that values far apart in memory are fetched many at a time. */
  @Override
  public double[] values(Column column, int[] rows) {
    DoubleBuffer buffer = columns.get(column);
    double[] values = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      values[i] = buffer == null ? Double.NaN : buffer.get(rows[i]);
    }
    return values;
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
}
