package odpscreen.io.sas;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.error.InputException;
import odpscreen.io.storage.Limits;
import odpscreen.io.table.RawTable;
import odpscreen.io.text.CellText;

/**
 * A SAS transport file of version 5 or 8. Headers are records of 80 bytes. After one of them come
 * the variables' descriptions, and after another the rows, end to end and padded with spaces.
 */
final class TransportFile {
  static final String HEADER = "HEADER RECORD*******";

  private static final int RECORD = 80;

  private record Variable(String name, boolean numeric, int start, int length, SasText text) {}

  private final String source;
  private final byte[] bytes;
  private final String codePage;

  TransportFile(String source, byte[] bytes, String codePage) {
    this.source = source;
    this.bytes = bytes;
    this.codePage = codePage;
  }

  /** Returns a line of the variables' names, and then the rows of the first data set. */
  RawTable cells(Warnings warnings) {
    int member = header("MEMB", 0);
    int descriptions = header("NAM", member);
    List<Variable> variables = variables(member, descriptions);
    int start = header("OBS", descriptions) + RECORD;
    int end = header("MEMB", start);
    int width = variables.stream().mapToInt(one -> one.start() + one.length()).max().orElse(0);
    if (width <= 0 || start > end || bytes.length % RECORD != 0) {
      throw cutOff();
    }
    if (end < bytes.length) {
      warnings.add(
          DiagnosticCode.SEVERAL_DATA_SETS,
          source + " holds several data sets; the first was read.");
    }
    int rows = (end - start) / width;
    if (!text(start + rows * width, (end - start) % width).isEmpty()) {
      throw cutOff();
    }
    Limits.checkCells(source, (long) rows * variables.size());
    List<RawTable.Line> lines = new ArrayList<>();
    lines.add(new RawTable.Line(0, variables.stream().map(Variable::name).toList()));
    for (int row = 0; row < rows; row++) {
      int offset = start + row * width;
      boolean padding =
          end - offset < RECORD && ascii(offset, end - offset).chars().allMatch(c -> c == ' ');
      if (!padding) {
        lines.add(
            new RawTable.Line(row + 1, variables.stream().map(one -> cell(one, offset)).toList()));
      }
    }
    return new RawTable(source, "row", lines);
  }

  private List<Variable> variables(int member, int descriptions) {
    boolean longNames = ascii(0, RECORD).startsWith(HEADER + "LIBV8");
    int size = Integer.parseInt(ascii(member + 74, 4));
    int count = Integer.parseInt(ascii(descriptions + 53, 5));
    ByteBuffer fields = ByteBuffer.wrap(bytes);
    List<Variable> variables = new ArrayList<>();
    for (int index = 0, start = 0; index < count; index++) {
      int offset = descriptions + RECORD + index * size;
      String longName = longNames ? text(offset + 88, 32) : "";
      int length = Short.toUnsignedInt(fields.getShort(offset + 4));
      variables.add(
          new Variable(
              longName.isEmpty() ? text(offset + 8, 8) : longName,
              fields.getShort(offset) == 1,
              start,
              length,
              SasText.ofFormat(text(offset + 56, 8))));
      start += length;
    }
    return variables;
  }

  private String cell(Variable variable, int row) {
    int offset = row + variable.start();
    return variable.numeric()
        ? variable.text().of(number(offset, variable.length()))
        : text(offset, variable.length());
  }

  /**
   * Decodes IBM's floating point, ±0.fraction × 16^(exponent − 64), which may be cut to a length.
   * With no fraction, the first byte names one of SAS's missing values: a point, an underscore or a
   * letter.
   */
  private double number(int offset, int length) {
    long fraction = 0;
    for (int i = 1; i < Long.BYTES; i++) {
      fraction = fraction << 8 | (i < length ? bytes[offset + i] & 0xff : 0);
    }
    byte first = bytes[offset];
    if (fraction == 0) {
      return (first & 0x7f) == 0 || first == 0x40 ? 0 : Double.NaN;
    }
    double size = Math.scalb((double) fraction, 4 * ((first & 0x7f) - 64) - 56);
    return first < 0 ? -size : size;
  }

  /** Returns the offset of the next header of a kind, or the file's length if there is none. */
  private int header(String kind, int from) {
    String wanted = HEADER + kind;
    for (int offset = from; offset + RECORD <= bytes.length; offset += RECORD) {
      if (bytes[offset] == 'H' && ascii(offset, RECORD).startsWith(wanted)) {
        return offset;
      }
    }
    return bytes.length;
  }

  private String ascii(int offset, int length) {
    return new String(bytes, offset, length, StandardCharsets.ISO_8859_1);
  }

  private String text(int offset, int length) {
    return CellText.decode(bytes, offset, offset + length, codePage).trim();
  }

  private InputException cutOff() {
    return new InputException(
        source + " is a SAS transport file that is cut off or damaged. Copy it again, as binary.");
  }
}
