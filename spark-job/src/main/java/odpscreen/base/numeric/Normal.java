package odpscreen.base.numeric;

import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;

/** The standard normal distribution, accurate far into its tails. */
public final class Normal {
  private static final int POINTS_IN_A_UNIT = 16;
  private static final int TABLED = 8;
  private static final int TERMS = 12;

  /**
   * The tail's Taylor series about each point, since the library's function takes ten times as
   * long.
   */
  private static final double[][] SERIES =
      IntStream.rangeClosed(0, TABLED * POINTS_IN_A_UNIT)
          .mapToObj(point -> seriesAbout((double) point / POINTS_IN_A_UNIT))
          .toArray(double[][]::new);

  private Normal() {}

  /** P(Z > z). */
  public static double upperTail(double z) {
    if (z < 0) {
      return 1 - upperTail(-z);
    }
    if (!(z < TABLED)) {
      return byLibrary(z);
    }
    int point = (int) (z * POINTS_IN_A_UNIT + 0.5);
    double distance = z - (double) point / POINTS_IN_A_UNIT;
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
