package odpscreen.stats.model;

import java.util.Arrays;
import java.util.List;
import odpscreen.base.numeric.Vectors;
import odpscreen.stats.kernel.Kernel;
import odpscreen.stats.kernel.SharedColumns;

/**
 * Some columns, and an intercept for each stratum, made orthonormal under an {@link Information}.
 * Regression on them then needs no system of equations, and the intercepts together cost as much as
 * one column. A column that the earlier ones explain is left out, as is an intercept whose patients
 * have no curvature.
 *
 * <p>An array of coordinates has the intercepts first. Reusable, and not thread-safe.
 */
public final class OrthonormalBasis {
  /**
   * A column is collinear if the earlier ones leave it less than this fraction of its information.
   */
  private static final double COLLINEAR = 1e-11;

  /** A column that keeps less than this fraction is projected twice, to remove rounding error. */
  private static final double REORTHOGONALISE = 1e-4;

  private final int n;
  private final int[] bounds;

  /** A lone intercept is an ordinary first column, which the loops take along with the others. */
  private final double[] ones;

  private final int capacity;
  private final int intercepts;
  private final double[] interceptScales;
  private final double[] curvatures;
  private final double[][] columns;
  private final double[][] informationTimes;
  private final double[] maxAbs;
  private final double[][] terms;
  private final double[] factors;

  private final double[] coordinates;
  private int count;

  /**
   * Makes an empty basis with space for {@code capacity} columns.
   *
   * @param bounds where each intercept's patients start, and then n; empty for no intercept
   */
  OrthonormalBasis(int n, int[] bounds, int capacity) {
    this.n = n;
    this.bounds = bounds;
    this.capacity = capacity;
    intercepts = bounds.length > 2 ? bounds.length - 1 : 0;
    ones = Vectors.filled(bounds.length == 2 ? n : 0, 1);
    int slots = capacity + (bounds.length == 2 ? 1 : 0);
    interceptScales = new double[intercepts];
    curvatures = new double[n];
    columns = new double[slots][n];
    informationTimes = new double[slots][n];
    maxAbs = new double[slots];
    terms = new double[slots + 1][];
    factors = new double[slots + 1];

    coordinates = new double[size()];
  }

  /** The basis for a weighted least-squares regression on these columns. */
  public static OrthonormalBasis weighted(double[] weights, int[] bounds, List<double[]> columns) {
    OrthonormalBasis basis = new OrthonormalBasis(weights.length, bounds, columns.size());
    basis.rebuild(() -> weights, columns);
    return basis;
  }

  /** An empty basis with the same intercepts and room for so many more columns. */
  OrthonormalBasis another(int more) {
    return new OrthonormalBasis(n, bounds, capacity + more);
  }

  void rebuild(Information information, List<double[]> from) {
    System.arraycopy(information.curvatures(), 0, curvatures, 0, n);
    for (int s = 0; s < intercepts; s++) {
      double total = Vectors.sum(curvatures, bounds[s], bounds[s + 1]);
      interceptScales[s] =
          total > COLLINEAR * (bounds[s + 1] - bounds[s]) ? 1 / Math.sqrt(total) : 0;
    }
    count = 0;
    if (ones.length > 0) {
      append(information, ones);
    }
    for (double[] column : from) {
      append(information, column);
    }
  }

  /** Returns the information that the column adds, which is 0 where it is left out. */
  double append(Information information, double[] column) {
    double[] residual = columns[count];
    double[] informationTimesResidual = informationTimes[count];
    Vectors.multiply(curvatures, column, n, informationTimesResidual);
    double totalInformation = Vectors.dot(informationTimesResidual, column, n);
    double addedInformation = 0;
    for (int round = 0;
        round < 2 && addedInformation <= REORTHOGONALISE * totalInformation;
        round++) {
      residual(round == 0 ? column : residual, residual);
      information.times(residual, informationTimesResidual);
      addedInformation = Vectors.dot(informationTimesResidual, residual, n);
    }
    if (!(addedInformation > COLLINEAR * totalInformation)) {
      return 0;
    }
    Vectors.scale(residual, 1 / Math.sqrt(addedInformation), n, residual);
    Vectors.scale(
        informationTimesResidual, 1 / Math.sqrt(addedInformation), n, informationTimesResidual);
    maxAbs[count++] = Vectors.maxAbs(residual, n);
    return addedInformation;
  }

  /** Drops all but the first columns. */
  void keep(int first) {
    count = loneIntercept() + first;
  }

