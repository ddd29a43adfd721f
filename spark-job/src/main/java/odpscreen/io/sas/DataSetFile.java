package odpscreen.io.sas;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import odpscreen.base.text.Words;
import odpscreen.error.InputException;
import odpscreen.io.storage.Limits;
import odpscreen.io.table.RawTable;
import org.jspecify.annotations.Nullable;

/**
 * A SAS data set: a header, and pages of one size. A page lists its subheaders, which describe the
 * columns or each hold a compressed row, and may then have plain rows. SAS publishes no
 * specification; the layout is the one that ReadStat reads.
 */
final class DataSetFile {
  private static final int IS_64_BITS = 32;
  private static final int IS_PADDED = 35;
  private static final int YES = 0x33;
  private static final int ENDIAN = 37;
  private static final int ENCODING = 70;
  private static final int SIZES = 196;

  // The bits of a page's type.
  private static final int KIND = 0x0f00;
  private static final int ROWS_ONLY = 0x0100;
  private static final int MIXED = 0x0200;
  private static final int INDEX = 0x9000;
  private static final int HAS_DELETED = 0x0080;

  // How a subheader is stored.
  private static final int PLAIN = 0;
  private static final int TRUNCATED = 1;
  private static final int COMPRESSED = 4;
  private static final int DELETED = 5;

  private final String source;
  private final ByteBuffer bytes;
  private final int word;
  private final int headerSize;
  private final int pageSize;
  private final int pages;
  private final boolean mayBeStatTransfer;
  private final DataSetColumns columns;

  private final List<RawTable.Line> lines = new ArrayList<>();

  /** How many rows were met, the deleted ones too. */
  private long rowsMet;

  /** One entry of a page's list. {@code start} counts from the start of the file. */
  private record Subheader(int start, int length, int storage, boolean mayBeRow) {}

  /** {@code codePage} is null to use the one that the file names. */
  DataSetFile(String source, byte[] content, @Nullable String codePage) {
    this.source = source;
    bytes =
        ByteBuffer.wrap(content)
            .order(content[ENDIAN] == 1 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    word = content[IS_64_BITS] == YES ? Long.BYTES : Integer.BYTES;
    int sizes = SIZES + (content[IS_PADDED] == YES ? 4 : 0);
    headerSize = bytes.getInt(sizes);
    pageSize = bytes.getInt(sizes + 4);
    columns =
        new DataSetColumns(
            bytes, word, new SasEncoding(source, content[ENCODING] & 0xff, codePage));
    pages = columns.wordAt(sizes + 8);
    if (headerSize < sizes || pageSize < 4 * word + 8) {
      throw new Damage("its header gives impossible sizes");
    }
    if (content.length < headerSize + (long) pages * pageSize) {
      throw new Damage("it is cut off");
    }
    // Stat/Transfer names no maintenance release.
    mayBeStatTransfer =
        new String(content, sizes + 16 + word, 8, StandardCharsets.ISO_8859_1)
            .matches("[89]\\.0000M0");
  }

  /** Returns a line of the variables' names, and then the rows. */
  RawTable cells() {
    // Some of the columns' names may stand on pages after the rows.
    int[] starts = IntStream.range(0, pages).map(page -> headerSize + page * pageSize).toArray();
    for (int page : starts) {
      subheaders(page).stream()
          .filter(one -> one.storage == PLAIN && !isRow(one))
          .forEach(one -> columns.describe(one.start, one.length));
    }
    lines.add(new RawTable.Line(0, columns.complete()));
    Limits.checkCells(source, (long) columns.rows() * lines.get(0).cells().size());
    for (int page : starts) {
      readSubheaderRows(page);
      readPlainRows(page);
    }
    if (rowsMet != columns.rows()) {
      throw new Damage(
          "it declares "
              + Words.count(columns.rows(), "row")
              + ", and holds "
              + Words.number(rowsMet));
    }
    return new RawTable(source, "row", lines);
  }

  /** After four words, a page has its type, its number of blocks and its number of subheaders. */
  private int pageField(int page, int field) {
    return Short.toUnsignedInt(bytes.getShort(page + 4 * word + Short.BYTES * field));
  }

  private int pointerAt(int page, int index) {
    return page + 4 * word + 8 + 3 * word * index;
  }

  private List<Subheader> subheaders(int page) {
    int type = pageField(page, 0);
    List<Subheader> found = new ArrayList<>();
    for (int index = 0;
        (type & KIND) != ROWS_ONLY && (type & INDEX) == 0 && index < pageField(page, 2);
        index++) {
      int pointer = pointerAt(page, index);
      int offset = columns.wordAt(pointer);
      int length = columns.wordAt(pointer + word);
      int storage = bytes.get(pointer + 2 * word);
      if (length > 0 && storage != TRUNCATED) {
        if ((long) offset + length > pageSize) {
          throw new Damage("a part of it lies outside its page");
        }
        found.add(
            new Subheader(page + offset, length, storage, bytes.get(pointer + 2 * word + 1) != 0));
      }
    }
    return found;
  }

  /** A row that compression would not shorten is stored as it is. */
  private boolean isRow(Subheader subheader) {
    return subheader.mayBeRow && !columns.isDescription(subheader.start, subheader.length);
  }

  private void readSubheaderRows(int page) {
    for (Subheader one : subheaders(page)) {
      if (one.storage == COMPRESSED) {
        byte[] packed = Arrays.copyOfRange(bytes.array(), one.start, one.start + one.length);
        addRow(RowCompression.unpack(packed, columns.rowLength(), columns.isBinaryCompressed()), 0);
      } else if (one.storage == DELETED) {
        rowsMet++;
      } else if (one.storage != PLAIN) {
        throw new InputException(
            source
                + " has rows that were moved when it was edited in place, which can't be read. In SAS, copy it with a DATA step, or export it as CSV.");
      } else if (isRow(one)) {
        if (one.length != columns.rowLength()) {
          throw new Damage("a row has the wrong length");
        }
        addRow(bytes.array(), one.start);
      }
    }
  }

  private void readPlainRows(int page) {
    int type = pageField(page, 0);
    boolean mixed = (type & KIND) == MIXED && (type & INDEX) == 0;
    if (!mixed && (type & KIND) != ROWS_ONLY) {
      return;
    }
    int start = pointerAt(page, mixed ? pageField(page, 2) : 0);
    // Rows start at a multiple of 8 bytes. Stat/Transfer may leave the padding out.
    if ((start - page) % 8 == 4
        && (!mayBeStatTransfer || bytes.getInt(start) == 0 || bytes.getInt(start) == 0x20202020)) {
      start += 4;
    }
    int count =
        (int)
            Math.min(
                mixed ? columns.rowsOnMixedPage() : pageField(page, 1), columns.rows() - rowsMet);
    if (start - page + (long) count * columns.rowLength() > pageSize) {
      throw new Damage("a page has more rows than fit on it");
    }
    int stored = pageField(page, 1) - (mixed ? pageField(page, 2) : 0);
    int deletions = start + stored * columns.rowLength() + bytes.getInt(page + 3 * word);
    for (int row = 0; row < count; row++) {
      if ((type & HAS_DELETED) != 0 && (bytes.get(deletions + row / 8) & (0x80 >> row % 8)) != 0) {
        rowsMet++;
      } else {
        addRow(bytes.array(), start + row * columns.rowLength());
      }
    }
  }

  private void addRow(byte[] content, int start) {
    if (++rowsMet > columns.rows()) {
      throw new Damage("it holds more rows than it declares");
    }
    lines.add(new RawTable.Line(rowsMet, columns.cells(content, start)));
  }
}
