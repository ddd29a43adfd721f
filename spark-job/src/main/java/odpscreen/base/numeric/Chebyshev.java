package odpscreen.base.numeric;

import java.io.Serializable;
import java.util.Arrays;

/** The Chebyshev polynomials Tⱼ((a − centre) / halfWidth) of an interval. */
public record Chebyshev(double centre, double halfWidth) implements Serializable {
  /** Of the least interval that holds these points and 0. */
  public static Chebyshev spanning(double[] points) {
    double least = Math.min(0, Arrays.stream(points).min().orElseThrow());
    double greatest = Math.max(0, Arrays.stream(points).max().orElseThrow());
    return new Chebyshev((least + greatest) / 2, (greatest - least) / 2);
  }

  /** The degree + 1 points whose values give a polynomial of that degree, from the right. */
  public double[] nodes(int degree) {
    double[] nodes = new double[degree + 1];
    Arrays.setAll(nodes, i -> centre + halfWidth * StrictMath.cos(Math.PI * i / degree));
    return nodes;
  }

  /** The first polynomials' values at a point. */
  public double[] at(double point, int count) {
    double t = (point - centre) / halfWidth;
    double[] values = new double[count];
    for (int j = 0; j < count; j++) {
      values[j] = j == 0 ? 1 : j == 1 ? t : 2 * t * values[j - 1] - values[j - 2];
    }
    return values;
  }

  /** Row j, times the values at the {@link #nodes}, is the coefficient of Tⱼ. */
  public static double[][] transform(int degree) {
    double[][] rows = new double[degree + 1][degree + 1];
    for (int j = 0; j <= degree; j++) {
      for (int i = 0; i <= degree; i++) {
        double weight = (i % degree == 0 ? 1 : 2) * (j % degree == 0 ? 0.5 : 1) / degree;
        rows[j][i] = weight * StrictMath.cos(Math.PI * (i * j % (2 * degree)) / degree);
      }
    }
    return rows;
  }

  /** The coefficients of slope·a − curvature·a²/2. */
  public double[] quadratic(double slope, double curvature) {
    double second = -curvature * halfWidth * halfWidth / 4;
    return new double[] {
      centre * (slope - curvature * centre / 2) + second,
      halfWidth * (slope - curvature * centre),
      second
    };
  }
}
