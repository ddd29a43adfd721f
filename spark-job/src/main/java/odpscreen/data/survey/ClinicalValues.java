package odpscreen.data.survey;

import java.io.Serializable;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import odpscreen.base.numeric.Order;
import odpscreen.base.numeric.Vectors;
import odpscreen.data.patient.Patients;
import odpscreen.data.tile.Preprocessing;
import odpscreen.data.tile.Standardiser;
import odpscreen.data.tile.Status;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.util.FastMath;

/**
 * A clinical column that must not be among the biomarkers, such as the outcome, and the test of
 * whether a row is a copy of it, or follows it closely. A copy may be recoded, rounded, logged or
 * cut into a few groups.
 */
public final class ClinicalValues implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Only a row with this much correlation is worth sorting. */
  private static final double WORTH_A_LOOK = 0.5;

  private static final double COPY = 0.95;

  /** Cutting a measurement in two leaves a rank correlation of at most 0.87. */
  private static final double GROUPED_COPY = 0.7;

  private static final int MOST_GROUPS = 5;

  /** Fisher's z of the rank correlation, which no row among millions reaches by chance. */
  private static final double BEYOND_CHANCE = 6.5;

  /** A rare mutation may well have just the few patients with a rare outcome. */
  private static final int FEWEST_APART = 6;

  /** Of the greatest rank correlation that the column's ties allow. */
  private static final double CLOSE = 0.8;

  /** With a column of two values, this is an area under the ROC curve of 0.95. */
  private static final double CLOSE_TO_TWO_VALUES = 0.9;

  /** Between two flags, this is an odds ratio of over 30. */
  private static final double CLOSE_IN_GROUPS = 0.7;

  /** The role of the column of arms. */
  public static final String ARM = "the arm";

  /** How like the column a row is. */
  enum Likeness {
    NONE,
    CLOSE,
    COPY
  }

  private final String role;
  private final double[] values;

  /** The standardised ranks, and 0 where the value is missing. */
  private final double[] scores;

  /** {@code role} says what the column is, as in "the arm". A missing value is NaN. */
  public ClinicalValues(String role, double[] values) {
    this.role = role;
    this.values = values;
    scores = ranks(values);
    if (new Standardiser(Preprocessing.NONE).standardise(role, scores) != Status.OK) {
      Arrays.fill(scores, 0);
    }
  }

  /** The arm, the outcome and any time of some patients. */
  public static List<ClinicalValues> of(Patients patients) {

    return Stream.of(
            new ClinicalValues(ARM, arms(patients)),
            new ClinicalValues("the outcome", patients.outcome().y()),
            new ClinicalValues("the time", patients.outcome().time()))
        .filter(column -> column.values.length > 0)
        .toList();
  }

  /** 1 for the treated, and 0 for the controls. */
  public static double[] arms(Patients patients) {
    return IntStream.range(0, patients.size())
        .mapToDouble(i -> patients.treated()[i] ? 1 : 0)
        .toArray();
  }

  String role() {
    return role;
  }

  /**
   * Compares a row with this column. {@code z} is the row standardised, with 0 for each value
   * beyond the {@code present}.
   */
  Likeness likenessOf(double[] row, double[] z, int present) {
    if (Math.abs(Vectors.dot(z, scores, z.length)) < WORTH_A_LOOK * present) {
      return Likeness.NONE;
    }
    int[] both =
        IntStream.range(0, row.length).filter(i -> !Double.isNaN(row[i] + values[i])).toArray();
    double[] x = Vectors.pick(row, both);
    double[] y = Vectors.pick(values, both);
    if (Math.min(apartFromCommonest(x), apartFromCommonest(y)) < FEWEST_APART) {
      return Likeness.NONE;
    }
    double signed = new PearsonsCorrelation().correlation(ranks(x), ranks(y));
    double r = Math.min(1, Math.abs(signed));
    if (!(FastMath.atanh(r) * Math.sqrt(both.length - 3.0) > BEYOND_CHANCE)) {
      return Likeness.NONE;
    }
    if (r >= COPY
        || (r >= GROUPED_COPY && groupsInOrder(x, Vectors.times(Math.signum(signed), y)))) {
      return Likeness.COPY;
    }
    boolean grouped = distinct(x) <= MOST_GROUPS;
    double limit =
        distinct(y) > 2
            ? CLOSE * ceiling(y)
            : grouped ? CLOSE_IN_GROUPS : CLOSE_TO_TWO_VALUES * ceiling(y);
    return r >= limit ? Likeness.CLOSE : Likeness.NONE;
  }

  private static long distinct(double[] values) {
    return Arrays.stream(values).distinct().count();
  }

  /** The greatest rank correlation that values without ties can have with these. */
  private static double ceiling(double[] values) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    return new PearsonsCorrelation()
        .correlation(ranks(sorted), IntStream.range(0, sorted.length).asDoubleStream().toArray());
  }

  /** Whether x has a few values, among which y never falls as x rises. */
  private static boolean groupsInOrder(double[] x, double[] y) {
    TreeMap<Double, DoubleSummaryStatistics> groups = new TreeMap<>();
    for (int i = 0; i < x.length && groups.size() <= MOST_GROUPS; i++) {
      groups.computeIfAbsent(x[i], none -> new DoubleSummaryStatistics()).accept(y[i]);
    }
    List<DoubleSummaryStatistics> ranges = List.copyOf(groups.values());
    return ranges.size() <= MOST_GROUPS
        && IntStream.range(1, ranges.size())
            .allMatch(k -> ranges.get(k).getMin() >= ranges.get(k - 1).getMax());
  }

  private static long apartFromCommonest(double[] values) {
    double usual = SampleSums.majority(values);
    return Arrays.stream(values).filter(value -> value != usual).count();
  }

  private static double[] ranks(double[] values) {
    double[] sorted =
        Arrays.stream(values).filter(value -> !Double.isNaN(value)).sorted().toArray();
    return Arrays.stream(values)
        .map(value -> Double.isNaN(value) ? value : Order.midRank(sorted, value))
        .toArray();
  }
}