  /** The orthonormal columns, without the intercepts. */
  public List<double[]> columns() {
    return Arrays.asList(columns).subList(loneIntercept(), count);
  }

  /** 1 where the first column is the only intercept, else 0. */
  private int loneIntercept() {
    return ones.length > 0 && count > 0 ? 1 : 0;
  }

  /** The length of an array of coordinates. Those past the last column are 0. */
  public int size() {
    return intercepts + columns.length;
  }

  /** The index of the last column's coordinate. */
  int last() {
    return intercepts + count - 1;
  }

  int rank() {
    int rank = count;
    for (double scale : interceptScales) {
      rank += scale > 0 ? 1 : 0;
    }
    return rank;
  }

  /** Writes Q'·values, where Q is the basis. */
  public void dots(double[] values, double[] into) {
    for (int s = 0; s < intercepts; s++) {
      into[s] = interceptScales[s] * Vectors.sum(values, bounds[s], bounds[s + 1]);
    }
    denseDots(values, columns, into);
  }

  /** Writes Q'H·column, the coefficients of the column's regression on the basis. */
  void coordinates(double[] column, double[] into) {
    for (int s = 0; s < intercepts; s++) {
      into[s] = interceptScales[s] * Vectors.dot(curvatures, column, bounds[s], bounds[s + 1]);
    }
    denseDots(column, informationTimes, into);
  }

  private void denseDots(double[] values, double[][] with, double[] into) {
    for (int j = 0; j < with.length; j++) {
      into[intercepts + j] = j < count ? Vectors.dot(values, with[j], n) : 0;
    }
  }

  /** The last column's product with some values: their last coordinate in {@link #dots}. */
  double lastDot(double[] values) {
    return Vectors.dot(values, columns[count - 1], n);
  }

  /** {@code into = start + factor·Q·at}; {@code into} may be {@code start}. */
  public void add(double[] start, double factor, double[] at, double[] into) {
    add(start, factor, at, 0, start, into);
  }

  /** Writes {@code start + factor·Q·at + extraFactor·extra}. */
  public void add(
      double[] start,
      double factor,
      double[] at,
      double extraFactor,
      double[] extra,
      double[] into) {
    for (int j = 0; j < count; j++) {
      terms[j] = columns[j];
      factors[j] = factor * at[intercepts + j];
    }
    terms[count] = extra;
    factors[count] = extraFactor;
    Vectors.addCombination(start, terms, factors, count + (extraFactor == 0 ? 0 : 1), n, into);
    for (int s = 0; s < intercepts; s++) {
      Vectors.shift(into, factor * at[s] * interceptScales[s], bounds[s], bounds[s + 1]);
    }
  }

  /** Writes the residuals of a column's regression on the basis; {@code into} may be the column. */
  public void residual(double[] column, double[] into) {
    coordinates(column, coordinates);
    add(column, -1, coordinates, into);
  }

  /** An upper bound on the absolute values in Q·at. */
  double bound(double[] at) {
    return bound(at, intercepts + count);
  }

  /** The same for so many of the first coordinates, which include the intercepts. */
  double bound(double[] at, int first) {
    double bound = 0;
    for (int s = 0; s < intercepts; s++) {
      bound = Math.max(bound, Math.abs(at[s]) * interceptScales[s]);
    }
    for (int j = 0; j < first - intercepts; j++) {
      bound += Math.abs(at[intercepts + j]) * maxAbs[j];
    }
    return bound;
  }

  int patients() {
    return n;
  }

  /** Q as it is now, or else H·Q. */
  SharedColumns inLanes(Kernel kernel, boolean timesInformation) {
    double[] scales = new double[n];
    for (int s = 0; s < intercepts; s++) {
      Arrays.fill(scales, bounds[s], bounds[s + 1], interceptScales[s]);
    }
    return new SharedColumns(
        kernel,
        intercepts > 0 ? bounds : new int[0],
        timesInformation ? Vectors.times(scales, curvatures) : scales,
        Arrays.asList(timesInformation ? informationTimes : columns).subList(0, count));
  }

  /** The leverages h: the diagonal of the hat matrix Q·Q'H. */
  public double[] leverages() {
    double[] leverages = new double[n];
    for (int s = 0; s < intercepts; s++) {
      Arrays.fill(leverages, bounds[s], bounds[s + 1], interceptScales[s] * interceptScales[s]);
    }
    for (double[] column : Arrays.copyOf(columns, count)) {
      Arrays.setAll(leverages, i -> leverages[i] + column[i] * column[i]);
    }
    Vectors.multiply(leverages, curvatures, n, leverages);
    return leverages;
  }
}
