package odpscreen.report.plot;

import java.util.Arrays;
import odpscreen.data.result.Prior;

/** The density of a z-score under a fitted prior: N(0, 1) for the null share, else N(shift, 1). */
public record ZMixture(double nullProportion, double[] shifts, double[] masses) {
  private static final double FARTHEST_SHIFT = 50;
  private static final int SHIFT_BINS = 2_000;

  /** Takes a prior whose knots are on the scale of z already. */
  public static ZMixture of(Prior prior) {
    return new ZMixture(prior.nullProportion(), prior.knots(), prior.masses());
  }

  /**
   * Takes a prior on the effects, and averages z = effect / se over a fair sample of the standard
   * errors.
   */
  public static ZMixture of(Prior prior, double[] standardErrors) {
    Histogram grid = Histogram.empty(-FARTHEST_SHIFT, FARTHEST_SHIFT, SHIFT_BINS);
    double[] masses = new double[SHIFT_BINS];
    for (double se : standardErrors) {
      for (int knot = 0; knot < prior.knots().length; knot++) {
        masses[grid.bin(prior.knots()[knot] / se)] += prior.masses()[knot] / standardErrors.length;
      }
    }
    double[] shifts = new double[SHIFT_BINS];
    Arrays.setAll(shifts, bin -> grid.low() + (bin + 0.5) * grid.width());
    return new ZMixture(prior.nullProportion(), shifts, masses);
  }

  public double density(double z) {
    double shifted = 0;
    for (int i = 0; i < shifts.length; i++) {
      shifted += masses[i] > 0 ? masses[i] * normalDensity(z - shifts[i]) : 0;
    }
    return nullDensity(z) + (1 - nullProportion) * shifted;
  }

  public double nullDensity(double z) {
    return nullProportion * normalDensity(z);
  }

  static double normalDensity(double z) {
    return Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
  }
}
