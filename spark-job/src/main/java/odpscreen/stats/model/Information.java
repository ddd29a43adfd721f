package odpscreen.stats.model;

import odpscreen.base.numeric.Vectors;

/**
 * The matrix H = −∂²ℓ/∂η², a row and a column for each patient, so that the information between
 * columns u and v is u'Hv. Plain regression weights are one too.
 */
interface Information {
  /** H's diagonal. For a Cox model, the part of it that remains when risk sets are large. */
  double[] curvatures();

  /** {@code into = H·column}, in another array. */
  default void curve(double[] column, double[] into) {
    Vectors.multiply(curvatures(), column, into.length, into);
  }

  /** column'·H·column. */
  default double squaredLength(double[] column) {
    return Vectors.weightedSquares(curvatures(), column, column.length);
  }
}
