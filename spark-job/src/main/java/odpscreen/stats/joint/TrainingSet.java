package odpscreen.stats.joint;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import odpscreen.base.numeric.Order;
import odpscreen.base.numeric.Vectors;
import odpscreen.data.tile.Preprocessing;
import odpscreen.data.tile.Standardiser;
import odpscreen.data.tile.Status;

/**
 * Some of a study's patients, with what the joint model is fitted to in them: a residual r with
 * mean 0 and standard deviation 1, and the centred treatment s with mean square 1.
 */
public final class TrainingSet implements Serializable {
  private static final long serialVersionUID = 1L;

  /**
   * A biomarker that keeps less of its standard deviation in these patients is constant in them.
   */
  private static final double CONSTANT = 1e-8;

  /** The study's patients: these first, by stratum, and then the others. */
  private final int[] order;

  /** Where each stratum starts among these patients, and then their number. */
  private final int[] bounds;

  /**
   * For each of the others, the index of their stratum in {@link #bounds}; negative if it has none.
   */
  private final int[] otherStrata;

  final double[] r;
  final double[] s;
  private final double[] sr;

  /**
   * Makes a set from columns that have a value for each member.
   *
   * @param stratum within which each of the study's patients is centred
   * @param members the indices of its patients, in rising order
   * @param centredTreatment all 0 for a model that is not to see the arms
   */
  public TrainingSet(int[] stratum, int[] members, double[] residuals, double[] centredTreatment) {
    int n = members.length;

    int[] sorted = Order.ascending(Arrays.stream(members).mapToDouble(i -> stratum[i]).toArray());
    int[] others =
        IntStream.range(0, stratum.length)
            .filter(i -> Arrays.binarySearch(members, i) < 0)
            .toArray();
    int[] own = Arrays.stream(sorted).map(i -> members[i]).toArray();
    order = IntStream.concat(Arrays.stream(own), Arrays.stream(others)).toArray();
    bounds =
        IntStream.rangeClosed(0, n)
            .filter(i -> i == 0 || i == n || stratum[own[i]] != stratum[own[i - 1]])
            .toArray();
    int[] present = Arrays.stream(own).map(i -> stratum[i]).distinct().toArray();
    otherStrata =
        Arrays.stream(others).map(i -> Arrays.binarySearch(present, stratum[i])).toArray();
    r = Vectors.pick(residuals, sorted);
    if (new Standardiser(Preprocessing.NONE).standardise("", r) != Status.OK) {
      Arrays.fill(r, 0);
    }
    double size = Vectors.norm(centredTreatment);
    s = Vectors.times(size > 0 ? Math.sqrt(n) / size : 0, Vectors.pick(centredTreatment, sorted));
    sr = Vectors.times(s, r);
  }

  int size() {
    return r.length;
  }

  /** The indices of its patients in the study. */
  int[] members() {
    return Arrays.copyOf(order, size());
  }

  /**
   * Returns (Σ x·r)² + (Σ x·s·r)², with x standardised within these patients' strata. It is NaN
   * where x is constant in them.
   *
   * @param values everybody's, with standard deviation 1 and none missing
   */
  double strength(double[] values, double[] buffer) {
    for (int i = 0; i < size(); i++) {
      buffer[i] = values[order[i]];
    }
    double sd = centre(buffer, new double[bounds.length - 1]);
    double xr = Vectors.dot(buffer, r, size()) / sd;
    double xsr = Vectors.dot(buffer, sr, size()) / sd;
    return sd > CONSTANT ? xr * xr + xsr * xsr : Double.NaN;
  }

  /**
   * Writes everybody's values, these patients first, by the means and the deviation among these.
   * Returns that deviation.
   */
  double standardise(double[] values, double[] into) {
    Vectors.gather(values, order, into);
    double[] means = new double[bounds.length - 1];
    double sd = centre(into, means);
    for (int i = 0; i < otherStrata.length; i++) {
      into[size() + i] -= otherStrata[i] < 0 ? 0 : means[otherStrata[i]];
    }
    Vectors.scale(into, 1 / sd, order.length, into);
    return sd;
  }

  /** Puts a column that is in the order of {@link #standardise} back in the study's. */
  double[] inStudyOrder(double[] ordered) {
    double[] column = new double[order.length];
    for (int i = 0; i < order.length; i++) {
      column[order[i]] = ordered[i];
    }
    return column;
  }

  private double centre(double[] x, double[] means) {
    for (int j = 0; j < means.length; j++) {
      means[j] = Vectors.sum(x, bounds[j], bounds[j + 1]) / (bounds[j + 1] - bounds[j]);
      Vectors.shift(x, -means[j], bounds[j], bounds[j + 1]);
    }
    return Math.sqrt(Vectors.dot(x, x, size()) / (size() - 1));
  }
}
