package odpscreen.stats.fdr;

import static odpscreen.stats.fdr.LogRatios.CHUNK;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import odpscreen.base.numeric.Elementary;
import odpscreen.base.numeric.Vectors;

/**
 * A chunk's likelihood ratios R on a {@link KnotGrid}'s nodes, in single precision, for the rows
 * that pass an error check there. They serve only the EM's sums over all biomarkers, never a
 * biomarker's own posterior. The other rows are 0.
 */
final class NodeRatios implements Serializable {
  private static final long serialVersionUID = 1L;

  /**
   * A row passes if its last two Chebyshev coefficients sum to at most this, relative to the
   * greater of its largest R and 1.
   */
  private static final double TOLERANCE = 1e-6;

  /** Smaller numbers become 0, to keep products out of the subnormal numbers, which are slow. */
  private static final float NEGLIGIBLE = 1e-18f;

  private static final int EIGHTH = CHUNK / 8;

  /** There is an array for each node, and a last array that is 1 for the rows that passed. */
  private final float[][] ratios;

  NodeRatios(LogRatios logRatios, KnotGrid grid) {
    int nodes = grid.nodes().length;
    ratios = new float[nodes + 1][CHUNK];
    for (int from = 0; nodes > 0 && from < logRatios.rows(); from += EIGHTH) {
      fill(
          logRatios,
          grid,
          IntStream.range(from, Math.min(logRatios.rows(), from + EIGHTH)).toArray());
    }
  }

  private void fill(LogRatios logRatios, KnotGrid grid, int[] rows) {
    int count = rows.length;
    double[][] values = logRatios.at(grid.nodes(), grid.knots(), rows);
    double[] largest = new double[count];
    for (double[] node : values) {
      Vectors.accumulateMax(node, count, largest);
    }
    for (double[] node : values) {
      Vectors.addScaled(node, -1, largest, count, node);
      Elementary.expOfNegative(node, count);
    }
    double[] errors = new double[count];
    double[] term = new double[count];
    for (double[] weights : grid.lastCoefficients()) {
      Vectors.combine(values, weights, values.length, count, term);
      Arrays.setAll(errors, k -> errors[k] + Math.abs(term[k]));
    }
    double[] scales = new double[count];
    for (int k = 0; k < count; k++) {
      if (logRatios.isSeries(rows[k])
          && largest[k] <= KnotGrid.MAX_LOG_RATIO
          && errors[k] <= TOLERANCE) {
        scales[k] = Math.exp(largest[k]);
        ratios[values.length][rows[k]] = 1;
      }
    }
    for (int node = 0; node < values.length; node++) {
      storeAsFloats(values[node], scales, ratios[node], rows[0]);
    }
  }

  private static void storeAsFloats(double[] values, double[] scales, float[] into, int offset) {
    for (int k = 0; k < values.length; k++) {
      double ratio = values[k] * scales[k];
      into[offset + k] = ratio < NEGLIGIBLE ? 0 : (float) ratio;
    }
  }

  boolean holds(int row) {
    return ratios[ratios.length - 1][row] > 0;
  }

  /** Returns this chunk's part of an EM step: Σ R / f for each node, then Σ π / f. */
  double[] sums(double nullProportion, double[] massesOnNodes) {
    int nodes = massesOnNodes.length;
    double[] sums = new double[nodes + 1];
    if (nodes == 0) {
      return sums;
    }
    float[] factors = new float[nodes + 3];
    for (int node = 0; node < nodes; node++) {
      double factor = (1 - nullProportion) * massesOnNodes[node];
      factors[node] = Math.abs(factor) < NEGLIGIBLE ? 0 : (float) factor;
    }
    float[] weights = new float[CHUNK];
    for (int node = 0; node < nodes; node += 4) {
      addFour(factors, node, weights);
    }
    invert(weights, Math.max(NEGLIGIBLE, (float) nullProportion));
    float[] partialSums = new float[EIGHTH];
    for (int node = 0; node <= nodes; node++) {
      sums[node] = dot(weights, ratios[node], partialSums);
    }
    sums[nodes] *= nullProportion;
    return sums;
  }

  /** Adds factor·R for four nodes to each row's sum. Factors past the last node are 0. */
  private void addFour(float[] factors, int first, float[] into) {
    float[] a = ratios[first];
    float[] b = ratios[first + 1];
    float[] c = ratios[Math.min(first + 2, ratios.length - 1)];
    float[] d = ratios[Math.min(first + 3, ratios.length - 1)];
    float fa = factors[first];
    float fb = factors[first + 1];
    float fc = factors[first + 2];
    float fd = factors[first + 3];
    for (int k = 0; k < CHUNK; k++) {
      into[k] += (fa * a[k] + fb * b[k]) + (fc * c[k] + fd * d[k]);
    }
  }

  private static void invert(float[] sums, float nullProportion) {
    for (int k = 0; k < CHUNK; k++) {
      sums[k] = 1 / (nullProportion + Math.abs(sums[k]));
    }
  }

  /**
   * Sums elements that lie a constant distance apart, because the JIT vectorises such a loop but
   * not a running sum.
   */
  private static double dot(float[] a, float[] b, float[] partialSums) {
    for (int k = 0; k < EIGHTH; k++) {
      partialSums[k] =
          (a[k] * b[k] + a[k + EIGHTH] * b[k + EIGHTH])
              + (a[k + 2 * EIGHTH] * b[k + 2 * EIGHTH] + a[k + 3 * EIGHTH] * b[k + 3 * EIGHTH]);
    }
    for (int k = 0; k < EIGHTH; k++) {
      partialSums[k] +=
          (a[k + 4 * EIGHTH] * b[k + 4 * EIGHTH] + a[k + 5 * EIGHTH] * b[k + 5 * EIGHTH])
              + (a[k + 6 * EIGHTH] * b[k + 6 * EIGHTH] + a[k + 7 * EIGHTH] * b[k + 7 * EIGHTH]);
    }
    double sum = 0;
    for (int k = 0; k < EIGHTH; k += 8) {
      sum +=
          ((partialSums[k] + partialSums[k + 1]) + (partialSums[k + 2] + partialSums[k + 3]))
              + ((partialSums[k + 4] + partialSums[k + 5])
                  + (partialSums[k + 6] + partialSums[k + 7]));
    }
    return sum;
  }
}
