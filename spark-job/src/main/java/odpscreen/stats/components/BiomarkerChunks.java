package odpscreen.stats.components;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import odpscreen.base.numeric.Vectors;
import odpscreen.base.parallel.Threads;
import odpscreen.data.patient.Patients;
import odpscreen.data.tile.Preprocessing;
import odpscreen.data.tile.Standardiser;
import odpscreen.data.tile.Status;
import odpscreen.data.tile.Tile;
import odpscreen.data.tile.TileBuilder;
import odpscreen.engine.Matrix;
import odpscreen.engine.Partitioned;

/**
 * The biomarkers, or an even sample of them, in chunks that follow from their positions in the
 * input. A sum runs through each chunk in order and then over the chunks, so no partitioning
 * changes it.
 */
final class BiomarkerChunks {
  private static final int ROWS = 2048;
  private static final long MOST_VALUES = 1 << 22;

  /** Biomarkers that are added to a row of a sum at once, while it is in the processor's cache. */
  private static final int BATCH = 32;

  /**
   * Sums over the biomarkers that can be standardised.
   *
   * @param total Σ x
   */
  record Sums(double[][] rows, double[] total, int biomarkers) {}

  private final Patients patients;
  private final Preprocessing preprocessing;
  private final boolean sample;
  private Partitioned<Tile[]> chunks;

  BiomarkerChunks(Matrix matrix, Patients patients, int maxBiomarkers) {
    Partitioned<Tile> tiles = matrix.tiles();
    this.patients = patients;
    preprocessing = matrix.preprocessing();
    TreeMap<Long, Long> firstRows = new TreeMap<>();
    tiles
        .map(tile -> new long[] {tile.order(), tile.size()})
        .collect(1, entry -> firstRows.merge(entry[0], entry[1], Long::sum));
    long rows = 0;
    for (Map.Entry<Long, Long> tile : firstRows.entrySet()) {
      rows += tile.setValue(rows);
    }
    sample = rows > maxBiomarkers;
    Cut cut = new Cut(firstRows, rows, Math.min(rows, maxBiomarkers), patients.size());
    int count = (int) Math.max(1, (cut.kept + cut.chunkRows() - 1) / cut.chunkRows());
    chunks =
        tiles
            .flatMap(cut::pieces)
            .regroup(
                piece -> (int) (piece.order() / cut.chunkRows()),
                count,
                pieces ->
                    pieces.stream()
                        .sorted(Comparator.comparingLong(Tile::order))
                        .toArray(Tile[]::new));
  }

  /** Keeps {@code kept} of all the rows, evenly. A piece's order is its first row's among those. */
  private record Cut(TreeMap<Long, Long> firstRows, long rows, long kept, int patients)
      implements Serializable {
    long chunkRows() {
      return Math.max(BATCH, Math.min(ROWS, MOST_VALUES / patients));
    }

    List<Tile> pieces(Tile tile) {
      long first = Objects.requireNonNull(firstRows.get(tile.order()));
      List<Tile> pieces = new ArrayList<>();
      TileBuilder builder = new TileBuilder(patients);
      double[] x = new double[patients];
      for (int row = 0; row < tile.size(); row++) {
        long keptSoFar = (first + row + 1) * kept / rows;
        if (keptSoFar > (first + row) * kept / rows) {
          tile.copy(row, x);
          builder.add(new String[] {tile.labels().get(row, 0)}, x);
        }
        if (builder.size() > 0 && (keptSoFar % chunkRows() == 0 || row == tile.size() - 1)) {
          pieces.add(builder.build(keptSoFar - builder.size()));
        }
      }
      return pieces;
    }
  }

  int patients() {
    return patients.size();
  }

  boolean isSample() {
    return sample;
  }

  Threads threads() {
    return chunks.engine().threads();
  }

  /** Keeps the chunks for many sums. */
  BiomarkerChunks cache() {
    chunks = chunks.cached("biomarkers for the components");
    return this;
  }

  void release() {
    chunks.release();
  }

  /** The lower triangle of Σ x·x'. */
  Sums gram() {
    return sum(IntStream.rangeClosed(1, patients.size()).toArray(), (x, row) -> x[row]);
  }

  /** Σ x·x'v for each v. */
  Sums times(double[][] vectors) {
    int[] lengths = new int[vectors.length];
    Arrays.fill(lengths, patients.size());
    return sum(lengths, (x, row) -> Vectors.dot(x, vectors[row]));
  }

  /** The factor with which a biomarker enters a row of the sum. */
  private interface Factor extends Serializable {
    double of(double[] x, int row);
  }

  private Sums sum(int[] lengths, Factor factor) {
    Patients whom = patients;
    Preprocessing how = preprocessing;
    int last = lengths.length;
    double[][] sums = zeros(lengths, whom.size());
    chunks
        .map(chunk -> sum(chunk, lengths, factor, new Standardiser(how, whom), whom.size()))
        .collect(
            Arrays.stream(sums).mapToLong(row -> row.length).sum() * Double.BYTES,
            part ->
                IntStream.range(0, sums.length)
                    .forEach(row -> Vectors.add(sums[row], 1, part[row])));
    return new Sums(Arrays.copyOf(sums, last), sums[last], (int) sums[last + 1][0]);
  }

  /** The rows of the sum, then Σ x, then the count. */
  private static double[][] zeros(int[] lengths, int patients) {
    return IntStream.concat(Arrays.stream(lengths), IntStream.of(patients, 1))
        .mapToObj(double[]::new)
        .toArray(double[][]::new);
  }

  private static double[][] sum(
      Tile[] chunk, int[] lengths, Factor factor, Standardiser standardiser, int n) {
    double[][] sums = zeros(lengths, n);
    double[][] batch = new double[BATCH][n];
    int held = 0;
    for (Tile tile : chunk) {
      for (int row = 0; row < tile.size(); row++) {
        if (standardiser.standardise(tile, row, batch[held]) == Status.OK) {
          Vectors.add(sums[lengths.length], 1, batch[held]);
          sums[lengths.length + 1][0]++;
          if (++held == BATCH) {
            addBatch(batch, held, factor, sums);
            held = 0;
          }
        }
      }
    }
    addBatch(batch, held, factor, sums);
    return sums;
  }

  private static void addBatch(double[][] batch, int held, Factor factor, double[][] sums) {
    double[] factors = new double[held];
    double[] part = new double[batch[0].length];
    for (int row = 0; row < sums.length - 2; row++) {
      for (int k = 0; k < held; k++) {
        factors[k] = factor.of(batch[k], row);
      }
      Vectors.combine(batch, factors, held, sums[row].length, part);
      Vectors.add(sums[row], 1, part);
    }
  }
}
