package odpscreen.stats.components;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import odpscreen.base.numeric.DenseAlgebra;
import odpscreen.base.numeric.DenseAlgebra.Eigen;
import odpscreen.base.numeric.Vectors;
import odpscreen.base.parallel.Threads;

/**
 * The leading eigenvectors of a symmetric matrix G, found by block Lanczos iterations with full
 * reorthogonalisation. They need only G's products with a few vectors at a time.
 *
 * @param converged whether |G·v − λ·v| ≤ tolerance·λ for each eigenvalue λ and its vector v
 */
record Lanczos(Eigen eigen, boolean converged) {
  /**
   * A block has this many extra vectors, which separate the last wanted eigenvalue from the next.
   */
  private static final int OVERSAMPLING = 3;

  /** A vector joins the basis only if this proportion of its length is orthogonal to the basis. */
  private static final double RANK_TOLERANCE = 1e-10;

  /**
   * Decomposes a matrix given by its lower triangle. Products are cheap, so the tolerance is tight.
   */
  static Lanczos ofMatrix(double[][] lower, int count, Threads threads) {
    return of(
        vectors ->
            threads.map(vectors.length, j -> product(lower, vectors[j])).toArray(new double[0][]),
        lower.length,
        count,
        1e-8,
        16,
        Math.max(16, 512 / (count + OVERSAMPLING)));
  }

  /**
   * Decomposes a matrix whose every product is a pass over the biomarkers, in at most 24 passes.
   */
  static Lanczos ofProducts(UnaryOperator<double[][]> multiply, int size, int count) {
    return of(multiply, size, count, 1e-6, 4, 24);
  }

  private static Lanczos of(
      UnaryOperator<double[][]> multiply,
      int size,
      int count,
      double tolerance,
      int stepsPerCheck,
      int maxSteps) {
    // The generator's algorithm is part of its specification, so the start never changes.
    Random random = new Random(1);
    double[][] next = new double[count + OVERSAMPLING][];
    Arrays.setAll(next, j -> random.doubles(size).map(u -> u - 0.5).toArray());
    List<double[]> basis = new ArrayList<>();
    List<double[]> products = new ArrayList<>();
    for (int step = 1; ; step++) {
      double[][] added = extend(basis, next);
      next = added.length == 0 ? added : multiply.apply(added);
      products.addAll(Arrays.asList(next));
      boolean last = added.length == 0 || step == maxSteps;
      if (last || step % stepsPerCheck == 0) {
        Lanczos found =
            ritz(
                basis.toArray(new double[0][]),
                products.toArray(new double[0][]),
                count,
                tolerance);
        if (last || found.converged) {
          return found;
        }
      }
    }
  }

  /** Extends the orthonormal basis by Gram-Schmidt, and returns the vectors that were added. */
  private static double[][] extend(List<double[]> basis, double[][] vectors) {
    int before = basis.size();
    for (double[] vector : vectors) {
      double[] orthogonal = vector.clone();
      // One round leaves a rounding error in proportion to what it removed, so there are two.
      for (int round = 0; round < 2; round++) {
        basis.forEach(
            earlier -> Vectors.add(orthogonal, -Vectors.dot(orthogonal, earlier), earlier));
      }
      double length = Vectors.norm(orthogonal);
      if (length > RANK_TOLERANCE * Vectors.norm(vector)) {
        basis.add(Vectors.times(1 / length, orthogonal));
      }
    }
    return basis.subList(before, basis.size()).toArray(new double[0][]);
  }

  /**
   * Returns the Ritz pairs, the best approximations within the basis Q, from Q'GQ. The products are
   * G·Q.
   */
  private static Lanczos ritz(double[][] basis, double[][] products, int count, double tolerance) {
    int size = basis[0].length;
    double[][] projected = new double[basis.length][basis.length];
    for (int j = 0; j < basis.length; j++) {
      Vectors.dots(products[j], basis, j + 1, size, projected[j]);
    }
    Eigen small = DenseAlgebra.eigen(projected);
    double[][] vectors = new double[Math.min(count, basis.length)][size];
    double[] residual = new double[size];
    boolean converged = true;
    for (int j = 0; j < vectors.length; j++) {
      Vectors.combine(basis, small.vectors()[j], basis.length, size, vectors[j]);
      Vectors.combine(products, small.vectors()[j], basis.length, size, residual);
      Vectors.add(residual, -small.values()[j], vectors[j]);
      converged &= Vectors.norm(residual) <= tolerance * small.values()[j];
    }
    return new Lanczos(
        new Eigen(Arrays.copyOf(small.values(), vectors.length), vectors), converged);
  }

  private static double[] product(double[][] lower, double[] vector) {
    double[] product = new double[vector.length];
    for (int i = 0; i < lower.length; i++) {
      product[i] = Vectors.dot(lower[i], vector, i + 1);
      Vectors.addScaled(product, vector[i], lower[i], i, product);
    }
    return product;
  }
}
