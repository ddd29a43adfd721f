package odpscreen.stats.fdr;

import java.util.Arrays;
import odpscreen.base.numeric.Normal;
import odpscreen.base.numeric.Order;
import odpscreen.data.result.Column;
import odpscreen.data.result.ColumnValues;
import odpscreen.data.result.Discoveries;
import odpscreen.data.result.SummaryStatistics;

/**
 * The paper's two standard tests, for comparison: two-sided normal p-values, with Storey's
 * q-values. Both cover the biomarkers that have an estimate of β.
 */
public enum StandardTest implements Procedure {
  /** The Wald test of the interaction, β̂ / se. */
  T(Column.Z_T, Column.Q_T),

  /** The Wald test of the difference between the arms' separate fits. */
  S(Column.Z_S, Column.Q_S);

  private final Column zColumn;
  private final Column qColumn;

  StandardTest(Column zColumn, Column qColumn) {
    this.zColumn = zColumn;
    this.qColumn = qColumn;
  }

  @Override
  public Discoveries apply(SummaryStatistics statistics) {
    int[] rows = statistics.fittedRows();
    double[] z = Arrays.stream(rows).mapToDouble(row -> z(statistics, row)).toArray();
    ColumnValues columns = statistics.newColumns().set(zColumn, rows, z);
    double[] p = Arrays.stream(z).map(Normal::twoSidedP).toArray();
    double nullProportion = rows.length == 0 ? 1 : Storey.nullProportion(p);
    columns.set(qColumn, rows, QValues.ofPValues(p, nullProportion));
    return new Discoveries(rows, columns, nullProportion, () -> Order.ascending(p), null, null);
  }

  private double z(SummaryStatistics statistics, int row) {
    return this == S
        ? statistics.value(Column.Z_S, row)
        : statistics.value(Column.BETA, row) / statistics.value(Column.SE, row);
  }
}
