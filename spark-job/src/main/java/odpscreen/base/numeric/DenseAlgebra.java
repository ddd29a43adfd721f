package odpscreen.base.numeric;

import breeze.linalg.DenseMatrix;
import breeze.linalg.DenseMatrix$mcD$sp;
import breeze.linalg.DenseVector;
import breeze.linalg.eigSym;
import java.util.Arrays;

/**
 * The driver's dense algebra, by Breeze. No other class names Breeze or Scala, and the signatures
 * called here are the same under Scala 2.12 and 2.13.
 *
 * <p>Breeze loads 1,700 classes, over a second without a class archive, so a plain screen must not
 * come here.
 */
public final class DenseAlgebra {
  private DenseAlgebra() {}

  /**
   * The decomposition of a symmetric matrix as Σ value·vector·vector'.
   *
   * @param values the eigenvalues, from the greatest down
   * @param vectors an eigenvector for each value, of length 1 and either sign
   */
  public record Eigen(double[] values, double[][] vectors) {}

  /** Decomposes a symmetric matrix, of which only the lower triangle is read. */
  public static Eigen eigen(double[][] symmetric) {
    int size = symmetric.length;
    double[] entries = new double[size * size];
    Arrays.setAll(
        entries, at -> symmetric[Math.max(at / size, at % size)][Math.min(at / size, at % size)]);
    eigSym.EigSym<DenseVector<Object>, DenseMatrix<Object>> ascending =
        eigSym.EigSym_DM_Impl$.MODULE$.apply(new DenseMatrix$mcD$sp(size, size, entries));
    double[] values = (double[]) ascending.eigenvalues().data();
    double[] columns = (double[]) ascending.eigenvectors().data();
    Eigen eigen = new Eigen(new double[size], new double[size][]);
    for (int j = 0; j < size; j++) {
      int from = size - 1 - j;
      eigen.values[j] = values[from];
      eigen.vectors[j] = Arrays.copyOfRange(columns, from * size, (from + 1) * size);
    }
    return eigen;
  }
}
