package odpscreen.data.result;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * Numeric columns with a value for every biomarker, NaN until it is set. A column takes memory only
 * once it is written to.
 */
public final class ColumnValues {
  private final int size;
  private final IntFunction<ByteBuffer> memory;
  private final Map<Column, DoubleBuffer> buffers = new EnumMap<>(Column.class);

  /** {@code memory} allocates so many bytes, on the heap or off it. */
  ColumnValues(int size, IntFunction<ByteBuffer> memory) {
    this.size = size;
    this.memory = memory;
  }

  public ColumnValues set(Column column, int[] rows, double[] values) {
    DoubleBuffer buffer = buffer(column);
    for (int k = 0; k < values.length; k++) {
      buffer.put(rows[k], values[k]);
    }
    return this;
  }

  void setFrom(Column column, int firstRow, double[] values) {
    buffer(column).put(firstRow, values);
  }

  /** Takes another's columns, without copying them. */
  void addAll(ColumnValues other) {
    buffers.putAll(other.buffers);
  }

  /** Lets a column show the values of another. */
  void alias(Column column, Column source) {
    buffers.put(column, buffer(source));
  }

  boolean has(Column column) {
    return buffers.containsKey(column);
  }

  public double value(Column column, int row) {
    DoubleBuffer buffer = buffers.get(column);
    return buffer == null ? Double.NaN : buffer.get(row);
  }

  /** The loop is tight, so that values far apart in memory are fetched many at a time. */
  double[] values(Column column, int[] rows) {
    DoubleBuffer buffer = buffers.get(column);
    double[] values = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      values[i] = buffer == null ? Double.NaN : buffer.get(rows[i]);
    }
    return values;
  }

  private DoubleBuffer buffer(Column column) {
    return buffers.computeIfAbsent(
        column,
        unused -> {
          DoubleBuffer buffer =
              memory
                  .apply(Math.multiplyExact(size, Double.BYTES))
                  .order(ByteOrder.nativeOrder())
                  .asDoubleBuffer();
          for (int row = 0; row < size; row++) {
            buffer.put(row, Double.NaN);
          }
          return buffer;
        });
  }
}
