package odpscreen.io.clinical;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import odpscreen.io.text.ColumnNames;
import odpscreen.io.text.Notation;
import org.jspecify.annotations.Nullable;

/**
 * The clinical data as text, with a row for each patient or sample, whatever files it came from.
 */
public interface ClinicalTable {
  /** Names the file or files, for messages. */
  String source();

  List<String> columns();

  int rows();

  /** Returns a cell's trimmed text, or null if it is missing in any of the usual spellings. */
  @Nullable String text(int row, int column);

  /**
   * Parses a cell with its file's decimal mark. The result is NaN if the cell is missing or is no
   * number, and may be infinite.
   */
  default double number(int row, int column) {
    String text = text(row, column);
    return text == null ? Double.NaN : number(text, row, column);
  }

  /** Parses some text from a cell, such as the 6,5 of "&lt;6,5", with that cell's decimal mark. */
  double number(String text, int row, int column);

  /** Says where a cell stands, to start a message: {@code a.csv, line 14, column "time"}. */
  String place(int row, int column);

  /** The words, such as NA, that stood among a column's other words and were taken for missing. */
  default Set<String> blanked(int column) {
    return Set.of();
  }

  /** Whether the file says that a column's numbers are levels. */
  default boolean isCategorical(int column) {
    return false;
  }

  /** Returns the table as it was before {@code --where} chose rows. Its columns are the same. */
  default ClinicalTable unfiltered() {
    return this;
  }

  /** Maps each value of a column to the first row that has it, in the order of the rows. */
  default Map<String, Integer> firstRows(int column) {
    Map<String, Integer> firstRows = new LinkedHashMap<>();
    for (int row = 0; row < rows(); row++) {
      String value = text(row, column);
      if (value != null) {
        firstRows.putIfAbsent(value, row);
      }
    }
    return firstRows;
  }

  /** Says whether no value stands twice in a column. Missing cells don't count. */
  default boolean isUnique(int column) {
    Set<String> seen = new HashSet<>();
    return values(column).allMatch(seen::add);
  }

  /**
   * Returns the columns that may hold ids. Numbers count as ids only under a name that says so, or
   * if no column has such a name, because ages and row numbers match numbered patients by accident.
   */
  default List<Integer> idColumns() {
    // A study's id, which is the same in every row, names no patient.
    boolean anyNamed =
        IntStream.range(0, columns().size())
            .anyMatch(
                column ->
                    ColumnNames.isId(columns().get(column))
                        && values(column).distinct().limit(2).count() >= Math.min(2, rows()));
    return IntStream.range(0, columns().size())
        .filter(
            column -> ColumnNames.isId(columns().get(column)) || looksLikeIds(column, !anyNamed))
        .boxed()
        .toList();
  }

  private boolean looksLikeIds(int column, boolean numbersCount) {
    Set<String> distinct = firstRows(column).keySet();
    long filled = values(column).count();
    // Dates of visits match another table's dates by chance, as ADaM's do.
    if (!numbersCount && DateColumn.isNamedAndWritten(ClinicalColumn.at(this, column))) {
      return false;
    }
    return distinct.stream().allMatch(Notation::isNumber)
        ? numbersCount && filled > 0 && (column == 0 || distinct.size() == filled)
        : 5L * distinct.size() >= filled && distinct.size() >= Math.min(3, rows());
  }

  private Stream<String> values(int column) {
    return IntStream.range(0, rows()).mapToObj(row -> text(row, column)).filter(Objects::nonNull);
  }
}
