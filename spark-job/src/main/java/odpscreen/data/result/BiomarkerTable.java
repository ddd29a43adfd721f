package odpscreen.data.result;

import java.util.Arrays;
import java.util.List;
import odpscreen.data.tile.Status;

/**
 * The result for every biomarker. A row is its place in the input, from 0. Safe to read from many
 * threads.
 */
public interface BiomarkerTable {
  int size();

  /** The row at this place of the ranking, from 0: best first, and those without a rank last. */
  int rowAt(int place);

  /** Whether the chosen method tested it. */
  default boolean hasRank(int row) {
    return !Double.isNaN(value(Column.Q_VALUE, row));
  }

  String name(int row);

  List<String> annotationColumns();

  /** Empty where it is missing. */
  String annotation(int row, int column);

  Status status(int row);

  /** NaN where it is missing or was not computed. */
  double value(Column column, int row);

  default double[] values(Column column, int[] rows) {
    return Arrays.stream(rows).mapToDouble(row -> value(column, row)).toArray();
  }

  /** Its name, and then its annotations. */
  default String[] labels(int row) {
    String[] labels = new String[1 + annotationColumns().size()];
    Arrays.setAll(labels, field -> field == 0 ? name(row) : annotation(row, field - 1));
    return labels;
  }
}
