package odpscreen.stats.rule;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import odpscreen.data.rule.Label;
import odpscreen.data.tile.Labels;
import odpscreen.data.tile.RowMark;
import odpscreen.data.tile.Tile;
import odpscreen.data.tile.TileBuilder;
import odpscreen.engine.Engine;
import odpscreen.engine.Matrix;
import odpscreen.engine.Partitioned;

/** The few rows of a matrix that bear some names, kept so that the matrix is not read again. */
public final class NamedRows {
  /** Where a row stands in the input. */
  record Place(long order, int row) implements Serializable {}

  /** A tile's rows that were kept. */
  static final class Kept implements Serializable {
    private static final long serialVersionUID = 1L;

    final Tile tile;
    final int[] rows;
    final int rowsRead;

    Kept(Tile tile, int[] rows, int rowsRead) {
      this.tile = tile;
      this.rows = rows;
      this.rowsRead = rowsRead;
    }
  }

  private final int patients;
  private final Map<Place, Label> labels;
  private final Partitioned<Kept> kept;
  private final long rowsRead;

  private NamedRows(int patients, Map<Place, Label> labels, Partitioned<Kept> kept, long rowsRead) {
    this.patients = patients;
    this.labels = labels;
    this.kept = kept;
    this.rowsRead = rowsRead;
  }

  /** Reads the matrix once. {@code countsSingle} says whether a haploid call was read as 0 or 1. */
  public static NamedRows read(Matrix matrix, Set<String> names, boolean countsSingle) {
    int patients = matrix.samples().length;
    List<String> columns = matrix.annotationColumns();
    Map<Place, Label> labels =
        new TreeMap<>(Comparator.comparingLong(Place::order).thenComparingInt(Place::row));
    long[] rowsRead = {0};
    Partitioned<Kept> all =
        matrix.tiles().map(tile -> keep(tile, names, patients)).cached("the rule's biomarkers");
    all.map(one -> new Listing(one))
        .collect(
            1 << 16,
            listing -> {
              rowsRead[0] += listing.rowsRead;
              for (int i = 0; i < listing.rows.length; i++) {
                labels.put(
                    new Place(listing.order, listing.rows[i]),
                    Label.of(
                        listing.labels.row(i),
                        columns,
                        countsSingle && listing.labels.has(i, RowMark.HAPLOID_CALLS)));
              }
            });
    return new NamedRows(
        patients, labels, nearby(all, (long) labels.size() * patients * Double.BYTES), rowsRead[0]);
  }

  /** Brings the rows to the driver where they fit there, which saves a job for each score. */
  private static Partitioned<Kept> nearby(Partitioned<Kept> all, long bytes) {
    Partitioned<Kept> filled = all.flatMap(one -> one.rows.length == 0 ? List.of() : List.of(one));
    Engine holder = all.engine().holding(bytes);
    if (holder.equals(all.engine())) {
      return filled;
    }
    List<Kept> here = new ArrayList<>();
    filled.collect(bytes / Math.max(1, all.partitions()), here::add);
    all.release();
    return holder.spread(here, 1);
  }

  private static Kept keep(Tile tile, Set<String> names, int patients) {
    Labels labels = tile.labels();
    int[] rows =
        IntStream.range(0, tile.size()).filter(row -> names.contains(labels.get(row, 0))).toArray();
    TileBuilder builder = new TileBuilder(patients);
    double[] values = new double[rows.length == 0 ? 0 : patients];
    for (int row : rows) {
      tile.copy(row, values);
      builder.add(labels.row(row), values);
      if (labels.has(row, RowMark.HAPLOID_CALLS)) {
        builder.mark(RowMark.HAPLOID_CALLS);
      }
    }
    return new Kept(builder.build(tile.order()), rows, tile.size());
  }

  int patients() {
    return patients;
  }

  /** How many biomarkers the whole matrix has. */
  public long rowsRead() {
    return rowsRead;
  }

  /** In the input's order. */
  List<Place> places() {
    return List.copyOf(labels.keySet());
  }

  Label labelAt(Place place) {
    return Objects.requireNonNull(labels.get(place));
  }

  /** One for each of {@link #places}. */
  public List<Label> labels() {
    return List.copyOf(labels.values());
  }

  Partitioned<Kept> kept() {
    return kept;
  }

  /** What was kept of a tile, without its values. */
  private static final class Listing implements Serializable {
    private static final long serialVersionUID = 1L;

    final long order;
    final int[] rows;
    final Labels labels;
    final int rowsRead;

    Listing(Kept kept) {
      order = kept.tile.order();
      rows = kept.rows;
      labels = kept.tile.labels();
      rowsRead = kept.rowsRead;
    }
  }
}
