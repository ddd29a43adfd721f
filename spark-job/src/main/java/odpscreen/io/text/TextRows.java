package odpscreen.io.text;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.io.storage.ChunkReader;
import odpscreen.io.storage.Limits;
import odpscreen.io.storage.Storage;
import odpscreen.io.storage.TextFile;
import org.jspecify.annotations.Nullable;

/**
 * Delimited text that the driver holds as cells: a whole small table, or the start of a matrix.
 * Lines with nothing in their cells are left out.
 *
 * @param unicode false where some of it had to be read in a code page
 */
public record TextRows(
    TextFile text, Delimiter delimiter, String codePage, List<Row> rows, boolean unicode) {
  private static final int PREVIEW_BYTES = 1 << 16;
  private static final int PREVIEW_ROWS = 100;
  private static final int LONG_PREVIEW_BYTES = 2 << 20;
  private static final int FEWEST_ROWS = 3;

  /**
   * One row.
   *
   * @param line its first line's number
   * @param end the offset just after it
   */
  public record Row(long line, long end, List<String> cells) {
    /** The cell at an index, which is the empty text past the row's end. */
    public String cell(int index) {
      return index < cells.size() ? cells.get(index) : "";
    }
  }

  /** All of a text. */
  public static TextRows whole(Storage storage, TextFile text, String codePage) {
    return of(storage, text, read(storage, text, Long.MAX_VALUE), null, codePage);
  }

  /** The text before an offset, split at tabs. */
  public static TextRows upTo(Storage storage, TextFile text, long end, String codePage) {
    byte[] bytes =
        Arrays.copyOf(read(storage, text, end - text.start()), (int) (end - text.start()));
    return of(storage, text, bytes, Delimiter.TAB, codePage);
  }

  /** Enough rows to tell the header and the kinds of the columns. */
  public static TextRows preview(Storage storage, TextFile text, String codePage) {
    return of(storage, text, firstBytes(storage, text, codePage, 0), null, codePage);
  }

  /** A preview of tab-separated text, lengthened by some rows that are no data. */
  public static TextRows previewOfTabs(
      Storage storage, TextFile text, String codePage, int extraRows) {
    return of(
        storage, text, firstBytes(storage, text, codePage, extraRows), Delimiter.TAB, codePage);
  }

  private static byte[] firstBytes(Storage storage, TextFile text, String codePage, int extraRows) {
    ByteArrayOutputStream held = new ByteArrayOutputStream();
    int rows = -extraRows;
    try (ChunkReader chunks = ChunkReader.whole(storage, text, 0, PREVIEW_BYTES)) {
      while (rows < (held.size() < LONG_PREVIEW_BYTES ? PREVIEW_ROWS : FEWEST_ROWS)
          && chunks.hasNext()) {
        byte[] bytes = chunks.next().bytes();
        held.writeBytes(bytes);
        Limits.checkHeld(text.name(), held.size());
        LineCells cells = new LineCells(bytes, Delimiter.TAB, codePage);
        for (; cells.nextRow(); cells.skipLine()) {
          rows += cells.mayBeComment() ? 0 : 1;
        }
      }
    }
    return held.toByteArray();
  }

  private static byte[] read(Storage storage, TextFile text, long atLeast) {
    ByteArrayOutputStream held = new ByteArrayOutputStream();
    try (ChunkReader chunks = ChunkReader.whole(storage, text, 0, PREVIEW_BYTES)) {
      while (held.size() < atLeast && chunks.hasNext()) {
        byte[] bytes = chunks.next().bytes();
        Limits.checkHeld(text.name(), (long) held.size() + bytes.length);
        held.writeBytes(bytes);
      }
    }
    return held.toByteArray();
  }

  private static TextRows of(
      Storage storage, TextFile text, byte[] bytes, @Nullable Delimiter known, String codePage) {
    Delimiter delimiter = known != null ? known : Delimiter.of(bytes);
    checkSize(text, new LineCells(bytes, delimiter, codePage));
    LineCells cells = new LineCells(bytes, delimiter, codePage);
    List<Row> rows = new ArrayList<>();
    boolean unicode = true;
    long line = text.lineAt(storage, text.start());
    int counted = 0;
    while (cells.nextRow()) {
      line += LineCells.lineBreaks(bytes, counted, cells.rowStart());
      counted = cells.rowStart();
      List<String> row = new ArrayList<>();
      while (cells.hasCell()) {
        cells.next();
        row.add(cells.text());
      }
      unicode = unicode && CellText.utf8(bytes, cells.rowStart(), cells.position()).isPresent();
      if (!row.stream().allMatch(String::isEmpty)) {
        rows.add(new Row(line, text.start() + cells.position(), List.copyOf(row)));
      }
    }
    return new TextRows(text, delimiter, codePage, rows, unicode);
  }

  /**
   * Refuses too many cells. It counts them before any is made, so that a refusal needs no memory.
   */
  private static void checkSize(TextFile text, LineCells cells) {
    long total = 0;
    while (cells.nextRow()) {
      // A row costs about as much memory as a cell.
      total += cells.skipCells() + 1;
      Limits.checkCells(text.name(), total);
    }
  }

  /** The rows without their line numbers and offsets. */
  public List<List<String>> cells() {
    return rows.stream().map(Row::cells).toList();
  }

  /** Warns where a code page had to be assumed. */
  public void warnOfCodePage(@Nullable String given, Warnings warnings) {
    if (!unicode && given == null) {
      warnings.add(
          DiagnosticCode.NOT_UTF8,
          text.name()
              + " is not UTF-8, and was read as Windows-1252. If its accented letters look wrong, name its code page with --encoding.");
    }
  }
}
