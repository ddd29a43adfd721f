package odpscreen.data.result;

import java.util.List;
import odpscreen.data.tile.Status;

/** Summary statistics, and the columns that procedures added to them or put in their place. */
final class RankedTable implements BiomarkerTable {
  private final SummaryStatistics statistics;
  private final ColumnValues added;
  private final int[] ranking;

  RankedTable(SummaryStatistics statistics, ColumnValues added, int[] ranking) {
    this.statistics = statistics;
    this.added = added;
    this.ranking = ranking;
  }

  @Override
  public int rowAt(int position) {
    return ranking[position];
  }

  @Override
  public double value(Column column, int row) {
    return added.has(column) ? added.value(column, row) : statistics.value(column, row);
  }

  @Override
  public double[] values(Column column, int[] rows) {
    return added.has(column) ? added.values(column, rows) : statistics.values(column, rows);
  }

  @Override
  public int size() {
    return statistics.size();
  }

  @Override
  public String name(int row) {
    return statistics.name(row);
  }

  @Override
  public List<String> annotationColumns() {
    return statistics.annotationColumns();
  }

  @Override
  public String annotation(int row, int column) {
    return statistics.annotation(row, column);
  }

  @Override
  public String[] labels(int row) {
    return statistics.labels(row);
  }

  @Override
  public Status status(int row) {
    return statistics.status(row);
  }
}
