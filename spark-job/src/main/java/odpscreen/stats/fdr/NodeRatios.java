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

  /** For the last terms of a row's series, as a share of its largest R or of 1. */
  private static final double TOLERANCE = 1e-6;

  /** Keeps products out of the subnormal numbers, which are slow. */
  private static final float LEAST = 1e-18f;

  private static final int EIGHTH = CHUNK / 8;

  /** An array for each node, and a last one that is 1 for the rows held. */
  private final float[][] ratios;

  NodeRatios(LogRatios source, KnotGrid grid) {
    int nodes = grid.nodes().length;
    ratios = new float[nodes + 1][CHUNK];
    for (int from = 0; nodes > 0 && from < source.rows(); from += EIGHTH) {
      fill(source, grid, IntStream.range(from, Math.min(source.rows(), from + EIGHTH)).toArray());
    }
  }

  private void fill(LogRatios source, KnotGrid grid, int[] rows) {
    int count = rows.length;
    double[][] values = source.at(grid.nodes(), grid.knots(), rows);
    double[] largest = new double[count];
    for (double[] node : values) {
      Vectors.raiseTo(node, count, largest);
    }
    for (double[] node : values) {
      Vectors.addScaled(node, -1, largest, count, node);
      Elementary.expOfNegative(node, count);
    }
    double[] errors = new double[count];
    double[] term = new double[count];
    for (double[] weights : grid.lastTerms()) {
      Vectors.combine(values, weights, values.length, count, term);
      Arrays.setAll(errors, k -> errors[k] + Math.abs(term[k]));
    }
    double[] scales = new double[count];
    for (int k = 0; k < count; k++) {
      if (source.isSeries(rows[k])
          && largest[k] <= KnotGrid.LARGEST_LOG
          && errors[k] <= TOLERANCE) {
        scales[k] = Math.exp(largest[k]);
        ratios[values.length][rows[k]] = 1;
      }
    }
    for (int node = 0; node < values.length; node++) {
      narrow(values[node], scales, ratios[node], rows[0]);
    }
  }

  private static void narrow(double[] values, double[] scales, float[] into, int at) {
    for (int k = 0; k < values.length; k++) {
      double ratio = values[k] * scales[k];
      into[at + k] = ratio < LEAST ? 0 : (float) ratio;
    }
  }

  boolean holds(int row) {
    return ratios[ratios.length - 1][row] > 0;
  }

  /** Its part of an EM step: Σ R / f for each node, then Σ π / f. */
  double[] sums(double nullShare, double[] massesOnNodes) {
    int nodes = massesOnNodes.length;
    double[] sums = new double[nodes + 1];
    if (nodes == 0) {
      return sums;
    }
    float[] factors = new float[nodes + 3];
    for (int node = 0; node < nodes; node++) {
      double factor = (1 - nullShare) * massesOnNodes[node];
      factors[node] = Math.abs(factor) < LEAST ? 0 : (float) factor;
    }
    float[] weights = new float[CHUNK];
    for (int node = 0; node < nodes; node += 4) {
      addFour(factors, node, weights);
    }
    invert(weights, Math.max(LEAST, (float) nullShare));
    float[] parts = new float[EIGHTH];
    for (int node = 0; node <= nodes; node++) {
      sums[node] = dot(weights, ratios[node], parts);
    }
    sums[nodes] *= nullShare;
    return sums;
  }

  /** Past the last node, the factors are 0. */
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

  private static void invert(float[] sums, float nullShare) {
    for (int k = 0; k < CHUNK; k++) {
      sums[k] = 1 / (nullShare + Math.abs(sums[k]));
    }
  }

  /** Folded at constant distances, as the JIT vectorises such a loop and no running sum. */
  private static double dot(float[] a, float[] b, float[] parts) {
    for (int k = 0; k < EIGHTH; k++) {
      parts[k] =
          (a[k] * b[k] + a[k + EIGHTH] * b[k + EIGHTH])
              + (a[k + 2 * EIGHTH] * b[k + 2 * EIGHTH] + a[k + 3 * EIGHTH] * b[k + 3 * EIGHTH]);
    }
    for (int k = 0; k < EIGHTH; k++) {
      parts[k] +=
          (a[k + 4 * EIGHTH] * b[k + 4 * EIGHTH] + a[k + 5 * EIGHTH] * b[k + 5 * EIGHTH])
              + (a[k + 6 * EIGHTH] * b[k + 6 * EIGHTH] + a[k + 7 * EIGHTH] * b[k + 7 * EIGHTH]);
    }
    double sum = 0;
    for (int k = 0; k < EIGHTH; k += 8) {
      sum +=
          ((parts[k] + parts[k + 1]) + (parts[k + 2] + parts[k + 3]))
              + ((parts[k + 4] + parts[k + 5]) + (parts[k + 6] + parts[k + 7]));
    }
    return sum;
  }
}
