package odpscreen.stats.fdr;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import odpscreen.base.numeric.Chebyshev;
import odpscreen.base.numeric.Quantile;
import odpscreen.base.numeric.Vectors;

/**
 * The knots, and in a large study the fewer <em>nodes</em> on which the EM keeps most biomarkers.
 *
 * <p>A likelihood ratio R(a) is a bump one standard error wide, so its values at some 30 Chebyshev
 * nodes give those at all knots: R(knot) = Σ T(knot, node)·R(node). An EM step is linear in R but
 * for each biomarker's one sum f, so it can run on the nodes: T' takes the masses there, and T
 * takes the sums back.
 */
public final class KnotGrid implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Up to so many entries, the whole matrix is kept on the knots. */
  private static final long SMALL = 1 << 20;

  /**
   * With so many nodes for each standard error of the half-range, a bump's series ends near 1e-7.
   */
  private static final double NODES_FOR_AN_ERROR = 5.4;

  /** The share of biomarkers that may be too precise for the nodes. */
  private static final double SHARPEST = 0.03;

  /**
   * A biomarker with a larger log R stays on the knots, since an error that is small beside its
   * largest R need not be so beside f.
   */
  static final double LARGEST_LOG = 6;

  private static final int USUAL_TERMS = 14;

  private final double[] knots;
  private final double[] nodes;

  /** A row for each knot; empty where the nodes are the knots. */
  private final double[][] transfer;

  private final double[][] lastTerms;
  private final long bytes;

  /** For biomarkers with these estimates and standard errors. */
  public KnotGrid(double[] knots, double[] beta, double[] se) {
    this.knots = knots;
    Chebyshev polynomials = Chebyshev.spanning(knots);
    double narrow = Quantile.of(se, SHARPEST);
    double wanted = Math.ceil(NODES_FOR_AN_ERROR * polynomials.halfWidth() / narrow) + 3;
    boolean small = (long) se.length * knots.length <= SMALL;
    if (small || wanted >= knots.length) {
      nodes = small ? new double[0] : knots;
      transfer = new double[0][];
      lastTerms = new double[0][];
    } else {
      int degree = (int) wanted;
      double[][] transform = Chebyshev.transform(degree);
      nodes = polynomials.nodes(degree);
      transfer = new double[knots.length][degree + 1];
      for (int l = 0; l < knots.length; l++) {
        Vectors.combine(
            transform, polynomials.at(knots[l], degree + 1), degree + 1, degree + 1, transfer[l]);
      }
      lastTerms = Arrays.copyOfRange(transform, degree - 1, degree + 1);
    }
    long onKnots =
        IntStream.range(0, se.length)
            .filter(
                k -> small || se[k] < narrow || beta[k] * beta[k] > 2 * LARGEST_LOG * se[k] * se[k])
            .count();
    bytes =
        se.length * ((long) nodes.length * Float.BYTES + USUAL_TERMS * Double.BYTES)
            + onKnots * knots.length * Double.BYTES;
  }

  public double[] knots() {
    return knots;
  }

  /** About how much memory the matrix will take. */
  public long bytes() {
    return bytes;
  }

  /** None in a small study. */
  double[] nodes() {
    return nodes;
  }

  /** Each gives one of the last coefficients of a series from its values at the nodes. */
  double[][] lastTerms() {
    return lastTerms;
  }

  double[] massesOnNodes(double[] masses) {
    double[] onNodes = Arrays.copyOf(masses, nodes.length);
    if (transfer.length > 0) {
      Vectors.combine(transfer, masses, knots.length, nodes.length, onNodes);
    }
    return onNodes;
  }

  double[] sumsOnKnots(double[] onNodes) {
    double[] sums = Arrays.copyOf(onNodes, knots.length);
    for (int l = 0; l < transfer.length; l++) {
      // Far from every bump, all that is left is the error, of either sign.
      sums[l] = Math.max(0, Vectors.dot(transfer[l], onNodes));
    }
    return sums;
  }
}
