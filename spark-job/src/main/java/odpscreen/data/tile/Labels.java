package odpscreen.data.tile;

import java.io.ByteArrayOutputStream;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.codec.digest.MurmurHash2;

/**
 * The text beside a tile's numbers: field 0 of a row is the biomarker's name, and the rest are its
 * annotations. The text is packed as UTF-8, because a million strings would cost several times
 * their bytes.
 */
public final class Labels implements Serializable {
  private static final long serialVersionUID = 1L;

  private final int fields;
  private final byte[] utf8;
  private final int[] ends;

  /** Holds each row's {@link RowMark} bits. Rows past the end of this array have no mark. */
  private final short[] marks;

  private Labels(int fields, byte[] utf8, int[] ends, short[] marks) {
    this.marks = marks;
    this.fields = fields;
    this.utf8 = utf8;
    this.ends = ends;
  }

  /** Packs rows of equal length. A missing annotation is the empty text. */
  public static Labels of(List<String[]> rows) {
    int fields = rows.isEmpty() ? 1 : rows.get(0).length;
    ByteArrayOutputStream utf8 = new ByteArrayOutputStream();
    int[] ends = new int[rows.size() * fields];
    int cell = 0;
    for (String[] row : rows) {
      if (row.length != fields) {
        throw new IllegalArgumentException(row.length + " labels in a row, not " + fields);
      }
      for (String text : row) {
        utf8.writeBytes(text.getBytes(StandardCharsets.UTF_8));
        ends[cell++] = utf8.size();
      }
    }
    return new Labels(fields, utf8.toByteArray(), ends, new short[0]);
  }

  /** Returns a copy in which each mark is added to the rows of its set. */
  public Labels marked(Map<RowMark, BitSet> marked) {
    short[] more = marked.isEmpty() ? marks : Arrays.copyOf(marks, rows());
    marked.forEach((mark, rows) -> rows.stream().forEach(row -> more[row] |= mark.bit()));
    return new Labels(fields, utf8, ends, more);
  }

  /** Returns a copy with the marks of {@code other}, which must label the same rows. */
  public Labels markedAs(Labels other) {
    return new Labels(fields, utf8, ends, other.marks);
  }

  public boolean has(int row, RowMark mark) {
    return row < marks.length && (marks[row] & mark.bit()) != 0;
  }

  public boolean hasAnyMark(int row) {
    return row < marks.length && marks[row] != 0;
  }

  public int rows() {
    return ends.length / fields;
  }

  public int fields() {
    return fields;
  }

  /** Returns the number of bytes that {@link #writeTo} writes. */
  public int bytes() {
    return Integer.BYTES * (2 + ends.length) + utf8.length;
  }

  /**
   * Writes the text, without marks, at the buffer's position, so that it can be kept off the heap.
   */
  public void writeTo(ByteBuffer buffer) {
    buffer.putInt(fields).putInt(ends.length);
    for (int end : ends) {
      buffer.putInt(end);
    }
    buffer.put(utf8);
  }

  /**
   * Reads one field of the labels that {@link #writeTo} wrote at an offset. The buffer's position
   * does not change.
   */
  public static String get(ByteBuffer buffer, int offset, int row, int field) {
    int cell = row * buffer.getInt(offset) + field;
    int endsAt = offset + 2 * Integer.BYTES;
    int textAt = endsAt + Integer.BYTES * buffer.getInt(offset + Integer.BYTES);
    int start = cell == 0 ? 0 : buffer.getInt(endsAt + Integer.BYTES * (cell - 1));
    byte[] text = new byte[buffer.getInt(endsAt + Integer.BYTES * cell) - start];
    buffer.get(textAt + start, text);
    return new String(text, StandardCharsets.UTF_8);
  }

  /** Returns a biomarker's name, followed by its annotations. */
  public String[] row(int row) {
    return IntStream.range(0, fields).mapToObj(field -> get(row, field)).toArray(String[]::new);
  }

  /** The length of a biomarker's name in UTF-8. */
  public int nameBytes(int row) {
    return ends[row * fields] - startOf(row * fields);
  }

  /** A hash of a biomarker's name, in which every bit depends on all of it. */
  public long nameHash(int row) {
    int cell = row * fields;
    return MurmurHash2.hash64(Arrays.copyOfRange(utf8, startOf(cell), ends[cell]), nameBytes(row));
  }

  private int startOf(int cell) {
    return cell == 0 ? 0 : ends[cell - 1];
  }

  public String get(int row, int field) {
    int cell = row * fields + field;
    int start = startOf(cell);
    return new String(utf8, start, ends[cell] - start, StandardCharsets.UTF_8);
  }
}
