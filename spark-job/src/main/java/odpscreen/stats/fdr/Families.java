package odpscreen.stats.fdr;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import odpscreen.base.numeric.Order;
import odpscreen.data.result.Column;
import odpscreen.data.result.CorrelatedGroups;
import odpscreen.data.result.SummaryStatistics;
import odpscreen.data.result.VariableTest;

/** The q-values of families that are smaller than that of all biomarkers. */
public final class Families {
  private Families() {}

  /** Benjamini and Hochberg's among the candidates at some rows, each by its row. */
  public static Map<Integer, Double> ofCandidates(SummaryStatistics table, int[] rows) {
    return byRow(rows, QValues.ofPValues(table.values(Column.P_CALIBRATED, rows), 1));
  }

  /**
   * A true signal brings many correlated neighbours, and a false one few, so groups are false more
   * often than biomarkers are. A group's q-value is the plain one over the representatives alone,
   * with the number of tests still that of all biomarkers.
   */
  public static CorrelatedGroups ofGroups(CorrelatedGroups groups, SummaryStatistics table) {
    int[] leads =
        Arrays.stream(groups.rows()).filter(row -> groups.representativeOf(row) == row).toArray();
    double[] weighted =
        Arrays.stream(leads)
            .mapToDouble(
                row -> table.value(Column.P_CALIBRATED, row) / table.value(Column.PRIORITY, row))
            .toArray();
    int tests = leads.length == 0 ? 0 : table.rowsWith(Column.P_CALIBRATED).length;
    return new CorrelatedGroups(
        groups.rows(), groups.representatives(), byRow(leads, QValues.among(tests, weighted, 1)));
  }

  /** Benjamini and Hochberg's among the clinical variables, best first. */
  public static List<VariableTest> ofVariables(List<VariableTest> tests) {
    double[] p = tests.stream().mapToDouble(VariableTest::p).toArray();
    double[] q = QValues.ofPValues(p, 1);
    return Arrays.stream(Order.ascending(p)).mapToObj(k -> tests.get(k).withQ(q[k])).toList();
  }

  private static Map<Integer, Double> byRow(int[] rows, double[] q) {
    return IntStream.range(0, rows.length)
        .boxed()
        .collect(Collectors.toMap(k -> rows[k], k -> q[k]));
  }
}
