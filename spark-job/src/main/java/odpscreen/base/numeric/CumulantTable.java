package odpscreen.base.numeric;

import java.util.Arrays;

/**
 * The cumulant generating function L(τ) = log mean exp(τ·w) of some values w, tabulated as
 * piecewise quintic Hermite polynomials that match L, L' and L'' at both ends of each cell. A
 * look-up then costs the same for any number of values.
 *
 * <p>L curves most within 1 / (the range of w) of 0, so the cells widen in proportion to |τ|: a
 * cell's index is the leading bits of the double 1 + |τ|·scale. Cells are computed when first
 * needed, and don't depend on when that was. This class is not thread-safe.
 */
public final class CumulantTable {
  /** Keeping five bits gives 32 cells for each doubling, and L'' to a relative error near 1e-5. */
  private static final int SHIFT = 52 - 5;

  private static final long ONE = Double.doubleToRawLongBits(1);

  /** A cell holds the τ of its end nearer to 0, and six coefficients. */
  private static final int CELL_LENGTH = 7;

  private final double[] values;
  private final double least;
  private final double greatest;
  private final double scale;
  private final double[] terms;

  /** The cells of positive and of negative τ alternate, from 0 outwards. */
  private double[] cells = new double[0];

  /** Keeps a reference to the values, which must not change afterwards. */
  public CumulantTable(double[] values) {
    this.values = values;
    least = Arrays.stream(values).min().orElse(0);
    greatest = Arrays.stream(values).max().orElse(0);
    scale = (greatest - least) / 4;
    terms = new double[values.length];
  }

  public double least() {
    return least;
  }

  public double greatest() {
    return greatest;
  }

  /**
   * Writes Σ L(t·x), summed over the elements of x, and its first two derivatives in t into {@code
   * into[0..2]}.
   *
   * @param largest an upper bound on |x|
   */
  public void sum(double t, double[] x, double largest, double[] into) {
    extendTo(cellOf(t * largest));
    double[] table = cells;
    double value = 0;
    double slope = 0;
    double curvature = 0;
    for (double weight : x) {
      double tau = t * weight;
      int offset = CELL_LENGTH * (2 * cellOf(tau) + (int) (Double.doubleToRawLongBits(tau) >>> 63));
      double d = tau - table[offset];
      double second = table[offset + 3];
      double third = d * table[offset + 4];
      double fourth = d * d * table[offset + 5];
      double fifth = d * d * d * table[offset + 6];
      value += table[offset + 1] + d * (table[offset + 2] + d * (second + third + fourth + fifth));
      slope += weight * (table[offset + 2] + d * (2 * second + 3 * third + 4 * fourth + 5 * fifth));
      curvature += weight * weight * (2 * second + 6 * third + 12 * fourth + 20 * fifth);
    }
    into[0] = value;
    into[1] = slope;
    into[2] = curvature;
  }

  private int cellOf(double tau) {
    return (int) ((Double.doubleToRawLongBits(1 + Math.abs(tau) * scale) - ONE) >>> SHIFT);
  }

  private double innerEnd(int cell) {
    return (Double.longBitsToDouble(ONE + ((long) cell << SHIFT)) - 1) / scale;
  }

  private void extendTo(int last) {
    int first = cells.length / (2 * CELL_LENGTH);
    if (last < first) {
      return;
    }
    cells = Arrays.copyOf(cells, 2 * CELL_LENGTH * (last + 1));
    for (int side = 0; side < 2; side++) {
      int sign = 1 - 2 * side;
      double[] inner = evaluate(sign * innerEnd(first));
      for (int cell = first; cell <= last; cell++) {
        double[] outer = evaluate(sign * innerEnd(cell + 1));
        System.arraycopy(
            hermiteCell(inner, outer), 0, cells, CELL_LENGTH * (2 * cell + side), CELL_LENGTH);
        inner = outer;
      }
    }
  }

  /** Returns τ, L(τ), L'(τ) and L''(τ), computed from all the values. */
  private double[] evaluate(double tau) {
    int n = values.length;
    // Shifting by the value with the greatest exp(τ·w) avoids overflow, and cancellation in the
    // variance.
    double shift = tau < 0 ? least : greatest;
    Arrays.setAll(terms, j -> tau * (values[j] - shift));
    Elementary.expOfNegative(terms, n);
    double total = 0;
    double first = 0;
    double second = 0;
    for (int j = 0; j < n; j++) {
      double shifted = values[j] - shift;
      total += terms[j];
      first += terms[j] * shifted;
      second += terms[j] * shifted * shifted;
    }
    double mean = first / total;
    return new double[] {
      tau, tau * shift + Elementary.log(total / n), shift + mean, second / total - mean * mean
    };
  }

  /**
   * Returns the cell whose polynomial, in powers of the distance from its inner end, matches both
   * ends.
   */
  private static double[] hermiteCell(double[] inner, double[] outer) {
    double h = outer[0] - inner[0];
    // These are the errors at the outer end of the inner end's Taylor polynomial of degree two.
    double value = (outer[1] - inner[1] - h * (inner[2] + h * inner[3] / 2)) / (h * h * h);
    double slope = (outer[2] - inner[2] - h * inner[3]) / (h * h);
    double curvature = (outer[3] - inner[3]) / h;
    return new double[] {
      inner[0],
      inner[1],
      inner[2],
      inner[3] / 2,
      10 * value - 4 * slope + curvature / 2,
      (-15 * value + 7 * slope - curvature) / h,
      (6 * value - 3 * slope + curvature / 2) / (h * h)
    };
  }
}
