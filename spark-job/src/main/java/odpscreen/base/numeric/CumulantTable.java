package odpscreen.base.numeric;

import java.util.Arrays;

/**
 * The cumulant function L(τ) = log mean exp(τ·w) of some values w, as polynomials of degree five
 * that meet L, L' and L'' at their ends. A look-up then costs the same for any number of values.
 *
 * <p>L bends within 1 / (the range of w) near 0, and ever more slowly farther out. So the cells
 * widen in step with |τ|: they are the leading bits of the double 1 + |τ|·scale. They are made when
 * first needed, and don't depend on when that was. Not thread-safe.
 */
public final class CumulantTable {
  /** 32 cells for each doubling, which gives L'' to about 1e-5 of itself. */
  private static final int SHIFT = 52 - 5;

  private static final long ONE = Double.doubleToRawLongBits(1);

  /** A cell holds the τ of its inner end, and six coefficients. */
  private static final int CELL = 7;

  private final double[] values;
  private final double least;
  private final double greatest;
  private final double scale;
  private final double[] terms;

  /** A cell of positive τ, then its twin of negative τ, and so on outwards. */
  private double[] cells = new double[0];

  /** Keeps the array. */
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
   * Puts Σ L(t·x) and its first two derivatives in t into three places.
   *
   * @param largest at least the largest |x|
   */
  public void sum(double t, double[] x, double largest, double[] into) {
    extendTo(cellOf(t * largest));
    double[] table = cells;
    double value = 0;
    double slope = 0;
    double curvature = 0;
    for (double share : x) {
      double tau = t * share;
      int at = CELL * (2 * cellOf(tau) + (int) (Double.doubleToRawLongBits(tau) >>> 63));
      double d = tau - table[at];
      double second = table[at + 3];
      double third = d * table[at + 4];
      double fourth = d * d * table[at + 5];
      double fifth = d * d * d * table[at + 6];
      value += table[at + 1] + d * (table[at + 2] + d * (second + third + fourth + fifth));
      slope += share * (table[at + 2] + d * (2 * second + 3 * third + 4 * fourth + 5 * fifth));
      curvature += share * share * (2 * second + 6 * third + 12 * fourth + 20 * fifth);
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
    int first = cells.length / (2 * CELL);
    if (last < first) {
      return;
    }
    cells = Arrays.copyOf(cells, 2 * CELL * (last + 1));
    for (int side = 0; side < 2; side++) {
      int sign = 1 - 2 * side;
      double[] inner = exactly(sign * innerEnd(first));
      for (int cell = first; cell <= last; cell++) {
        double[] outer = exactly(sign * innerEnd(cell + 1));
        System.arraycopy(between(inner, outer), 0, cells, CELL * (2 * cell + side), CELL);
        inner = outer;
      }
    }
  }

  /** τ, L, L' and L''. */
  private double[] exactly(double tau) {
    int n = values.length;
    // Measured from the value that weighs most, nothing overflows and no variance cancels.
    double top = tau < 0 ? least : greatest;
    Arrays.setAll(terms, j -> tau * (values[j] - top));
    Elementary.expOfNegative(terms, n);
    double total = 0;
    double first = 0;
    double second = 0;
    for (int j = 0; j < n; j++) {
      double gap = values[j] - top;
      total += terms[j];
      first += terms[j] * gap;
      second += terms[j] * gap * gap;
    }
    double mean = first / total;
    return new double[] {
      tau, tau * top + Elementary.log(total / n), top + mean, second / total - mean * mean
    };
  }

  /** Hermite's polynomial, in powers of the distance from the inner end. */
  private static double[] between(double[] inner, double[] outer) {
    double h = outer[0] - inner[0];
    // What the inner end's own parabola misses at the outer end.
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
