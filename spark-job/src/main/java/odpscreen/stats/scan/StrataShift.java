package odpscreen.stats.scan;

import java.util.Arrays;
import java.util.Iterator;
import java.util.stream.IntStream;
import odpscreen.data.patient.Patients;
import odpscreen.data.tile.Preprocessing;
import odpscreen.data.tile.Standardiser;
import odpscreen.data.tile.Status;
import odpscreen.data.tile.Tile;
import odpscreen.engine.Matrix;

/**
 * Measures how far the strata's means differ: the share of a biomarker's variance that lies between
 * them, less what chance gives, for the median biomarker. Batches shift most biomarkers, where a
 * clinical factor shifts some.
 */
public final class StrataShift {
  /** Strata of hormone receptors or tissues gave 0 to 0.06 in public studies. */
  public static final double OF_BATCHES = 0.08;

  private static final int BINS = 1_000;

  private StrataShift() {}

  /** Makes a pass over a matrix whose preprocessing centres within strata. */
  public static double of(Matrix matrix, Patients patients) {
    Preprocessing preprocessing = matrix.preprocessing();
    long[] counts =
        matrix
            .tiles()
            .reduce(
                tiles -> histogram(tiles, preprocessing, patients),
                (long) BINS * Long.BYTES,
                (all, part) ->
                    IntStream.range(0, BINS).mapToLong(bin -> all[bin] + part[bin]).toArray());
    Arrays.parallelPrefix(counts, Long::sum);
    int median =
        IntStream.range(0, BINS)
            .filter(bin -> 2 * counts[bin] >= counts[BINS - 1])
            .findFirst()
            .orElseThrow();
    double chance = (patients.strata() - 1.0) / (patients.size() - 1);
    return ((double) median / BINS - chance) / (1 - chance);
  }

  private static long[] histogram(
      Iterator<Tile> tiles, Preprocessing preprocessing, Patients patients) {
    long[] counts = new long[BINS];
    Standardiser standardiser = new Standardiser(preprocessing, patients);
    double[] x = new double[patients.size()];
    tiles.forEachRemaining(
        tile -> {
          for (int row = 0; row < tile.size(); row++) {
            if (standardiser.standardise(tile, row, x) == Status.OK) {
              counts[Math.min(BINS - 1, (int) (BINS * standardiser.betweenStrata(x.length)))]++;
            }
          }
        });
    return counts;
  }
}
