package odpscreen.app.inspect;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import odpscreen.base.text.Words;
import odpscreen.error.InputException;
import odpscreen.io.clinical.ClinicalColumn;
import odpscreen.io.format.MatrixSource;
import odpscreen.io.inspect.Inspection;
import odpscreen.io.inspect.MatrixScan;
import odpscreen.io.table.InputTable;
import odpscreen.io.text.ColumnNames;
import org.jspecify.annotations.Nullable;

/**
 * What {@code inspect --show} prints: a biomarker's values, or else a clinical column's.
 *
 * @param rows how many biomarkers have the name; their lines follow one another
 */
public record ShownValues(List<Line> lines, int rows) {
  /**
   * One patient's value: a clinical cell's text, or else a number, which is NaN if it is missing.
   */
  record Line(String patient, double number, @Nullable String text) {
    private String value() {
      return text != null ? Words.printable(text) : InspectText.number(number);
    }
  }

  /** Returns a line for each value: the patient, a tab and the value. */
  public String text() {
    return lines.stream()
        .map(line -> Words.printable(line.patient()) + "\t" + line.value() + "\n")
        .collect(Collectors.joining());
  }

  public static ShownValues of(Inspection inspection, String name) {
    MatrixSource matrix = inspection.sources().matrix();
    List<MatrixScan.Shown> rows = inspection.scan().shown();
    if (matrix != null && !rows.isEmpty()) {
      List<String> patients = matrix.patients();
      return new ShownValues(
          rows.stream()
              .flatMap(
                  row ->
                      IntStream.range(0, patients.size())
                          .mapToObj(i -> new Line(patients.get(i), row.value(i), null)))
              .toList(),
          rows.size());
    }
    InputTable table = inspection.sources().clinical();
    if (table == null || (matrix != null && !ColumnNames.isAmong(name, table.columns()))) {
      throw new InputException(
          "--show %s: %s has no biomarker of exactly that name. %s"
              .formatted(
                  Words.quote(name),
                  inspection.sources().matrixName(),
                  (inspection.scan().biomarkers() == 0
                      ? "It has none at all."
                      : "Its first are " + Words.some(inspection.scan().firstNames(), 3) + ".")));
    }
    int column = ClinicalColumn.named(table, "--show", name).index();
    int id = idColumn(inspection, table);
    return new ShownValues(
        IntStream.range(0, table.rows())
            .mapToObj(
                row -> {
                  double number = table.number(row, column);
                  boolean asText =
                      !Double.isFinite(number) || ColumnNames.isId(table.columns().get(column));
                  return new Line(
                      table.cells(id).get(row), number, asText ? table.text(row, column) : null);
                })
            .toList(),
        1);
  }

  private static int idColumn(Inspection inspection, InputTable table) {
    String name =
        inspection.study() != null
            ? inspection.study().idColumn()
            : inspection.sources().idColumn();
    if (name != null) {
      return ClinicalColumn.named(table, "--id", name).index();
    }
    return table.idColumns().stream()
        .filter(table::isUnique)
        .min(Comparator.comparing(column -> !ColumnNames.isId(table.columns().get(column))))
        .orElse(0);
  }
}
