package odpscreen.stats.rule;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import odpscreen.data.rule.Label;
import odpscreen.data.tile.Address;
import odpscreen.data.tile.Labels;
import odpscreen.data.tile.RowMark;
import odpscreen.data.tile.Tile;
import odpscreen.data.tile.TileBuilder;
import odpscreen.engine.Engine;
import odpscreen.engine.Matrix;
import odpscreen.engine.Partitioned;
import org.jspecify.annotations.Nullable;

/**
 * The few rows of a matrix that bear some names, in any spelling, kept so that the matrix is not
 * read again.
 */
public final class NamedRows {

  /** The kept rows of one tile, with their indices in it and the number of rows that it had. */
  static final class TileRows implements Serializable {
    private static final long serialVersionUID = 1L;

    final long order;
    final Labels labels;
    final int[] rows;
    final double[] fills;
    final int rowsRead;

    /** The values are null in the copy from which the driver learns the rows' names. */
    final @Nullable Tile values;

    TileRows(
        long order,
        Labels labels,
        int[] rows,
        double[] fills,
        int rowsRead,
        @Nullable Tile values) {
      this.fills = fills;
      this.order = order;
      this.labels = labels;
      this.rows = rows;
      this.rowsRead = rowsRead;
      this.values = values;
    }
  }

  private final int patients;
  private final Map<Address, Label> labels;
  private final Map<Address, Double> fills;
  private final Partitioned<TileRows> kept;
  private final long rowsRead;

  private NamedRows(
      int patients,
      Map<Address, Label> labels,
      Map<Address, Double> fills,
      Partitioned<TileRows> kept,
      long rowsRead) {
    this.fills = fills;
    this.patients = patients;
    this.labels = labels;
    this.kept = kept;
    this.rowsRead = rowsRead;
  }

  /** Reads the matrix once. {@code countsSingle} says whether a haploid call was read as 0 or 1. */
  public static NamedRows read(Matrix matrix, Set<String> names, boolean countsSingle) {
    int patients = matrix.samples().length;
    List<String> columns = matrix.annotationColumns();
    Map<Address, Label> labels = new TreeMap<>();
    Map<Address, Double> fills = new HashMap<>();
    long[] rowsRead = {0};
    Set<String> keys = names.stream().map(Label::key).collect(Collectors.toSet());
    Partitioned<TileRows> all =
        matrix.tiles().map(tile -> keep(tile, keys, patients)).cached("the rule's biomarkers");
    all.map(one -> new TileRows(one.order, one.labels, one.rows, one.fills, one.rowsRead, null))
        .collect(
            1 << 16,
            listing -> {
              rowsRead[0] += listing.rowsRead;
              for (int i = 0; i < listing.rows.length; i++) {
                Address address = new Address(listing.order, listing.rows[i]);
                fills.put(address, listing.fills[i]);
                labels.put(
                    address,
                    Label.of(
                        listing.labels.row(i),
                        columns,
                        countsSingle && listing.labels.has(i, RowMark.HAPLOID_CALLS)));
              }
            });
    return new NamedRows(
        patients,
        labels,
        fills,
        nearby(all, (long) labels.size() * patients * Double.BYTES),
        rowsRead[0]);
  }

  /** Brings the rows to the driver where they fit there, which saves a job for each score. */
  private static Partitioned<TileRows> nearby(Partitioned<TileRows> all, long bytes) {
    Partitioned<TileRows> filled =
        all.flatMap(one -> one.rows.length == 0 ? List.of() : List.of(one));
    // They are held twice while they move, and a joint rule may have thousands.
    Engine holder = all.engine().holding(2 * bytes);
    if (holder.equals(all.engine())) {
      return filled;
    }
    List<TileRows> here = new ArrayList<>();
    filled.collect(bytes / Math.max(1, all.partitions()), here::add);
    all.release();
    return holder.distribute(here, 1);
  }

  private static TileRows keep(Tile tile, Set<String> keys, int patients) {
    Labels labels = tile.labels();
    int[] rows =
        IntStream.range(0, tile.size())
            .filter(row -> keys.contains(Label.key(labels.get(row, 0))))
            .toArray();
    TileBuilder builder = new TileBuilder(patients);
    double[] values = new double[rows.length == 0 ? 0 : patients];
    for (int row : rows) {
      tile.copy(row, values);
      builder.add(labels.row(row), values);
      if (labels.has(row, RowMark.HAPLOID_CALLS)) {
        builder.mark(RowMark.HAPLOID_CALLS);
      }
    }
    Tile kept = builder.build(tile.order());
    return new TileRows(
        tile.order(),
        kept.labels(),
        rows,
        Arrays.stream(rows).mapToDouble(tile::fill).toArray(),
        tile.size(),
        kept);
  }

  int patients() {
    return patients;
  }

  /** How many biomarkers the whole matrix has. */
  public long rowsRead() {
    return rowsRead;
  }

  /** Where each kept row stands, in the input's order. */
  List<Address> positions() {
    return List.copyOf(labels.keySet());
  }

  double fillAt(Address position) {
    return Objects.requireNonNull(fills.get(position));
  }

  Label labelAt(Address position) {
    return Objects.requireNonNull(labels.get(position));
  }

  /** The label of each of the {@link #positions}. */
  public List<Label> labels() {
    return List.copyOf(labels.values());
  }

  Partitioned<TileRows> kept() {
    return kept;
  }
}
