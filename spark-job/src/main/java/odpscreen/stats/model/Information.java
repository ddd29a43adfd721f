package odpscreen.stats.model;

import odpscreen.base.numeric.Vectors;

/**
 * The matrix H = −∂²ℓ/∂η², a row and a column for each patient, so that the information between
 * columns u and v is u'Hv. Plain regression weights are one too.
 */
interface Information {
  /**
   * The curvatures v: H's diagonal. For a Cox model they are each patient's expected events, which
   * is the diagonal when risk sets are large.
   */
  double[] curvatures();

  /** Writes H·column into another array. */
  default void times(double[] column, double[] into) {
    Vectors.multiply(curvatures(), column, into.length, into);
  }

  /** Returns column'·H·column. */
  default double quadraticForm(double[] column) {
    return Vectors.weightedSquares(curvatures(), column, column.length);
  }
}
