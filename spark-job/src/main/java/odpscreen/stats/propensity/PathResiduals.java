package odpscreen.stats.propensity;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import odpscreen.base.numeric.Vectors;

/**
 * One fold's fits at some neighbouring λ, as the executors check them. A biomarker x is rightly
 * left out of fit j if |x·r_j| ≤ 1, where r_j is the fit's residual over λ.
 *
 * <p>Neighbouring residuals are nearly parallel, so they are written in an orthonormal basis, the
 * most useful vector first. After two or three products with the basis, the Cauchy-Schwarz bound on
 * what is left clears nearly every biomarker at every λ.
 */
final class PathResiduals implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Rounding must not make a breach of what the driver found to hold. */
  private static final double LIMIT = 1 + 1e-7;

  private final double[][] basis;
  private final double[][] coordinates;
  private final double[][] slack;
  private final Address[] known;
  private final int wanted;

  /**
   * @param known the biomarkers that the driver checks itself
   * @param wanted how many of the others to propose
   */
  PathResiduals(List<double[]> residuals, Collection<Address> known, int wanted) {
    this.known = known.stream().sorted().toArray(Address[]::new);
    this.wanted = wanted;
    int fits = residuals.size();
    double[][] rest = residuals.stream().map(double[]::clone).toArray(double[][]::new);
    basis = new double[fits][];
    coordinates = new double[fits][fits];
    slack = new double[fits][fits];
    int pivot = fits - 1;
    for (int b = 0; b < fits; b++) {
      double length = Math.sqrt(Vectors.dot(rest[pivot], rest[pivot]));
      basis[b] = Vectors.times(length > 0 ? 1 / length : 0, rest[pivot]);
      pivot = 0;
      for (int j = 0; j < fits; j++) {
        coordinates[b][j] = Vectors.dot(rest[j], basis[b]);
        Vectors.add(rest[j], -coordinates[b][j], basis[b]);
        // A standardised biomarker has length sqrt(n - 1).
        slack[b][j] = Math.sqrt(Vectors.dot(rest[j], rest[j]) * (rest[j].length - 1));
        pivot = slack[b][j] > slack[b][pivot] ? j : pivot;
      }
    }
  }

  int fits() {
    return basis.length;
  }

  int wanted() {
    return wanted;
  }

  boolean isKnown(Address address) {
    return Arrays.binarySearch(known, address) >= 0;
  }

  /** Writes each x·r_j: exactly if any is a breach, and else as far as it took to rule that out. */
  void products(double[] x, double[] into) {
    Arrays.fill(into, 0);
    for (int b = 0; b < basis.length; b++) {
      double along = Vectors.dot(x, basis[b]);
      double[] coordinate = coordinates[b];
      double[] left = slack[b];
      boolean clear = true;
      for (int j = 0; j < into.length; j++) {
        into[j] += along * coordinate[j];
        clear &= Math.abs(into[j]) + left[j] <= LIMIT;
      }
      if (clear) {
        return;
      }
    }
  }

  static boolean isBreach(double product) {
    return Math.abs(product) > LIMIT;
  }
}
