package odpscreen.io.clinical;

import java.util.Arrays;
import odpscreen.base.numeric.Order;
import odpscreen.base.numeric.Quantile;
import odpscreen.base.numeric.Vectors;
import odpscreen.data.patient.Patients;

/**
 * The few patients whose continuous outcome lies far beyond everybody else's.
 *
 * @param patients their indices, the farthest first
 * @param deviations how far the nearest of them lies from the median of their arm, in the others'
 *     standard deviations; infinite where those don't vary
 */
record Outliers(int[] patients, double deviations) {
  private static final double FAR = 6;

  /**
   * The nearest outlier must lie this many times as far out as the next patient. A long tail has no
   * such gap.
   */
  private static final double GAP = 2;

  /**
   * Outliers that make up more than this fraction of the patients are a subgroup, and not slips.
   */
  private static final double MOST = 0.05;

  static Outliers of(Patients patients) {
    int n = patients.size();
    double[] medians = {median(patients, false), median(patients, true)};
    double[] distances = new double[n];
    Arrays.setAll(
        distances,
        i -> Math.abs(patients.outcome().y()[i] - medians[patients.treated()[i] ? 1 : 0]));
    int[] order = Order.descending(distances);
    double[] sorted = Vectors.pick(distances, order);
    // The largest count is tried first, since one outlier inflates the sd that judges another.
    for (int count = (int) Math.ceil(MOST * n); count > 0 && n - count > 2; count--) {
      double nearest = sorted[count - 1];
      if (nearest > GAP * sorted[count]) {
        double sd = Math.sqrt(Vectors.dot(sorted, sorted, count, n) / (n - count - 2));
        if (nearest > FAR * sd) {
          return new Outliers(Arrays.copyOf(order, count), nearest / sd);
        }
      }
    }
    return new Outliers(new int[0], 0);
  }

  private static double median(Patients patients, boolean arm) {
    double[] y = Vectors.pick(patients.outcome().y(), patients.arm(arm));
    return Quantile.of(y, 0.5);
  }
}
