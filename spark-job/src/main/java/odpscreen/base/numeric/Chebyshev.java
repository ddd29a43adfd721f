package odpscreen.base.numeric;

import java.io.Serializable;
import java.util.Arrays;

/** The Chebyshev polynomials Tⱼ((a − centre) / halfWidth) of an interval. */
public record Chebyshev(double centre, double halfWidth) implements Serializable {
  /** Returns the polynomials of the smallest interval that holds these points and 0. */
  public static Chebyshev spanning(double[] points) {
    double least = Math.min(0, Arrays.stream(points).min().orElseThrow());
    double greatest = Math.max(0, Arrays.stream(points).max().orElseThrow());
    return new Chebyshev((least + greatest) / 2, (greatest - least) / 2);
  }

  /** Returns the degree + 1 Chebyshev points of the second kind, from the greatest down. */
  public double[] nodes(int degree) {
    double[] nodes = new double[degree + 1];
    Arrays.setAll(nodes, i -> centre + halfWidth * StrictMath.cos(Math.PI * i / degree));
    return nodes;
  }

  /** Evaluates the first {@code count} polynomials at a point. */
  public double[] at(double point, int count) {
    double t = (point - centre) / halfWidth;
    double[] values = new double[count];
    for (int j = 0; j < count; j++) {
      values[j] = j == 0 ? 1 : j == 1 ? t : 2 * t * values[j - 1] - values[j - 2];
    }
    return values;
  }

  /**
   * Returns the matrix whose row j maps a function's values at the {@link #nodes} to its
   * coefficient of Tⱼ.
   */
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

  /** Returns the Chebyshev coefficients of the function slope·a − curvature·a²/2. */
  public double[] quadratic(double slope, double curvature) {
    double second = -curvature * halfWidth * halfWidth / 4;
    return new double[] {
      centre * (slope - curvature * centre / 2) + second,
      halfWidth * (slope - curvature * centre),
      second
    };
  }

  /**
   * The factor by which each coefficient is smaller than the last, in the limit, for a function
   * that is analytic this far off the real axis (Bernstein's ellipse).
   */
  double decay(double strip) {
    double height = Math.min(strip / halfWidth, 100);
    return height + Math.sqrt(1 + height * height);
  }

  /**
   * Estimates the error as twice the sum of the omitted coefficients. It extrapolates from the last
   * three, since any one may vanish by chance.
   */
  static double errorEstimate(double[] series, double decay) {
    int degree = series.length - 1;
    double last =
        Math.max(
            Math.abs(series[degree]),
            Math.max(Math.abs(series[degree - 1]), Math.abs(series[degree - 2]) / decay) / decay);
    return 2 * last / (decay - 1);
  }
}
