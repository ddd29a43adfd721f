package odpscreen.base.numeric;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * Finds f(a) − f(0) at many fixed points, for a smooth f, as a short {@link Chebyshev} series. It
 * checks the error for each function: where the series has not died away it doubles the nodes, or
 * evaluates every point. Reusable, and not thread-safe.
 */
public final class SmoothCurve {
  /** The coefficients of a series, or else the value at each point. */
  public record Curve(double[] numbers, boolean isSeries) {}

  /** No series is longer. */
  public static final int MOST_TERMS = 161;

  private static final int LEAST_DEGREE = 4;

  private final double[] points;
  private final double tolerance;
  private final Chebyshev polynomials;
  private final int mostDegree;
  private final double[] atZero;
  private final double[][] nodes;
  private final double[][][] transforms;
  private final double[] atNodes;

  /** The tolerance is for f(a), and for f(0). */
  public SmoothCurve(double[] points, double tolerance) {
    this.points = points;
    this.tolerance = tolerance;
    polynomials = Chebyshev.spanning(points);
    mostDegree = Math.min(MOST_TERMS - 1, points.length * 2 / 3);
    atZero = polynomials.at(0, mostDegree + 1);
    nodes = new double[mostDegree + 1][0];
    transforms = new double[mostDegree + 1][0][];
    atNodes = new double[mostDegree + 1];
  }

  /**
   * Fits one function.
   *
   * @param strip how far off the real axis the function is known to be analytic
   */
  public Curve fit(DoubleUnaryOperator function, double strip) {
    // The coefficients fall at least by this factor a term, in the end (Bernstein's ellipse).
    double height = Math.min(strip / polynomials.halfWidth(), 100);
    double decay = height + Math.sqrt(1 + height * height);
    double guess = LEAST_DEGREE - 2 + Math.ceil(Math.log(1 / tolerance) / Math.log(decay));
    boolean doubled = false;
    for (int degree = guess <= mostDegree ? Math.max(LEAST_DEGREE, (int) guess) : MOST_TERMS;
        degree <= mostDegree;
        degree *= 2) {
      double[] series = interpolate(function, degree, doubled);
      if (remainder(series, decay) <= tolerance) {
        series[0] -= Vectors.dot(series, atZero);
        return new Curve(series, true);
      }
      doubled = true;
    }
    double origin = function.applyAsDouble(0);
    return new Curve(
        Arrays.stream(points).map(a -> function.applyAsDouble(a) - origin).toArray(), false);
  }

  private double[] interpolate(DoubleUnaryOperator function, int degree, boolean doubled) {
    if (nodes[degree].length == 0) {
      nodes[degree] = polynomials.nodes(degree);
      transforms[degree] = Chebyshev.transform(degree);
    }
    for (int i = degree; i >= 0; i--) {
      atNodes[i] =
          doubled && i % 2 == 0 ? atNodes[i / 2] : function.applyAsDouble(nodes[degree][i]);
    }
    double[] series = new double[degree + 1];
    Vectors.dots(atNodes, transforms[degree], degree + 1, degree + 1, series);
    return series;
  }

  /** Twice the terms left out, judged from the last three, since any one may vanish by chance. */
  private static double remainder(double[] series, double decay) {
    int degree = series.length - 1;
    double last =
        Math.max(
            Math.abs(series[degree]),
            Math.max(Math.abs(series[degree - 1]), Math.abs(series[degree - 2]) / decay) / decay);
    return 2 * last / (decay - 1);
  }
}
