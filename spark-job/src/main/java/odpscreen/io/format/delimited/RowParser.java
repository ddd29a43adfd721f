package odpscreen.io.format.delimited;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import odpscreen.base.text.Words;
import odpscreen.error.InputException;
import odpscreen.io.storage.Storage;
import odpscreen.io.storage.TextChunk;
import odpscreen.io.storage.TextFile;
import odpscreen.io.text.Comments;
import odpscreen.io.text.Header;
import odpscreen.io.text.LineCells;

/**
 * Parses the rows of one chunk on an executor. Numbers go from bytes to doubles with no String
 * between.
 */
final class RowParser {
  private static final int SKIPPED = -1;

  /** Where each column of a file goes: a place among the numbers, among the texts, or nowhere. */
  static final class Routes implements Serializable {
    private static final long serialVersionUID = 1L;

    private final int[] numberOfColumn;
    private final int[] textOfColumn;
    private final int numbers;
    private final int texts;
    private final String advice;

    /**
     * Each array lists the file's columns in the order wanted, -1 for one that the file lacks.
     *
     * @param advice ends the message about a word among the numbers
     */
    Routes(int width, int[] numberColumns, int[] textColumns, String advice) {
      this.numberOfColumn = invert(width, numberColumns);
      this.textOfColumn = invert(width, textColumns);
      this.numbers = numberColumns.length;
      this.texts = textColumns.length;
      this.advice = advice;
    }

    private static int[] invert(int width, int[] columns) {
      int[] places = new int[width];
      Arrays.fill(places, SKIPPED);
      IntStream.range(0, columns.length)
          .filter(place -> columns[place] >= 0)
          .forEach(place -> places[columns[place]] = place);
      return places;
    }
  }

  private final Storage storage;
  private final TextFile text;
  private final TextChunk chunk;
  private final RowFormat format;
  private final Routes routes;
  private final LineCells cells;
  private final double[] numbers;
  private final String[] texts;

  RowParser(Storage storage, TextFile text, TextChunk chunk, RowFormat format, Routes routes) {
    this.storage = storage;
    this.text = text;
    this.chunk = chunk;
    this.format = format;
    this.routes = routes;
    this.cells = new LineCells(chunk.bytes(), format.delimiter(), format.codePage());
    this.numbers = new double[routes.numbers];
    this.texts = new String[routes.texts];
    Arrays.fill(texts, "");
  }

  /** Moves to the next row of data, past comments and blank lines. */
  boolean nextRow() {
    while (cells.nextRow()) {
      if (!cells.rowIsBlank() && !(cells.mayBeComment() && isComment())) {
        return true;
      }
      cells.skipLine();
    }
    return false;
  }

  /** Where the row starts in the chunk. */
  int rowStart() {
    return cells.rowStart();
  }

  /** The row's numbers, in an array that the next row reuses. */
  double[] numbers() {
    return numbers;
  }

  /** The row's texts, in an array that the next row reuses. */
  String[] texts() {
    return texts;
  }

  /** Passes over the row unread. */
  void skip() {
    cells.skipCells();
  }

  /** Reads the row into {@link #numbers} and {@link #texts}. */
  void parse() {
    int[] places = routes.numberOfColumn;
    byte mark = format.notation().symbol();
    for (int column = 0; column < places.length; column++) {
      if (!cells.hasCell()) {
        throw wrongLength();
      }
      if (places[column] == SKIPPED) {
        readText(column);
      } else {
        double value = cells.nextShortDecimal(mark);
        numbers[places[column]] = Double.isNaN(value) ? readOtherNumber(column) : value;
      }
    }
    int length = places.length;
    for (; cells.hasCell(); length++) {
      cells.next();
      if (!cells.text().isEmpty()) {
        throw wrongLength();
      }
    }
    if (!format.lengths().contains(length)) {
      throw wrongLength();
    }
  }

  private void readText(int column) {
    cells.next();
    if (routes.textOfColumn[column] != SKIPPED) {
      String cell = cells.text();
      if (LineCells.holdsRows(cell, format.delimiter(), format.columns().size())) {
        throw Header.strayQuote(text.name() + ", line " + line());
      }
      texts[routes.textOfColumn[column]] = cell;
    }
  }

  private double readOtherNumber(int column) {
    cells.next();
    if (cells.isEmptyOrNa()) {
      return Double.NaN;
    }
    double value = cells.decimal(format.notation().symbol());
    if (Double.isFinite(value)) {
      return value;
    }
    String cell = cells.text();
    return format
        .values()
        .read(
            cell,
            format.notation(),
            complaint ->
                format.lengths().contains(length())
                    ? fault(column, Words.quote(cell) + " " + complaint)
                    : wrongLength(),
            routes.advice);
  }

  /** The error for a cell of this row. */
  InputException fault(int column, String what) {
    return new InputException(
        Words.place(text.name(), line(), format.columns().get(column)) + ": " + what.strip());
  }

  private boolean isComment() {
    boolean comment = Comments.among(firstCell(), format.lengths().contains(length()));
    cells.restartRow();
    return comment;
  }

  private InputException wrongLength() {
    return Header.wrongLength(
        text.name() + ", line " + line(), firstCell(), length(), format.columns().size());
  }

  private String firstCell() {
    cells.restartRow();
    cells.next();
    return cells.text();
  }

  private int length() {
    cells.restartRow();
    return cells.skipCells();
  }

  private long line() {
    return text.lineAt(storage, chunk.offset() + cells.rowStart());
  }
}
