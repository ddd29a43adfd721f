package odpscreen.io.sas;

import com.epam.parso.Column;
import com.epam.parso.SasFileProperties;
import com.epam.parso.SasFileReader;
import com.epam.parso.date.OutputDateType;
import com.epam.parso.impl.SasFileReaderImpl;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.text.Words;
import odpscreen.error.InputException;
import odpscreen.io.storage.FileHead;
import odpscreen.io.storage.Limits;
import odpscreen.io.storage.SourceFile;
import odpscreen.io.storage.Storage;
import odpscreen.io.table.RawTable;
import odpscreen.io.text.CellText;
import org.jspecify.annotations.Nullable;

/** Reads a SAS data set (.sas7bdat) or transport file (.xpt) as rows of text. */
public final class SasReader {
  private static final int METADATA_PAGE = 0;
  private static final int TEXT_SIGNATURE = 0xFFFFFFFD;

  private SasReader() {}

  public static boolean recognises(FileHead head) {
    return isTransport(head) || head.has(12, "\u00c2\u00ea\u0081`");
  }

  /** Returns the format's name, for a run's record. */
  public static String format(FileHead head) {
    return isTransport(head) ? "xpt" : "sas7bdat";
  }

  private static boolean isTransport(FileHead head) {
    return head.has(0, TransportFile.HEADER + "LIB");
  }

  /**
   * Returns a line of the variables' names, and then the rows.
   *
   * @param encoding null to use the one that a data set names; a transport file names none
   */
  public static RawTable read(
      Storage storage, FileHead head, @Nullable String encoding, Warnings warnings) {
    SourceFile file = head.file();
    byte[] bytes;
    try (InputStream stream = storage.unpacked(file)) {
      bytes = stream.readNBytes(Limits.TABLE_BYTES + 1);
    } catch (IOException e) {
      throw Storage.unreadable(file, e);
    }
    Limits.checkHeld(file.name(), bytes.length);
    String codePage = CellText.codePage(encoding);
    try {
      return isTransport(head)
          ? new TransportFile(file.name(), bytes, codePage).cells(warnings)
          : dataSet(file.name(), bytes, encoding == null ? null : codePage);
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // A damaged file shows as whichever offset or number goes wrong first.
      throw new InputException(
          file.name()
              + " can't be read as a SAS file ("
              + Words.quote(String.valueOf(e.getMessage()))
              + "). Copy it again, as binary, or export it as CSV.",
          e);
    }
  }

  private static RawTable dataSet(String source, byte[] bytes, @Nullable String codePage)
      throws IOException {
    SasFileReader reader = open(bytes, codePage);
    SasFileProperties file = reader.getSasFileProperties();
    // The library takes the end of a cut-off file for the end of the rows.
    if (bytes.length < file.getHeaderLength() + file.getPageCount() * file.getPageLength()) {
      throw new IOException("it is cut off");
    }
    if (reader.getColumns().size() != file.getColumnsCount()) {
      widenTextBlocks(bytes, file);
      reader = open(bytes, codePage);
    }
    List<Column> columns = reader.getColumns();
    if (columns.isEmpty() || columns.size() != file.getColumnsCount()) {
      throw new IOException("its columns are not all described");
    }
    Limits.checkCells(source, file.getRowCount() * columns.size());
    List<SasText> texts =
        columns.stream().map(column -> SasText.ofFormat(column.getFormat().getName())).toList();
    List<RawTable.Line> lines = new ArrayList<>();
    lines.add(new RawTable.Line(0, columns.stream().map(Column::getName).toList()));
    for (long row = 1; row <= file.getRowCount(); row++) {
      Object[] values = reader.readNext();
      // A row that was deleted in place is still counted.
      if (values != null) {
        lines.add(
            new RawTable.Line(
                row,
                IntStream.range(0, values.length)
                    .mapToObj(column -> cell(values[column], texts.get(column)))
                    .toList()));
      }
    }
    return new RawTable(source, "row", lines);
  }

  private static SasFileReader open(byte[] bytes, @Nullable String codePage) {
    return new SasFileReaderImpl(
        new ByteArrayInputStream(bytes), codePage, OutputDateType.SAS_VALUE);
  }

  /**
   * ReadStat, which writes for R's haven, states the blocks of names and formats a few bytes short,
   * and the library then loses the last columns. Each block is given its subheader's whole length.
   */
  private static void widenTextBlocks(byte[] bytes, SasFileProperties file) {
    ByteBuffer fields =
        ByteBuffer.wrap(bytes)
            .order(file.getEndianness() == 1 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    int word = file.isU64() ? Long.BYTES : Integer.BYTES;
    IntUnaryOperator wordAt = at -> file.isU64() ? (int) fields.getLong(at) : fields.getInt(at);
    for (int index = 0; index < file.getPageCount(); index++) {
      int page = file.getHeaderLength() + index * file.getPageLength();
      // After four words come the page's type, its counts of blocks and subheaders, and pointers.
      int type = page + 4 * word;
      int subheaders = fields.getShort(type) == METADATA_PAGE ? fields.getShort(type + 4) : 0;
      for (int subheader = 0; subheader < subheaders; subheader++) {
        int pointer = type + 8 + 3 * word * subheader;
        int start = page + wordAt.applyAsInt(pointer);
        int length = wordAt.applyAsInt(pointer + word);
        if (length > word && wordAt.applyAsInt(start) == TEXT_SIGNATURE) {
          fields.putShort(start + word, (short) (length - word));
        }
      }
    }
  }

  private static String cell(@Nullable Object value, SasText text) {
    if (value instanceof Number number) {
      return text.of(number.doubleValue());
    }
    return value == null ? "" : value.toString();
  }
}
