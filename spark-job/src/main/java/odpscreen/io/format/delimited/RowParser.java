package odpscreen.io.format.delimited;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import odpscreen.base.text.Words;
import odpscreen.engine.Partitioned.Task;
import odpscreen.io.format.layout.FileSamples;
import odpscreen.io.format.layout.RowCursor;
import odpscreen.io.text.Comments;
import odpscreen.io.text.Header;
import odpscreen.io.text.LineCells;
import odpscreen.io.text.LineFault;
import org.jspecify.annotations.Nullable;

/**
 * Parses the rows of one chunk of delimited text. Numbers go from bytes to doubles with no String
 * between.
 */
final class RowParser implements RowCursor {
  private static final int SKIPPED = -1;

  /** Changes a parsed row in place, as its format's conventions demand. It runs inside tasks. */
  interface RowEdit extends BiConsumer<String[], double[]>, Serializable {
    RowEdit NONE = (texts, numbers) -> {};
  }

  /** Where each column of a file goes: among the numbers, among the texts, or nowhere. */
  private static final class Selection implements Serializable {
    private static final long serialVersionUID = 1L;

    final int[] numberOfColumn;
    final int[] textOfColumn;
    final int numbers;
    final int texts;

    Selection(int width, List<Integer> numberColumns, List<Integer> textColumns) {
      numberOfColumn = FileSamples.positions(width, ints(numberColumns));
      textOfColumn = FileSamples.positions(width, ints(textColumns));
      numbers = numberColumns.size();
      texts = textColumns.size();
    }

    private static int[] ints(List<Integer> list) {
      return list.stream().mapToInt(Integer::intValue).toArray();
    }
  }

  private final RowFormat format;
  private final Selection selection;
  private final String advice;
  private final RowEdit edit;
  private final Task<String[], Boolean> wanted;
  private final LineCells cells;
  private final double[] numbers;
  private final String[] texts;

  /** The last character of the first name in the header. */
  private final char endOfHeading;

  /** What is wrong with the row's first bad number, which matters only if the row is wanted. */
  private @Nullable LineFault badNumber;

  private RowParser(
      byte[] bytes,
      RowFormat format,
      Selection selection,
      String advice,
      RowEdit edit,
      Task<String[], Boolean> wanted) {
    this.wanted = wanted;
    this.format = format;
    this.selection = selection;
    this.advice = advice;
    this.edit = edit;
    this.cells = new LineCells(bytes, format.delimiter(), format.codePage());
    this.numbers = new double[selection.numbers];
    this.texts = new String[selection.texts];
    Arrays.fill(texts, "");
    String heading =
        format.columns().stream().filter(name -> !name.isEmpty()).findFirst().orElse(" ");
    endOfHeading = heading.charAt(heading.length() - 1);
  }

  /**
   * Makes the parsers of a file's chunks.
   *
   * @param numbers the columns to read as numbers, in the order wanted
   * @param texts the columns to read as text, with -1 for one that the file lacks
   * @param advice ends the message about a word among the numbers
   * @param wanted says by a row's texts whether its numbers are used; in any other row a word is
   *     missing
   */
  static Task<byte[], RowCursor> of(
      RowFormat format,
      List<Integer> numbers,
      List<Integer> texts,
      String advice,
      RowEdit edit,
      Task<String[], Boolean> wanted) {
    Selection selection = new Selection(format.columns().size(), numbers, texts);
    return bytes -> new RowParser(bytes, format, selection, advice, edit, wanted);
  }

  @Override
  public boolean nextRow() {
    while (cells.nextRow()) {
      if (!cells.rowIsBlank() && !(cells.mayBeComment() && isComment()) && !isHeaderAgain()) {
        return true;
      }
      cells.skipLine();
    }
    return false;
  }

  @Override
  public int rowStart() {
    return cells.rowStart();
  }

  @Override
  public double[] numbers() {
    return numbers;
  }

  @Override
  public String[] texts() {
    return texts;
  }

  @Override
  public void skip() {
    cells.skipCells();
  }

  @Override
  public void parse() {
    int[] positions = selection.numberOfColumn;
    byte mark = format.notation().symbol();
    badNumber = null;
    for (int column = 0; column < positions.length; column++) {
      if (!cells.hasCell()) {
        throw wrongLength();
      }
      if (positions[column] == SKIPPED) {
        readText(column);
      } else {
        double value = cells.nextShortDecimal(mark);
        numbers[positions[column]] = Double.isNaN(value) ? readOtherNumber(column) : value;
      }
    }
    int length = positions.length;
    for (; cells.hasCell(); length++) {
      cells.next();
      if (!cells.text().isEmpty()) {
        throw wrongLength();
      }
    }
    if (!format.lengths().contains(length)) {
      throw wrongLength();
    }
    // A row of the wrong length was reported as that, since its cells have slipped.
    if (badNumber != null && wanted.apply(texts)) {
      throw badNumber;
    }
    edit.accept(texts, numbers);
  }

  private void readText(int column) {
    cells.next();
    if (selection.textOfColumn[column] != SKIPPED) {
      String cell = cells.text();
      if (LineCells.holdsRows(cell, format.delimiter(), format.columns().size())) {
        throw LineFault.strayQuote();
      }
      texts[selection.textOfColumn[column]] = cell;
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
    try {
      return format
          .values()
          .read(
              cell,
              format.notation(),
              complaint ->
                  new LineFault(format.columns().get(column), Words.quote(cell) + " " + complaint),
              advice);
    } catch (LineFault fault) {
      badNumber = badNumber == null ? fault : badNumber;
      return Double.NaN;
    }
  }

  private boolean isHeaderAgain() {
    cells.next();
    boolean possible =
        cells.mayEndIn(endOfHeading) && Header.mayRepeat(format.columns(), cells.text());
    cells.restartRow();
    if (!possible) {
      return false;
    }
    List<String> row = new ArrayList<>();
    while (cells.hasCell()) {
      cells.next();
      row.add(cells.text());
    }
    cells.restartRow();
    if (Header.isAnother(format.columns(), row)) {
      throw LineFault.anotherHeader();
    }
    return Header.repeats(format.columns(), row);
  }

  private boolean isComment() {
    boolean comment = Comments.among(firstCell(), format.lengths().contains(length()));
    cells.restartRow();
    return comment;
  }

  private LineFault wrongLength() {
    return LineFault.wrongLength(firstCell(), length(), format.columns().size());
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
}
