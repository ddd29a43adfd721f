package odpscreen.base.numeric;

import java.util.Arrays;
import odpscreen.base.numeric.SmoothCurve.Curve;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.LUDecomposition;
import org.jspecify.annotations.Nullable;

/**
 * Approximates f(a) − f(0) as {@link SmoothCurve} does, but from f' and f'' at a few nodes
 * (Hermite's interpolation). Each node gives two terms of the series, and a log-likelihood's
 * derivatives need no logarithm. Reusable, and not thread-safe.
 */
public final class SlopeCurve {
  public static final int MAX_NODES = 32;

  private static final int MIN_NODES = 2;

  private final Chebyshev polynomials;
  private final double tolerance;
  private final double[] atZero;
  private final double[][] nodes = new double[MAX_NODES + 1][];
  private final double[][][] transforms = new double[MAX_NODES + 1][][];

  /** The series is for the interval of these points. See {@link SmoothCurve} for the tolerance. */
  public SlopeCurve(double[] points, double tolerance) {
    this.tolerance = tolerance;
    polynomials = Chebyshev.spanning(points);
    atZero = polynomials.at(0, 2 * MAX_NODES + 1);
  }

  /** The largest |a| in the interval. */
  public double reach() {
    return Math.abs(polynomials.centre()) + polynomials.halfWidth();
  }

  /** A guess at the nodes needed by a function that is analytic this far off the real axis. */
  public int nodesFor(double strip) {
    double degree = Math.log(1 / tolerance) / Math.log(polynomials.decay(strip));
    return (int) Math.max(MIN_NODES, Math.min(MAX_NODES + 1, Math.ceil(0.55 * degree + 0.6)));
  }

  /** The Chebyshev points of the first kind. */
  public double[] nodes(int count) {
    if (nodes[count] == null) {
      nodes[count] = new double[count];
      Arrays.setAll(
          nodes[count],
          i -> polynomials.centre() + polynomials.halfWidth() * StrictMath.cos(angle(i, count)));
      transforms[count] = transform(count);
    }
    return nodes[count];
  }

  /**
   * Returns null where the series has not decayed enough.
   *
   * @param derivatives f' and f'' at each of the {@link #nodes} in turn
   */
  public @Nullable Curve fit(double[] derivatives, int count, double strip) {
    double[] series = new double[2 * count + 1];
    for (int j = 1; j < series.length; j++) {
      series[j] = Vectors.dot(transforms[count][j - 1], derivatives, 0, 2 * count);
    }
    // The slope's error has one sign throughout, so it adds up on the way from 0.
    double error =
        series.length
            * Chebyshev.errorEstimate(series, polynomials.decay(strip))
            * reach()
            / polynomials.halfWidth();
    if (!(error <= 2 * tolerance)) {
      return null;
    }
    // A million of these are held, so what is left of the tolerance buys a shorter one.
    int length = series.length;
    while (length > 1 && (error += 2 * Math.abs(series[length - 1])) <= 2 * tolerance) {
      length--;
    }
    series[0] = -Vectors.dot(series, atZero, 1, length);
    return new Curve(Arrays.copyOf(series, length), true);
  }

  private static double angle(int node, int count) {
    return Math.PI * (node + 0.5) / count;
  }

  /** Inverts the matrix of the polynomials' derivatives, from T₁ on. Tⱼ(cos θ) is cos jθ. */
  private double[][] transform(int count) {
    double[][] matrix = new double[2 * count][2 * count];
    for (int i = 0; i < count; i++) {
      double angle = angle(i, count);
      double sine = StrictMath.sin(angle);
      for (int j = 1; j <= 2 * count; j++) {
        double first = j * StrictMath.sin(j * angle) / sine;
        matrix[2 * i][j - 1] = first;
        matrix[2 * i + 1][j - 1] =
            (StrictMath.cos(angle) * first - j * j * StrictMath.cos(j * angle)) / (sine * sine);
      }
    }
    double[][] inverse =
        new LUDecomposition(new Array2DRowRealMatrix(matrix, false))
            .getSolver()
            .getInverse()
            .getData();
    double halfWidth = polynomials.halfWidth();
    for (double[] row : inverse) {
      Arrays.setAll(row, k -> row[k] * (k % 2 == 0 ? halfWidth : halfWidth * halfWidth));
    }
    return inverse;
  }
}
