package odpscreen.stats.fdr;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import odpscreen.base.numeric.Chebyshev;
import odpscreen.base.numeric.Quantile;
import odpscreen.base.numeric.Vectors;

/**
 * The prior's knots and, in a large study, a smaller set of Chebyshev <em>nodes</em> on which the
 * EM holds most biomarkers' likelihood ratios.
 *
 * <p>A likelihood ratio R(a) is a bell curve one standard error wide, so its values at some 30
 * nodes give those at all knots by interpolation: R(knot) = Σ T(knot, node)·R(node). Apart from
 * each biomarker's marginal likelihood f, an EM step is linear in R. It can therefore run on the
 * nodes: T' maps the prior's masses to the nodes, and T maps the sums back to the knots.
 */
public final class KnotGrid implements Serializable {
  private static final long serialVersionUID = 1L;

  /** A matrix with at most this many entries is held on the knots alone. */
  private static final long SMALL_MATRIX = 1 << 20;

  /**
   * With this many nodes for each standard error in half the knots' range, the Chebyshev
   * coefficients of a likelihood ratio fall to about 1e-7.
   */
  private static final double NODES_PER_SE = 5.4;

  /**
   * The number of nodes suits this quantile of the standard errors. More precise biomarkers stay on
   * the knots.
   */
  private static final double SE_QUANTILE = 0.03;

  /**
   * A biomarker whose log R exceeds this stays on the knots, since an error that is small beside
   * its largest R need not be small beside f.
   */
  static final double MAX_LOG_RATIO = 6;

  private static final int TYPICAL_SERIES_LENGTH = 14;

  private final double[] knots;
  private final double[] nodes;

  /** The matrix T has a row for each knot. It is empty where nothing is interpolated. */
  private final double[][] interpolation;

  private final double[][] lastCoefficients;
  private final long bytes;

  /** Chooses the nodes for biomarkers with these estimates and standard errors. */
  public KnotGrid(double[] knots, double[] beta, double[] se) {
    this.knots = knots;
    Chebyshev polynomials = Chebyshev.spanning(knots);
    double smallSe = Quantile.of(se, SE_QUANTILE);
    double neededDegree = Math.ceil(NODES_PER_SE * polynomials.halfWidth() / smallSe) + 3;
    boolean small = (long) se.length * knots.length <= SMALL_MATRIX;
    if (small || neededDegree >= knots.length) {
      nodes = small ? new double[0] : knots;
      interpolation = new double[0][];
      lastCoefficients = new double[0][];
    } else {
      int degree = (int) neededDegree;
      double[][] transform = Chebyshev.transform(degree);
      nodes = polynomials.nodes(degree);
      interpolation = new double[knots.length][degree + 1];
      for (int l = 0; l < knots.length; l++) {
        Vectors.combine(
            transform,
            polynomials.at(knots[l], degree + 1),
            degree + 1,
            degree + 1,
            interpolation[l]);
      }
      lastCoefficients = Arrays.copyOfRange(transform, degree - 1, degree + 1);
    }
    long onKnots =
        IntStream.range(0, se.length)
            .filter(
                k ->
                    small
                        || se[k] < smallSe
                        || beta[k] * beta[k] > 2 * MAX_LOG_RATIO * se[k] * se[k])
            .count();
    bytes =
        se.length * ((long) nodes.length * Float.BYTES + TYPICAL_SERIES_LENGTH * Double.BYTES)
            + onKnots * knots.length * Double.BYTES;
  }

  public double[] knots() {
    return knots;
  }

  /** Estimates the memory that the matrix of likelihood ratios will take. */
  public long bytes() {
    return bytes;
  }

  /** Returns the nodes, of which a small study has none. */
  double[] nodes() {
    return nodes;
  }

  /**
   * Returns the two rows that map a function's values at the nodes to its last two Chebyshev
   * coefficients, whose size estimates the error of interpolation.
   */
  double[][] lastCoefficients() {
    return lastCoefficients;
  }

  double[] massesOnNodes(double[] masses) {
    double[] onNodes = Arrays.copyOf(masses, nodes.length);
    if (interpolation.length > 0) {
      Vectors.combine(interpolation, masses, knots.length, nodes.length, onNodes);
    }
    return onNodes;
  }

  double[] sumsOnKnots(double[] onNodes) {
    double[] sums = Arrays.copyOf(onNodes, knots.length);
    for (int l = 0; l < interpolation.length; l++) {
      // Far from every likelihood's peak, only interpolation error is left, and it may be negative.
      sums[l] = Math.max(0, Vectors.dot(interpolation[l], onNodes));
    }
    return sums;
  }
}
