package odpscreen.report.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import odpscreen.data.result.BiomarkerTable;
import odpscreen.data.result.Column;
import odpscreen.data.result.CorrelatedGroups;
import odpscreen.data.result.Findings;
import odpscreen.data.result.Standing;
import odpscreen.data.result.UsualEstimate;
import odpscreen.data.table.Cells;
import odpscreen.data.table.Table;
import odpscreen.data.tile.Status;
import org.apache.parquet.schema.Type;

/** The table {@code biomarkers}: a row for every input biomarker, best first. */
final class BiomarkerRows implements Table {
  private static final Column[] COLUMNS = Column.written().toArray(Column[]::new);
  private static final String[] STATUSES =
      Arrays.stream(Status.values()).map(Status::spelling).toArray(String[]::new);

  /**
   * A q-value this near to a level is written in full. The margin is well above the relative error
   * of a printed number.
   */
  private static final double NEAR = 1e-8;

  private final Findings findings;
  private final BiomarkerTable table;
  private final CorrelatedGroups groups;
  private final double[] levels;

  BiomarkerRows(Findings findings, CorrelatedGroups groups) {
    this.findings = findings;
    this.groups = groups;
    table = findings.table();
    levels = findings.selection().levels().stream().mapToDouble(level -> level).toArray();
  }

  @Override
  public List<Field> fields() {
    List<Field> fields = new ArrayList<>();
    for (Column column : COLUMNS) {
      if (column == Column.ANNOTATIONS) {
        Column.annotationNames(table.annotationColumns())
            .forEach(name -> fields.add(new Field(name, column.type())));
      } else {
        fields.add(new Field(column.spelling(), column.type()));
      }
    }
    return fields;
  }

  @Override
  public int size() {
    return table.size();
  }

  @Override
  public void row(int index, Cells cells) {
    rows(index, index + 1, cells, () -> {});
  }

  /**
   * Neighbours in the ranking lie far apart in memory. Fetched in a tight loop for each column,
   * their values arrive many at a time, where a row at a time would wait for each.
   */
  @Override
  public void rows(int from, int to, Cells cells, Runnable endRow) {
    int[] rows = new int[to - from];
    Arrays.setAll(rows, i -> table.rowAt(from + i));
    double[][] values = new double[Column.values().length][];
    Column.computed().forEach(column -> values[column.ordinal()] = table.values(column, rows));
    Status[] statuses = new Status[rows.length];
    Arrays.setAll(statuses, i -> table.status(rows[i]));
    String[][] labelsOfRows = new String[rows.length][];
    Arrays.setAll(labelsOfRows, i -> table.labels(rows[i]));
    for (int i = 0; i < rows.length; i++) {
      int row = rows[i];
      String[] labels = labelsOfRows[i];
      for (Column column : COLUMNS) {
        switch (column) {
          case RANK -> number(column, table.hasRank(row) ? from + i + 1 : Double.NaN, cells);
          case BIOMARKER -> cells.text(labels[0]);
          case STATUS -> cells.text(STATUSES[statuses[i].ordinal()]);
          case SELECTED -> cells.flag(findings.selected(row));
          case CONFIRMED -> ifChecked(findings.confirmed(row), cells);
          case FINDING -> ifChecked(findings.isFinding(row), cells);
          case EFFECT_UNIT -> unit(values[column.ordinal()][i], cells);
          case Q_CANDIDATE -> number(column, findings.qCandidate(row), cells);
          case Q_GROUP -> number(column, groups.q(row), cells);
          case ANNOTATIONS -> annotate(labels, cells);
          case REPRESENTATIVE -> representative(row, cells);
          default -> number(column, values[column.ordinal()][i], cells);
        }
      }
      endRow.run();
    }
  }

  private static void unit(double stored, Cells cells) {
    if (Double.isNaN(stored)) {
      cells.missing();
    } else {
      cells.text(UsualEstimate.unitSpelling(stored == 1));
    }
  }

  private void ifChecked(boolean flag, Cells cells) {
    if (findings.calibration() == null) {
      cells.missing();
    } else {
      cells.flag(flag);
    }
  }

  private void representative(int row, Cells cells) {
    int representative =
        findings.standing(row) == Standing.NOT_SELECTED ? -1 : groups.representativeOf(row);
    if (representative < 0) {
      cells.missing();
    } else {
      cells.text(table.name(representative));
    }
  }

  private void number(Column column, double value, Cells cells) {
    if (Double.isNaN(value)) {
      cells.missing();
    } else if (column.type() == Type.INTEGER) {
      cells.integer((int) value);
    } else if (column.type() == Type.FLAG) {
      cells.flag(value != 0);
    } else if (nearLevel(value) && column.isQValue()) {
      cells.exactNumber(value);
    } else {
      cells.number(value);
    }
  }

  private static void annotate(String[] labels, Cells cells) {
    for (int field = 1; field < labels.length; field++) {
      if (labels[field].isEmpty()) {
        cells.missing();
      } else {
        cells.annotation(labels[field]);
      }
    }
  }

  private boolean nearLevel(double q) {
    for (double level : levels) {
      if (Math.abs(q - level) <= NEAR * level) {
        return true;
      }
    }
    return false;
  }
}
