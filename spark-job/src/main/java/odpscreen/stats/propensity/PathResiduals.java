package odpscreen.stats.propensity;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import odpscreen.base.numeric.Vectors;
import odpscreen.data.tile.Address;

/**
 * The residuals of one fold's lasso fits at some neighbouring λ, with which the executors check the
 * optimality (Karush-Kuhn-Tucker) conditions. A biomarker x is rightly left out of a fit if |x·r| ≤
 * 1, where r is the fit's residual divided by λ.
 *
 * <p>Neighbouring residuals are nearly parallel, so they are written in an orthonormal basis, by
 * Gram-Schmidt with pivoting. After two or three products with the basis, the Cauchy-Schwarz bound
 * on the remainder clears nearly every biomarker at every λ.
 */
final class PathResiduals implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The margin keeps rounding from failing a condition that the driver found to hold. */
  private static final double LIMIT = 1 + 1e-7;

  private final double[][] basis;
  private final double[][] coordinates;

  /** Entry [b][j] bounds the part of fit j's x·r that lies outside basis vectors 0 to b. */
  private final double[][] remainderBounds;

  private final Address[] known;
  private final int shortlistSize;

  /**
   * Prepares the check of the fits that have these residuals, each divided by its λ.
   *
   * @param known the biomarkers that the driver checks itself
   * @param shortlistSize how many of the others to shortlist
   */
  PathResiduals(List<double[]> residuals, Collection<Address> known, int shortlistSize) {
    this.known = known.stream().sorted().toArray(Address[]::new);
    this.shortlistSize = shortlistSize;
    int fits = residuals.size();
    double[][] remainders = residuals.stream().map(double[]::clone).toArray(double[][]::new);
    basis = new double[fits][];
    coordinates = new double[fits][fits];
    remainderBounds = new double[fits][fits];
    int pivot = fits - 1;
    for (int b = 0; b < fits; b++) {
      double length = Vectors.norm(remainders[pivot]);
      basis[b] = Vectors.times(length > 0 ? 1 / length : 0, remainders[pivot]);
      pivot = 0;
      for (int j = 0; j < fits; j++) {
        coordinates[b][j] = Vectors.dot(remainders[j], basis[b]);
        Vectors.add(remainders[j], -coordinates[b][j], basis[b]);
        // A standardised biomarker has length sqrt(n - 1).
        remainderBounds[b][j] =
            Math.sqrt(Vectors.dot(remainders[j], remainders[j]) * (remainders[j].length - 1));
        pivot = remainderBounds[b][j] > remainderBounds[b][pivot] ? j : pivot;
      }
    }
  }

  int fits() {
    return basis.length;
  }

  int shortlistSize() {
    return shortlistSize;
  }

  boolean isKnown(Address address) {
    return Arrays.binarySearch(known, address) >= 0;
  }

  /**
   * Writes x·r for each fit. The products are exact if any violates optimality, and otherwise only
   * accurate enough to rule that out.
   */
  void products(double[] x, double[] into) {
    Arrays.fill(into, 0);
    for (int b = 0; b < basis.length; b++) {
      double projection = Vectors.dot(x, basis[b]);
      double[] coordinate = coordinates[b];
      double[] remainderBound = remainderBounds[b];
      boolean clear = true;
      for (int j = 0; j < into.length; j++) {
        into[j] += projection * coordinate[j];
        clear &= Math.abs(into[j]) + remainderBound[j] <= LIMIT;
      }
      if (clear) {
        return;
      }
    }
  }

  static boolean violatesOptimality(double product) {
    return Math.abs(product) > LIMIT;
  }
}
