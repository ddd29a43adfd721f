package odpscreen.stats.geneset;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import odpscreen.base.numeric.Vectors;
import odpscreen.data.patient.Patients;
import odpscreen.data.result.TileIndex;
import odpscreen.data.tile.Preprocessing;
import odpscreen.data.tile.Standardiser;
import odpscreen.data.tile.Tile;
import odpscreen.data.tile.TileBuilder;
import odpscreen.engine.Matrix;
import odpscreen.engine.Partitioned;
import odpscreen.stats.scan.Scan;
import odpscreen.stats.scan.ScannedTile;

/**
 * Each set's mean standardised member, as a new matrix on the executors. The members are split into
 * slices of patients, and each sum runs over them in input order, so no partitioning changes it.
 */
public final class SetScores implements Serializable {
  private static final long serialVersionUID = 1L;

  /** One task holds about this many values, of the members and their sums together. */
  private static final long VALUES_IN_A_SLICE = 1 << 22;

  /**
   * Values of consecutive members or sets, from number {@code first}, for one slice of patients.
   * They are one array, as Spark walks every object that it shuffles to learn its size.
   */
  private static final class Slab implements Serializable {
    private static final long serialVersionUID = 1L;
    final int slice;
    final int first;
    final int count;
    final int width;
    final double[] values;

    Slab(int slice, int first, int count, int width) {
      this.slice = slice;
      this.first = first;
      this.count = count;
      this.width = width;
      values = new double[count * width];
    }

    void put(int k, double[] from, int start) {
      System.arraycopy(from, start, values, k * width, width);
    }

    void copy(int k, double[] to, int start) {
      System.arraycopy(values, k * width, to, start, width);
    }
  }

  private final Patients patients;
  private final Preprocessing preprocessing;
  private final TileIndex index;
  private final int[] memberRows;

  /** For each set, its members' indices in {@link #memberRows}. */
  private final int[][] members;

  private final int slices;
  private final int setsInATile;

  private SetScores(Scan scan, int[][] rows, int parallelism) {
    patients = scan.contrast().patients();
    preprocessing = scan.preprocessing();
    index = scan.index();
    BitSet used = new BitSet();
    Arrays.stream(rows).flatMapToInt(Arrays::stream).forEach(used::set);
    memberRows = used.stream().toArray();
    int[] indices = new int[used.length()];
    for (int position = 0; position < memberRows.length; position++) {
      indices[memberRows[position]] = position;
    }
    members = new int[rows.length][];
    Arrays.setAll(members, set -> Arrays.stream(rows[set]).map(row -> indices[row]).toArray());
    long values = (long) (memberRows.length + rows.length) * patients.size();
    long waves = 1 + values / (VALUES_IN_A_SLICE * parallelism);
    slices = (int) Math.min(patients.size(), waves * parallelism);
    setsInATile = TileBuilder.rowsFor(patients.size());
  }

  /** Takes each set's rows of the scan. The sets stay in their order. */
  public static Matrix of(Scan scan, int[][] rows) {
    int parallelism = scan.tiles().engine().parallelism();
    SetScores scores = new SetScores(scan, rows, parallelism);
    int setsInATile = scores.setsInATile;
    Partitioned<Tile> tiles =
        scan.tiles()
            .flatMap(scores::split)
            .regroup(slab -> slab.slice, scores.slices, scores::sum)
            .flatMap(Arrays::asList)
            .regroup(slab -> slab.first / setsInATile, parallelism, scores::tile);
    // The members were filtered and transformed already.
    return Matrix.of(tiles, scan.contrast().size(), scan.preprocessing().centringOnly());
  }

  private List<Slab> split(ScannedTile tile) {
    int firstRow = index.firstRow(index.tileOf(tile.statistics()));
    int from = membersBefore(firstRow);
    int count = membersBefore(firstRow + tile.statistics().size()) - from;
    List<Slab> slabs =
        IntStream.range(0, count == 0 ? 0 : slices)
            .mapToObj(slice -> new Slab(slice, from, count, start(slice + 1) - start(slice)))
            .toList();
    Standardiser standardiser = new Standardiser(preprocessing, patients);
    double[] x = new double[patients.size()];
    for (int k = 0; k < count; k++) {
      standardiser.standardise(tile.values(), memberRows[from + k] - firstRow, x);
      for (Slab slab : slabs) {
        slab.put(k, x, start(slab.slice));
      }
    }
    return slabs;
  }

  private Slab[] sum(List<Slab> slabs) {
    int width = slabs.get(0).width;
    double[][] values = new double[memberRows.length][width];
    for (Slab slab : slabs) {
      for (int k = 0; k < slab.count; k++) {
        slab.copy(k, values[slab.first + k], 0);
      }
    }
    List<Slab> means = new ArrayList<>();
    for (int first = 0; first < members.length; first += setsInATile) {
      Slab slab =
          new Slab(slabs.get(0).slice, first, Math.min(members.length - first, setsInATile), width);
      for (int k = 0; k < slab.count; k++) {
        slab.put(k, mean(members[first + k], values), 0);
      }
      means.add(slab);
    }
    return means.toArray(new Slab[0]);
  }

  private static double[] mean(int[] indices, double[][] values) {
    double[][] columns = new double[indices.length][];
    Arrays.setAll(columns, k -> values[indices[k]]);
    double[] ones = Vectors.filled(indices.length, 1);
    double[] sum = new double[values[0].length];
    Vectors.combine(columns, ones, indices.length, sum.length, sum);
    return Vectors.times(1.0 / indices.length, sum);
  }

  private Tile tile(List<Slab> slabs) {
    int first = slabs.get(0).first;
    TileBuilder builder = new TileBuilder(patients.size());
    double[] score = new double[patients.size()];
    for (int k = 0; k < slabs.get(0).count; k++) {
      for (Slab slab : slabs) {
        slab.copy(k, score, start(slab.slice));
      }
      builder.add(new String[] {Integer.toString(first + k)}, score);
    }
    return builder.build(first);
  }

  private int start(int slice) {
    return (int) ((long) slice * patients.size() / slices);
  }

  /** The number of members in earlier rows. */
  private int membersBefore(int row) {
    int found = Arrays.binarySearch(memberRows, row);
    return found >= 0 ? found : -found - 1;
  }
}
