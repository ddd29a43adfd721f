package odpscreen.data.tile;

import org.jspecify.annotations.Nullable;

/**
 * A tile whose rows each have their own {@link Encoding}. It is a handful of primitive arrays,
 * which Spark sizes and serialises quickly.
 */
final class PackedTile implements Tile {
  /**
   * The index has four entries for a row: its page, its offset there, its encoding and its digits.
   */
  static final int INDEX_FIELDS = 4;

  private static final long serialVersionUID = 1L;
  private static final Encoding[] ENCODINGS = Encoding.values();

  private final long order;
  private final Labels labels;
  private final int patients;
  private final int[] index;
  private final byte[][] pages;

  PackedTile(long order, Labels labels, int patients, int[] index, byte[][] pages) {
    this.order = order;
    this.labels = labels;
    this.patients = patients;
    this.index = index;
    this.pages = pages;
  }

  static void describe(int[] index, int row, int page, int start, Encoding encoding, int digits) {
    int entry = row * INDEX_FIELDS;
    index[entry] = page;
    index[entry + 1] = start;
    index[entry + 2] = encoding.ordinal();
    index[entry + 3] = digits;
  }

  @Override
  public long order() {
    return order;
  }

  @Override
  public Labels labels() {
    return labels;
  }

  @Override
  public boolean holdsCalls(int row) {
    return index[row * INDEX_FIELDS + 2] == Encoding.CALLS.ordinal();
  }

  @Override
  public int @Nullable [] countCalls(int row) {
    int entry = row * INDEX_FIELDS;
    return holdsCalls(row) ? Calls.count(pages[index[entry]], index[entry + 1], patients) : null;
  }

  @Override
  public void copy(int row, double[] into) {
    int entry = row * INDEX_FIELDS;
    ENCODINGS[index[entry + 2]].read(
        pages[index[entry]], index[entry + 1], index[entry + 3], into, patients);
  }

  @Override
  public void gather(int row, int[] indices, double[] into) {
    int entry = row * INDEX_FIELDS;
    ENCODINGS[index[entry + 2]].gather(
        pages[index[entry]], index[entry + 1], index[entry + 3], indices, into);
  }
}
