package odpscreen.stats.fdr;

import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import odpscreen.base.numeric.Chebyshev;
import odpscreen.base.numeric.SmoothCurve.Curve;
import odpscreen.base.numeric.Vectors;

/**
 * Consecutive rows of the matrix of log likelihood ratios, log R, of p biomarkers on L knots. A row
 * is stored as a short Chebyshev series or, where that is not accurate enough, as its value on each
 * knot.
 *
 * <p>Rows are numbered among the fitted biomarkers. All rows of one object lie in one chunk: the
 * {@link #CHUNK} rows that start at a multiple of that number.
 */
public final class LogRatios implements Serializable {
  private static final long serialVersionUID = 1L;

  public static final int CHUNK = 2048;

  private final int first;
  private final int[] starts;
  private final boolean[] isSeries;

  /** The doubles are held as bytes, because Java serialises a double[] one element at a time. */
  private final byte[] bytes;

  private LogRatios(int first, int rows, int numbers) {
    this.first = first;
    starts = new int[rows + 1];
    isSeries = new boolean[rows];
    bytes = new byte[numbers * Double.BYTES];
  }

  /**
   * Packs a curve for each row. A series must be on the interval that {@link Chebyshev#spanning}
   * gives for the knots.
   */
  public static LogRatios of(int first, List<Curve> curves) {
    LogRatios all =
        new LogRatios(
            first, curves.size(), curves.stream().mapToInt(curve -> curve.numbers().length).sum());
    DoubleBuffer numbers = all.numbers();
    for (int row = 0; row < curves.size(); row++) {
      all.isSeries[row] = curves.get(row).isSeries();
      all.starts[row + 1] = numbers.put(curves.get(row).numbers()).position();
    }
    return all;
  }

  /** Joins all the pieces of one chunk, given in any order. */
  static LogRatios join(List<LogRatios> pieces) {
    List<LogRatios> sorted =
        pieces.stream().sorted(Comparator.comparingInt(piece -> piece.first)).toList();
    LogRatios whole =
        new LogRatios(
            sorted.get(0).first,
            pieces.stream().mapToInt(LogRatios::rows).sum(),
            pieces.stream().mapToInt(piece -> piece.starts[piece.rows()]).sum());
    for (LogRatios piece : sorted) {
      int offset = piece.first - whole.first;
      int start = whole.starts[offset];
      System.arraycopy(piece.bytes, 0, whole.bytes, start * Double.BYTES, piece.bytes.length);
      for (int row = 0; row < piece.rows(); row++) {
        whole.isSeries[offset + row] = piece.isSeries[row];
        whole.starts[offset + row + 1] = start + piece.starts[row + 1];
      }
    }
    return whole;
  }

  int first() {
    return first;
  }

  int chunk() {
    return first / CHUNK;
  }

  int rows() {
    return isSeries.length;
  }

  boolean isSeries(int row) {
    return isSeries[row];
  }

  /**
   * Evaluates log R for some rows, and returns an array for each point. A row that is not stored as
   * a series is known on the knots only, and gives 0 at other points.
   */
  double[][] at(double[] points, double[] knots, int[] rows) {
    DoubleBuffer numbers = numbers();
    int terms = Arrays.stream(rows).map(row -> isSeries[row] ? length(row) : 0).max().orElse(0);
    double[][] coefficients = new double[terms][rows.length];
    for (int k = 0; k < rows.length; k++) {
      for (int j = isSeries[rows[k]] ? length(rows[k]) - 1 : -1; j >= 0; j--) {
        coefficients[j][k] = numbers.get(starts[rows[k]] + j);
      }
    }
    Chebyshev polynomials = Chebyshev.spanning(knots);
    double[][] logs = new double[points.length][rows.length];
    for (int l = 0; l < points.length; l++) {
      Vectors.combine(coefficients, polynomials.at(points[l], terms), terms, rows.length, logs[l]);
    }
    boolean onKnots = Arrays.equals(points, knots);
    for (int k = 0; k < rows.length; k++) {
      for (int l = 0; onKnots && !isSeries[rows[k]] && l < knots.length; l++) {
        logs[l][k] = numbers.get(starts[rows[k]] + l);
      }
    }
    return logs;
  }

  private int length(int row) {
    return starts[row + 1] - starts[row];
  }

  private DoubleBuffer numbers() {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer();
  }
}
