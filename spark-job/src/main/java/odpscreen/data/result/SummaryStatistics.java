package odpscreen.data.result;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import odpscreen.data.tile.Status;

/**
 * A few numbers for every biomarker, which is all that a procedure sees. A row is a biomarker's
 * position in the input, from 0. Safe to read from many threads.
 */
public interface SummaryStatistics {
  int size();

  String name(int row);

  List<String> annotationColumns();

  /** The text is empty where the annotation is missing. */
  String annotation(int row, int column);

  /** The status of the {@link TestKind#WALD} fit. */
  Status status(int row);

  /** The value is NaN where it is missing or was not computed. */
  double value(Column column, int row);

  default double[] values(Column column, int[] rows) {
    return Arrays.stream(rows).mapToDouble(row -> value(column, row)).toArray();
  }

  /** A biomarker's name, and then its annotations. */
  default String[] labels(int row) {
    String[] labels = new String[1 + annotationColumns().size()];
    Arrays.setAll(labels, field -> field == 0 ? name(row) : annotation(row, field - 1));
    return labels;
  }

  /** The rows whose status is {@code OK}, in rising order. The array must not be changed. */
  default int[] fittedRows() {
    return IntStream.range(0, size()).filter(row -> status(row) == Status.OK).toArray();
  }

  /** The rows that have a value in a column, in rising order. */
  default int[] rowsWith(Column column) {
    return IntStream.range(0, size()).filter(row -> !Double.isNaN(value(column, row))).toArray();
  }

  /** Empty columns of this size, for a procedure to fill and return. */
  default ColumnValues newColumns() {
    return new ColumnValues(size(), ByteBuffer::allocate);
  }
}
