package odpscreen.io.clinical;

import java.util.List;
import java.util.stream.IntStream;
import odpscreen.base.text.Words;
import odpscreen.data.patient.PatientLink;
import org.jspecify.annotations.Nullable;

/** A clinical table written out in a test, with commas; its first column is the id. */
public final class TextTable implements ClinicalTable {
  private final List<List<String>> lines;

  public TextTable(String text) {
    lines = text.lines().map(line -> List.of(line.split(",", -1))).toList();
  }

  /** Every patient, as if the matrix had them in the table's order. */
  public List<PatientLink> links() {
    return IntStream.range(0, rows())
        .mapToObj(row -> new PatientLink(lines.get(row + 1).get(0), row, row, null))
        .toList();
  }

  @Override
  public String source() {
    return "a.csv";
  }

  @Override
  public List<String> columns() {
    return lines.get(0);
  }

  @Override
  public int rows() {
    return lines.size() - 1;
  }

  @Override
  public @Nullable String text(int row, int column) {
    String cell = lines.get(row + 1).get(column);
    return cell.equals("NA") ? null : cell;
  }

  @Override
  public double number(String text, int row, int column) {
    try {
      return Double.parseDouble(text.replace("Inf", "Infinity"));
    } catch (NumberFormatException word) {
      return Double.NaN;
    }
  }

  @Override
  public String place(int row, int column) {
    return Words.place(source(), row + 2L, columns().get(column));
  }
}
