package odpscreen.stats.fdr;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import odpscreen.base.numeric.Vectors;
import odpscreen.data.result.Prior;
import odpscreen.engine.Engine;
import odpscreen.engine.Partitioned;

/**
 * The matrix of likelihood ratios of p biomarkers on L knots. It is held on the driver if it fits
 * there, and else on the executors. Sums run over chunks of a fixed size, which are added in order,
 * so no result depends on the partitions.
 */
public final class KnotMatrix {
  private static final long PARTITION_BYTES = 32L << 20;
  private static final int POSTERIOR_COLUMNS = 5;

  /** Posteriors are computed for this many rows at a time, which fit the processor's cache. */
  private static final int BATCH_ROWS = 256;

  private final int rows;
  private final int chunkCount;
  private final KnotGrid grid;
  private final Partitioned<Chunk> chunks;

  /** A chunk holds each of its rows either on the nodes or on the knots. */
  private static final class Chunk implements Serializable {
    private static final long serialVersionUID = 1L;

    final LogRatios logRatios;
    final NodeRatios onNodes;
    final KnotRatios onKnots;

    Chunk(LogRatios logRatios, KnotGrid grid) {
      this.logRatios = logRatios;
      onNodes = new NodeRatios(logRatios, grid);
      int[] others =
          IntStream.range(0, logRatios.rows()).filter(row -> !onNodes.holds(row)).toArray();
      onKnots = new KnotRatios(logRatios.at(grid.knots(), grid.knots(), others));
    }

    List<Posteriors> posteriors(Prior prior) {
      List<Posteriors> parts = new ArrayList<>();
      for (int from = 0; from < logRatios.rows(); from += BATCH_ROWS) {
        int[] batch =
            IntStream.range(from, Math.min(logRatios.rows(), from + BATCH_ROWS)).toArray();
        parts.add(
            new KnotRatios(logRatios.at(prior.knots(), prior.knots(), batch))
                .posteriors(logRatios.first() + from, prior));
      }
      return parts;
    }
  }

  public KnotMatrix(Partitioned<LogRatios> pieces, int rows, KnotGrid grid, Engine holder) {
    this.rows = rows;
    this.grid = grid;
    chunkCount = (rows + LogRatios.CHUNK - 1) / LogRatios.CHUNK;
    int cores = holder.parallelism();
    int partitions =
        (int) Math.min(chunkCount, cores * (1 + grid.bytes() / (PARTITION_BYTES * cores)));
    chunks =
        (holder.equals(pieces.engine())
                ? pieces.regroup(LogRatios::chunk, partitions, LogRatios::join)
                : collected(pieces, grid, holder, partitions))
            .map(whole -> new Chunk(whole, grid))
            .cached("likelihood on the knots");
    chunks.map(chunk -> chunk.logRatios.rows()).collect(1, computed -> {});
  }

  /** Joins the pieces at once, so that they are garbage before the nodes take their memory. */
  private static Partitioned<LogRatios> collected(
      Partitioned<LogRatios> pieces, KnotGrid grid, Engine holder, int partitions) {
    List<LogRatios> all = new ArrayList<>();
    pieces.collect(grid.bytes() / 2 / pieces.partitions(), all::add);
    return holder
        .distribute(all, 1)
        .regroup(LogRatios::chunk, partitions, LogRatios::join)
        .cached("log likelihood ratios");
  }

  int rows() {
    return rows;
  }

  /** Returns an EM step's sums over all biomarkers: Σ R / f for each knot, then Σ π / f. */
  double[] sums(Prior prior) {
    int knots = grid.knots().length;
    double[] masses = grid.massesOnNodes(prior.masses());
    double[][][] parts = new double[chunkCount][][];
    chunks
        .map(
            chunk ->
                new double[][] {
                  {chunk.logRatios.chunk()},
                  chunk.onKnots.sums(prior),
                  chunk.onNodes.sums(prior.nullProportion(), masses)
                })
        .collect(partitionBytes(knots + masses.length), part -> parts[(int) part[0][0]] = part);
    double[] sums = new double[knots + 1];
    double[] onNodes = new double[masses.length + 1];
    for (double[][] part : parts) {
      Vectors.add(sums, 1, part[1]);
      Vectors.add(onNodes, 1, part[2]);
    }
    Vectors.addScaled(
        sums, 1, grid.sumsOnKnots(Arrays.copyOf(onNodes, masses.length)), knots, sums);
    sums[knots] += onNodes[masses.length];
    return sums;
  }

  /** Passes all rows' posteriors to the receiver, a batch at a time and in no fixed order. */
  void posteriors(Prior prior, Consumer<Posteriors> receiver) {
    chunks
        .flatMap(chunk -> chunk.posteriors(prior))
        .collect(partitionBytes(POSTERIOR_COLUMNS * LogRatios.CHUNK), receiver);
  }

  public void release() {
    chunks.release();
  }

  private long partitionBytes(int numbersPerChunk) {
    return (chunkCount / chunks.partitions() + 1L) * numbersPerChunk * Double.BYTES;
  }
}
