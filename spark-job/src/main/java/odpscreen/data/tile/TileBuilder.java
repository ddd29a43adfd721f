package odpscreen.data.tile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Gathers biomarkers into a tile, each in the fewest bytes that lose nothing. */
public final class TileBuilder {
  private static final int VALUES_PER_TILE = 1 << 18;
  private static final int MAX_ROWS = 1024;

  /** The most biomarkers that are fitted side by side. */
  private static final int LANES = 8;

  /**
   * A page stays well under the size at which G1 gives an array whole regions, a waste of memory
   * that Spark can't see.
   */
  private static final int PAGE_BYTES = 1 << 17;

  private final int patients;
  private final List<String[]> labels = new ArrayList<>();
  private final List<byte[]> pages = new ArrayList<>();
  private int[] index = new int[PackedTile.INDEX_FIELDS];
  private byte[] page = new byte[0];
  private byte[] codes = new byte[0];
  private int used;
  private final Map<RowMark, BitSet> marks = new EnumMap<>(RowMark.class);

  public TileBuilder(int patients) {
    this.patients = patients;
  }

  /**
   * Returns the number of biomarkers in a full tile: about 2^18 values, and whole vectors of
   * biomarkers unless those would be far more.
   */
  public static int rowsFor(int patients) {
    int rows = Math.max(1, Math.min(MAX_ROWS, VALUES_PER_TILE / Math.max(1, patients)));
    return patients > VALUES_PER_TILE ? 1 : Math.max(LANES, rows - rows % LANES);
  }

  /** Adds a biomarker: its name then its annotations, and its values, which are copied. */
  public void add(String[] nameAndAnnotations, double[] values) {
    Encoding.Packing packing = Encoding.smallestFor(values, patients);
    int offset = newRow(nameAndAnnotations, packing.encoding(), packing.digits());
    packing.encoding().write(values, patients, packing.digits(), page, offset);
  }

  /**
   * Adds a variant without unpacking it.
   *
   * @param calls the variant's record in a PLINK .bed file
   * @param columns each patient's index in that record
   */
  public void addCalls(String[] nameAndAnnotations, byte[] calls, int[] columns) {
    if (columns.length != patients) {
      throw new IllegalArgumentException(columns.length + " columns, not " + patients);
    }
    int offset = newRow(nameAndAnnotations, Encoding.CALLS, 0);
    if (codes.length < 4 * calls.length) {
      codes = new byte[4 * calls.length];
    }
    Calls.select(calls, columns, codes, page, offset);
  }

  /** Marks the biomarker that was added last. */
  public void mark(RowMark mark) {
    marks.computeIfAbsent(mark, none -> new BitSet()).set(size() - 1);
  }

  public int size() {
    return labels.size();
  }

  public boolean isFull() {
    return size() >= rowsFor(patients);
  }

  /** Returns a tile of the rows added since the last call, and empties the builder. */
  public Tile build(long order) {
    closePage();

    Tile tile =
        new PackedTile(
            order,
            Labels.of(labels).marked(marks),
            patients,
            Arrays.copyOf(index, size() * PackedTile.INDEX_FIELDS),
            pages.toArray(new byte[0][]));
    labels.clear();
    marks.clear();
    pages.clear();
    return tile;
  }

  /** Reserves a row's bytes, and returns their offset in the open page. */
  private int newRow(String[] nameAndAnnotations, Encoding encoding, int digits) {
    int bytes = encoding.bytes(patients);
    if (used > 0 && used + bytes > PAGE_BYTES) {
      closePage();
    }
    if (used + bytes > page.length) {
      page = Arrays.copyOf(page, Math.max(used + bytes, 2 * used));
    }
    if (size() * PackedTile.INDEX_FIELDS == index.length) {
      index = Arrays.copyOf(index, 2 * index.length);
    }
    int start = used;
    PackedTile.describe(index, size(), pages.size(), start, encoding, digits);
    labels.add(nameAndAnnotations.clone());
    used += bytes;
    return start;
  }

  private void closePage() {
    pages.add(Arrays.copyOf(page, used));
    used = 0;
  }
}
