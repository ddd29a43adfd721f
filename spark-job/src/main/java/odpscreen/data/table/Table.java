package odpscreen.data.table;

import java.util.List;

/** A result table in no particular format. Its rows may be asked for from many threads. */
public interface Table {
  /** What a column holds. Any cell may be missing. */
  enum Type {
    TEXT,
    NUMBER,
    INTEGER,
    FLAG
  }

  /** A column. */
  record Field(String name, Type type) {}

  List<Field> fields();

  int size();

  void row(int index, Cells cells);

  /**
   * Hands over a run of rows, and calls {@code endRow} after each. A large table may do that
   * faster.
   */
  default void rows(int from, int to, Cells cells, Runnable endRow) {
    for (int index = from; index < to; index++) {
      row(index, cells);
      endRow.run();
    }
  }
}
