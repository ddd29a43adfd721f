package odpscreen.io.sas;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The columns of a SAS data set, gathered from the subheaders that describe them, and the way to
 * read a row's cells.
 */
final class DataSetColumns {
  // The signatures that open the subheaders.
  private static final int ROW_SIZE = 0xf7f7f7f7;
  private static final int COLUMN_COUNT = 0xf6f6f6f6;
  private static final int SUBHEADER_COUNTS = 0xfffffc00;
  private static final int FORMAT = 0xfffffbfe;
  private static final int ATTRIBUTES = 0xfffffffc;
  private static final int TEXT = 0xfffffffd;
  private static final int NAMES = 0xffffffff;
  private static final int LEAST_OF_COLUMNS = 0xfffffff8;

  /** How far before the end of the row's description the compression is named. */
  private static final int COMPRESSION_FROM_END = 118;

  private static final int NUMERIC = 1;
  private static final int CHARACTER = 2;

  private final ByteBuffer bytes;
  private final int word;
  private final SasEncoding encoding;

  /**
   * Each block of text, by where it starts and ends. Names and formats are references into these.
   */
  private final List<int[]> texts = new ArrayList<>();

  private final List<Integer> names = new ArrayList<>();
  private final List<Integer> formats = new ArrayList<>();
  private final List<Place> places = new ArrayList<>();
  private List<SasText> writers = List.of();
  private int count = -1;
  private int rows;
  private int rowLength;
  private int rowsOnMixedPage;
  private int compression = -1;
  private boolean binaryCompressed;

  /** Where a column stands in a row. */
  private record Place(int offset, int width, boolean numeric) {}

  DataSetColumns(ByteBuffer bytes, int word, SasEncoding encoding) {
    this.bytes = bytes;
    this.word = word;
    this.encoding = encoding;
  }

  /** A size or an offset, which takes 4 or 8 bytes. */
  int wordAt(int at) {
    long value = word == Long.BYTES ? bytes.getLong(at) : bytes.getInt(at);
    if (value < 0 || value > Integer.MAX_VALUE) {
      throw new Damage("it gives an impossible size");
    }
    return (int) value;
  }

  private int signature(int start) {
    int first = bytes.getInt(start);
    return word == Long.BYTES
            && bytes.order() == ByteOrder.BIG_ENDIAN
            && (first == -1 || first == 0)
        ? bytes.getInt(start + Integer.BYTES)
        : first;
  }

  boolean isDescription(int start, int length) {
    int signature = length < word ? 0 : signature(start);
    return signature == ROW_SIZE
        || signature == COLUMN_COUNT
        || signature == SUBHEADER_COUNTS
        || signature == FORMAT
        || (signature >= LEAST_OF_COLUMNS && signature < 0);
  }

  /** Takes in one subheader. */
  void describe(int start, int length) {
    int list = start + word + 8;
    int listed = length - 2 * word - 12;
    switch (signature(start)) {
      case ROW_SIZE -> {
        rowLength = wordAt(start + 5 * word);
        rows = wordAt(start + 6 * word);
        rowsOnMixedPage = wordAt(start + 15 * word);
        compression = start + length - COMPRESSION_FROM_END;
      }
      case COLUMN_COUNT -> count = wordAt(start + word);
      case TEXT -> texts.add(new int[] {start + word, start + length});
      case NAMES -> IntStream.range(0, listed / 8).forEach(i -> names.add(list + 8 * i));
      case ATTRIBUTES ->
          IntStream.range(0, listed / (word + 8))
              .forEach(i -> places.add(place(list + (word + 8) * i)));
      case FORMAT -> formats.add(start + 22 + 3 * word);
      default -> {
        if (!isDescription(start, length)) {
          throw new Damage("a part of it is of no known kind");
        }
      }
    }
  }

  private Place place(int at) {
    int type = bytes.get(at + word + 6);
    if (type != NUMERIC && type != CHARACTER) {
      throw new Damage("a column is neither numbers nor text");
    }
    return new Place(wordAt(at), bytes.getInt(at + word), type == NUMERIC);
  }

  /** Checks the columns once all subheaders are in, and returns their names. */
  List<String> complete() {
    if (count <= 0 || compression < 0 || names.size() < count || places.size() < count) {
      throw new Damage("its columns are not all described");
    }
    places.subList(count, places.size()).clear();
    for (Place place : places) {
      if (place.width < 0
          || (long) place.offset + place.width > rowLength
          || (place.numeric && (place.width < 2 || place.width > Double.BYTES))) {
        throw new Damage("a column lies outside its row");
      }
    }
    writers =
        IntStream.range(0, count)
            .mapToObj(
                column ->
                    SasText.ofFormat(column < formats.size() ? text(formats.get(column)) : ""))
            .toList();
    binaryCompressed = text(compression).startsWith("SASYZCR2");
    return names.stream().limit(count).map(this::text).toList();
  }

  /** The text that a reference points to, by its block, its offset and its length. */
  private String text(int reference) {
    int[] parts =
        IntStream.range(0, 3)
            .map(part -> Short.toUnsignedInt(bytes.getShort(reference + Short.BYTES * part)))
            .toArray();
    if (parts[2] == 0) {
      return "";
    }
    if (parts[0] >= texts.size()
        || texts.get(parts[0])[0] + parts[1] + parts[2] > texts.get(parts[0])[1]) {
      throw new Damage("a column's name or format is lost");
    }
    return encoding.text(
        bytes.array(), bytes.arrayOffset() + texts.get(parts[0])[0] + parts[1], parts[2]);
  }

  int rows() {
    return rows;
  }

  int rowLength() {
    return rowLength;
  }

  int rowsOnMixedPage() {
    return rowsOnMixedPage;
  }

  boolean isBinaryCompressed() {
    return binaryCompressed;
  }

  List<String> cells(byte[] row, int start) {
    return IntStream.range(0, count)
        .mapToObj(
            column -> {
              Place place = places.get(column);
              return place.numeric
                  ? writers.get(column).of(number(row, start + place.offset, place.width))
                  : encoding.text(row, start + place.offset, place.width);
            })
        .toList();
  }

  /** A short number lacks the last bytes of its double. Every kind of missing value is a NaN. */
  private double number(byte[] row, int start, int width) {
    long bits = 0;
    for (int i = 0; i < width; i++) {
      bits =
          bits << 8
              | (row[start + (bytes.order() == ByteOrder.BIG_ENDIAN ? i : width - 1 - i)] & 0xff);
    }
    return Double.longBitsToDouble(bits << (8 * (Double.BYTES - width)));
  }
}
