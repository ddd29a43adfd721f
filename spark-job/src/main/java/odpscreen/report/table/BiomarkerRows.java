package odpscreen.report.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import odpscreen.base.choice.Method;
import odpscreen.base.option.MethodOptions;
import odpscreen.data.result.BiomarkerTable;
import odpscreen.data.result.Column;
import odpscreen.data.result.Findings;
import odpscreen.data.table.Cells;
import odpscreen.data.table.Table;
import odpscreen.data.tile.Status;

/** The table {@code biomarkers}: a row for every input biomarker, best first. */
final class BiomarkerRows implements Table {
  private static final Column[] COLUMNS = Column.values();

  /** Later columns follow the annotations, so that these keep their places. */
  private static final int BEFORE_ANNOTATIONS =
      (int) Arrays.stream(COLUMNS).filter(column -> !column.followsAnnotations()).count();

  private static final String[] STATUSES =
      Arrays.stream(Status.values()).map(Status::spelling).toArray(String[]::new);

  /** Well above the relative error of a printed number. */
  private static final double NEAR = 1e-8;

  private final Findings findings;
  private final BiomarkerTable table;
  private final IntUnaryOperator leadOf;
  private final Set<Column> qValues = EnumSet.of(Column.Q_VALUE);
  private final double[] levels;
  private final double fdr;

  BiomarkerRows(Findings findings, IntUnaryOperator leadOf) {
    this.leadOf = leadOf;
    this.findings = findings;
    this.table = findings.table();
    this.fdr = findings.options().get(MethodOptions.FDR);
    this.levels =
        MethodOptions.fdrLevels(findings.options()).stream().mapToDouble(level -> level).toArray();
    for (Method method : Method.values()) {
      qValues.add(Column.qValueOf(method));
    }
  }

  @Override
  public List<Field> fields() {
    List<Field> fields =
        new ArrayList<>(
            List.of(
                new Field("rank", Type.INTEGER),
                new Field("biomarker", Type.TEXT),
                new Field("status", Type.TEXT),
                new Field("selected", Type.FLAG),
                new Field("confirmed", Type.FLAG)));
    for (Column column : COLUMNS) {
      fields.add(
          new Field(column.spelling(), column == Column.MISSING ? Type.INTEGER : Type.NUMBER));
    }
    fields.add(new Field("lead", Type.TEXT));
    int next = fields.size() - 1 - (COLUMNS.length - BEFORE_ANNOTATIONS);
    // Spark SQL can't tell names apart by letter case.
    Set<String> taken = new HashSet<>();
    fields.forEach(field -> taken.add(field.name()));
    for (String annotation : table.annotationColumns()) {
      String name = annotation.isBlank() ? "annotation" : annotation;
      while (!taken.add(name.toLowerCase(Locale.ROOT))) {
        name = "annotation_" + name;
      }
      fields.add(next++, new Field(name, Type.TEXT));
    }
    return fields;
  }

  @Override
  public int size() {
    return table.size();
  }

  @Override
  public void row(int place, Cells cells) {
    rows(place, place + 1, cells, () -> {});
  }

  /**
   * Neighbours in the ranking lie far apart in memory. Fetched in a tight loop for each column,
   * their values arrive many at a time, where a row at a time would wait for each.
   */
  @Override
  public void rows(int from, int to, Cells cells, Runnable endRow) {
    int[] rows = new int[to - from];
    Arrays.setAll(rows, i -> table.rowAt(from + i));
    double[][] values = new double[COLUMNS.length][];
    Arrays.setAll(values, column -> table.values(COLUMNS[column], rows));
    Status[] statuses = new Status[rows.length];
    Arrays.setAll(statuses, i -> table.status(rows[i]));
    for (int i = 0; i < rows.length; i++) {
      String[] labels = table.labels(rows[i]);
      boolean selected = values[Column.Q_VALUE.ordinal()][i] <= fdr;
      boolean calibrated = values[Column.Q_CALIBRATED.ordinal()][i] <= fdr;
      if (table.hasRank(rows[i])) {
        cells.integer(from + i + 1);
      } else {
        cells.missing();
      }
      cells.text(labels[0]);
      cells.text(STATUSES[statuses[i].ordinal()]);
      cells.flag(selected);
      if (findings.calibration() == null) {
        cells.missing();
      } else {
        cells.flag(selected && calibrated);
      }
      for (int column = 0; column < COLUMNS.length; column++) {
        number(COLUMNS[column], values[column][i], cells);
        if (column + 1 == BEFORE_ANNOTATIONS) {
          annotate(labels, cells);
        }
      }
      int lead = selected || calibrated ? leadOf.applyAsInt(rows[i]) : -1;
      if (lead < 0) {
        cells.missing();
      } else {
        cells.text(table.name(lead));
      }
      endRow.run();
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

  private void number(Column column, double value, Cells cells) {
    if (Double.isNaN(value)) {
      cells.missing();
    } else if (column == Column.MISSING) {
      cells.integer((int) value);
    } else if (qValues.contains(column) && nearLevel(value)) {
      cells.exactNumber(value);
    } else {
      cells.number(value);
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
