package odpscreen.base.numeric;

/**
 * The factorisation A = L·D·L' of a small symmetric matrix of cross products. A column that is
 * collinear with earlier ones is aliased: its pivot is 0, and so is its element of a solution. An
 * instance can be reused, and is not thread-safe.
 */
public final class Ldl {
  private static final double ALIASED_BELOW = 1e-11;

  private final double[][] lower;
  private final double[] pivots;

  public Ldl(int size) {
    lower = new double[size][size];
    pivots = new double[size];
  }

  /**
   * Factors a matrix given by its lower triangle.
   *
   * @param scales for each column, the size relative to which a tiny pivot counts as 0
   */
  public void factor(double[][] matrix, double[] scales) {
    for (int j = 0; j < pivots.length; j++) {
      for (int i = 0; i <= j; i++) {
        double remainder = matrix[j][i];
        for (int t = 0; t < i; t++) {
          remainder -= lower[j][t] * lower[i][t] * pivots[t];
        }
        if (i < j) {
          lower[j][i] = pivots[i] > 0 ? remainder / pivots[i] : 0;
        } else {
          pivots[j] = remainder > ALIASED_BELOW * scales[j] ? remainder : 0;
        }
      }
    }
  }

  /** Solves A·into = right, for the matrix that was factored last. */
  public void solve(double[] right, double[] into) {
    for (int j = 0; j < pivots.length; j++) {
      into[j] = right[j] - Vectors.dot(lower[j], into, j);
    }
    for (int j = 0; j < pivots.length; j++) {
      into[j] = pivots[j] > 0 ? into[j] / pivots[j] : 0;
    }
    for (int j = pivots.length - 1; j > 0; j--) {
      for (int i = 0; i < j; i++) {
        into[i] -= lower[j][i] * into[j];
      }
    }
  }
}
