package odpscreen.base.numeric;

import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;

/** The standard normal distribution, accurate far into its tails. */
public final class Normal {
  /** So many standard errors on either side make a 95% interval. */
  public static final double Z_95 = 1.959963984540054;

  private static final int POINTS_PER_UNIT = 16;
  private static final int TABLE_LIMIT = 8;
  private static final int TERMS = 12;

  /**
   * The upper tail's Taylor series about each point of a grid is tabulated, since the library's
   * erfc takes ten times as long.
   */
  private static final double[][] SERIES =
      IntStream.rangeClosed(0, TABLE_LIMIT * POINTS_PER_UNIT)
          .mapToObj(point -> seriesAbout((double) point / POINTS_PER_UNIT))
          .toArray(double[][]::new);

  private Normal() {}

  /** Returns P(Z > z). */
  public static double upperTail(double z) {
    if (z < 0) {
      return 1 - upperTail(-z);
    }
    if (!(z < TABLE_LIMIT)) {
      return byLibrary(z);
    }
    int point = (int) (z * POINTS_PER_UNIT + 0.5);
    double distance = z - (double) point / POINTS_PER_UNIT;
    double tail = 0;
    for (int j = TERMS - 1; j >= 0; j--) {
      tail = tail * distance + SERIES[point][j];
    }
    return tail;
  }

  private static double byLibrary(double z) {
    return 0.5 * Erf.erfc(z / Math.sqrt(2));
  }

  /** The tail Q has Q'' = −z·Q', which gives each coefficient from the two before it. */
  private static double[] seriesAbout(double z) {
    double[] series = new double[TERMS];
    series[0] = byLibrary(z);
    series[1] = -StrictMath.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
    for (int j = 2; j < TERMS; j++) {
      series[j] = -(z * (j - 1) * series[j - 1] + (j - 2) * series[j - 2]) / (j * (j - 1));
    }
    return series;
  }

  public static double twoSidedP(double z) {
    return Double.isNaN(z) ? z : 2 * upperTail(Math.abs(z));
  }
}
