package odpscreen.io.format.layout;

import java.util.function.Consumer;
import odpscreen.data.tile.RowMark;

/** Walks the rows in one chunk of a text file. It is all that a text format has to implement. */
public interface RowCursor {
  /**
   * Moves to the next row of data, past comments and blank lines, and says whether there is one.
   */
  boolean nextRow();

  /** Where the row starts in the chunk. */
  int rowStart();

  /**
   * Reads the row into {@link #texts} and {@link #numbers}.
   *
   * @throws LineFault for a row that can't be read
   */
  void parse();

  /** Passes over a row that is not wanted, instead of parsing it. */
  default void skip() {
    parse();
  }

  /** The row's labels, in an array that the next row may reuse. */
  String[] texts();

  /** The row's values, NaN where missing, in an array that the next row may reuse. */
  double[] numbers();

  /** Hands over what the row showed that its values no longer do. */
  default void mark(Consumer<RowMark> marks) {}
}
