package odpscreen.data.result;

/** The summary statistics with the procedures' columns, ranked by the chosen method. */
public interface BiomarkerTable extends SummaryStatistics {
  /** The row at this position of the ranking, from 0: best first, and those without a rank last. */
  int rowAt(int position);

  /** Whether the chosen method tested the biomarker. */
  default boolean hasRank(int row) {
    return !Double.isNaN(value(Column.Q_VALUE, row));
  }
}
