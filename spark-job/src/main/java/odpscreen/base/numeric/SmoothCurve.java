package odpscreen.base.numeric;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * Approximates f(a) − f(0) at many fixed points, for a smooth f, by a short {@link Chebyshev}
 * series. It checks the error for each function: where the coefficients have not decayed enough, it
 * doubles the degree, or else evaluates f at every point. An instance can be reused, and is not
 * thread-safe.
 */
public final class SmoothCurve {
  /** A function, given by its Chebyshev coefficients or else by its value at each point. */
  public record Curve(double[] numbers, boolean isSeries) {}

  /** No series has more coefficients than this. */
  private static final int MAX_TERMS = 161;

  private static final int MIN_DEGREE = 4;

  private final double[] points;
  private final double tolerance;
  private final Chebyshev polynomials;
  private final int maxDegree;
  private final double[] atZero;
  private final double[][] nodes;
  private final double[][][] transforms;
  private final double[] atNodes;

  /** The tolerance bounds the error of f(a) and that of f(0), each alone. */
  public SmoothCurve(double[] points, double tolerance) {
    this.points = points;
    this.tolerance = tolerance;
    polynomials = Chebyshev.spanning(points);
    maxDegree = Math.min(MAX_TERMS - 1, points.length * 2 / 3);
    atZero = polynomials.at(0, maxDegree + 1);
    nodes = new double[maxDegree + 1][0];
    transforms = new double[maxDegree + 1][0][];
    atNodes = new double[maxDegree + 1];
  }

  /**
   * Fits one function.
   *
   * @param strip how far off the real axis the function is known to be analytic
   */
  public Curve fit(DoubleUnaryOperator function, double strip) {
    double decay = polynomials.decay(strip);
    double guess = MIN_DEGREE - 2 + Math.ceil(Math.log(1 / tolerance) / Math.log(decay));
    boolean doubled = false;
    for (int degree = guess <= maxDegree ? Math.max(MIN_DEGREE, (int) guess) : MAX_TERMS;
        degree <= maxDegree;
        degree *= 2) {
      double[] series = interpolate(function, degree, doubled);
      if (Chebyshev.errorEstimate(series, decay) <= tolerance) {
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
}
