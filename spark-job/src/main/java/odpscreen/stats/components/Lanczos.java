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
 * The leading eigenvectors of a symmetric matrix G from its products with a few vectors at a time:
 * block Lanczos, fully reorthogonalised. Breeze decomposes the small Q'GQ.
 *
 * @param converged whether each |G·v − λ·v| came within the tolerance, as a share of its λ
 */
record Lanczos(Eigen eigen, boolean converged) {
  /** Vectors beyond those wanted, which let the last wanted one part from its neighbours. */
  private static final int SPARE = 3;

  /** The share of its length that a vector must keep to be a new direction. */
  private static final double NEW = 1e-10;

  /** From a lower triangle on the driver, where a product is cheap. */
  static Lanczos ofMatrix(double[][] lower, int count, Threads threads) {
    return of(
        vectors ->
            threads.map(vectors.length, j -> product(lower, vectors[j])).toArray(new double[0][]),
        lower.length,
        count,
        1e-8,
        16,
        Math.max(16, 512 / (count + SPARE)));
  }

  /** Where each product is a pass over the biomarkers. */
  static Lanczos ofProducts(UnaryOperator<double[][]> times, int size, int count) {
    return of(times, size, count, 1e-6, 4, 24);
  }

  private static Lanczos of(
      UnaryOperator<double[][]> times,
      int size,
      int count,
      double tolerance,
      int stepsToACheck,
      int mostSteps) {
    // The generator's algorithm is part of its specification, so the start never changes.
    Random random = new Random(1);
    double[][] next = new double[count + SPARE][];
    Arrays.setAll(next, j -> random.doubles(size).map(u -> u - 0.5).toArray());
    List<double[]> basis = new ArrayList<>();
    List<double[]> products = new ArrayList<>();
    for (int step = 1; ; step++) {
      double[][] added = extend(basis, next);
      next = added.length == 0 ? added : times.apply(added);
      products.addAll(Arrays.asList(next));
      boolean last = added.length == 0 || step == mostSteps;
      if (last || step % stepsToACheck == 0) {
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

  /** Adds what is new in each vector to the orthonormal basis, and returns that. */
  private static double[][] extend(List<double[]> basis, double[][] vectors) {
    int before = basis.size();
    for (double[] vector : vectors) {
      double[] rest = vector.clone();
      // Twice, as once leaves rounding error of the size of what was taken out.
      for (int round = 0; round < 2; round++) {
        basis.forEach(earlier -> Vectors.add(rest, -Vectors.dot(rest, earlier), earlier));
      }
      double length = Math.sqrt(Vectors.dot(rest, rest));
      if (length > NEW * Math.sqrt(Vectors.dot(vector, vector))) {
        basis.add(Vectors.times(1 / length, rest));
      }
    }
    return basis.subList(before, basis.size()).toArray(new double[0][]);
  }

  /** The best approximations within the basis Q, given G·Q. */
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
      converged &= Math.sqrt(Vectors.dot(residual, residual)) <= tolerance * small.values()[j];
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
