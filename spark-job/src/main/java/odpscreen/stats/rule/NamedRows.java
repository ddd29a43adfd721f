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
import odpscreen.data.tile.BiomarkerBlock;
import odpscreen.data.tile.BlockBuilder;
import odpscreen.data.tile.Labels;
import odpscreen.data.tile.RowMark;
import odpscreen.engine.Engine;
import odpscreen.engine.Partitioned;

/** The few rows of a matrix that bear some names, kept so that the matrix is not read again. */
public final class NamedRows {
  /** Where a row stands in the input. */
  record Place(long order, int row) implements Serializable {}

  /** A block's rows that were kept. */
  static final class Kept implements Serializable {
    private static final long serialVersionUID = 1L;

    final BiomarkerBlock block;
    final int[] rows;
    final int rowsRead;

    Kept(BiomarkerBlock block, int[] rows, int rowsRead) {
      this.block = block;
      this.rows = rows;
      this.rowsRead = rowsRead;
    }
  }

  private final int patients;
  private final Map<Place, Label> labels =
      new TreeMap<>(Comparator.comparingLong(Place::order).thenComparingInt(Place::row));
  private final Partitioned<Kept> kept;
  private long rowsRead;

  /** {@code countsSingle} says whether a haploid call was read as 0 or 1. */
  public NamedRows(
      Partitioned<BiomarkerBlock> blocks,
      int patients,
      List<String> columns,
      Set<String> names,
      boolean countsSingle) {
    this.patients = patients;
    Partitioned<Kept> all =
        blocks.map(block -> keep(block, names, patients)).cached("the rule's biomarkers");
    all.map(one -> new Listing(one))
        .collect(
            1 << 16,
            listing -> {
              rowsRead += listing.rowsRead;
              for (int i = 0; i < listing.rows.length; i++) {
                labels.put(
                    new Place(listing.order, listing.rows[i]),
                    Label.of(
                        listing.labels.row(i),
                        columns,
                        countsSingle && listing.labels.has(i, RowMark.HAPLOID_CALLS)));
              }
            });
    kept = nearby(all, (long) labels.size() * patients * Double.BYTES);
  }

  /** On the driver where they fit, which saves a job for each score. */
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

  private static Kept keep(BiomarkerBlock block, Set<String> names, int patients) {
    Labels labels = block.labels();
    int[] rows =
        IntStream.range(0, block.size())
            .filter(row -> names.contains(labels.get(row, 0)))
            .toArray();
    BlockBuilder builder = new BlockBuilder(patients);
    double[] values = new double[rows.length == 0 ? 0 : patients];
    for (int row : rows) {
      block.copy(row, values);
      builder.add(labels.row(row), values);
      if (labels.has(row, RowMark.HAPLOID_CALLS)) {
        builder.mark(RowMark.HAPLOID_CALLS);
      }
    }
    return new Kept(builder.build(block.order()), rows, block.size());
  }

  int patients() {
    return patients;
  }

  /** How many biomarkers the whole matrix has. */
  long rowsRead() {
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

  /** What was kept of a block, without its values. */
  private static final class Listing implements Serializable {
    private static final long serialVersionUID = 1L;

    final long order;
    final int[] rows;
    final Labels labels;
    final int rowsRead;

    Listing(Kept kept) {
      order = kept.block.order();
      rows = kept.rows;
      labels = kept.block.labels();
      rowsRead = kept.rowsRead;
    }
  }
}
