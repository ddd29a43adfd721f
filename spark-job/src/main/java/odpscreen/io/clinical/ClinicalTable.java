package odpscreen.io.clinical;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The clinical data as text, a row a patient or sample, whatever files it came from. */
public interface ClinicalTable {
  /** The file or files, for messages. */
  String source();

  List<String> columns();

  int rows();

  /** The trimmed text of a cell, or null where it is missing in any of the usual spellings. */
  @Nullable String text(int row, int column);

  /**
   * A cell's value under its file's decimal mark: NaN where it is missing or no number, and
   * infinite where it says so.
   */
  default double number(int row, int column) {
    String text = text(row, column);
    return text == null ? Double.NaN : number(text, row, column);
  }

  /** The same for a part of that cell's text. */
  double number(String text, int row, int column);

  /** Where a cell stands, to start a message: {@code a.csv, line 14, column "time"}. */
  String place(int row, int column);
}
