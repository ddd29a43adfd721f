package odpscreen.io.inspect;

import java.util.List;
import java.util.regex.Pattern;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.numeric.MissingCodes;
import odpscreen.error.InputException;
import odpscreen.io.clinical.ClinicalColumn;
import odpscreen.io.clinical.DateColumn;
import odpscreen.io.clinical.Level;
import odpscreen.io.clinical.MissingValues;
import odpscreen.io.text.ColumnNames;

/**
 * A clinical column as {@code screen} would read it.
 *
 * @param type numeric, text, mixed (numbers and words), empty, or ambiguous (in its decimal mark)
 * @param levels its numbers in rising order, then its words
 * @param known the levels, less words such as "Not Reported" and likely codes for missing
 */
public record ColumnSummary(
    ClinicalColumn column, String type, List<Level> levels, List<Level> known) {
  static ColumnSummary of(ClinicalColumn given, MissingValues missing, Warnings warnings) {
    try {
      ClinicalColumn column = ColumnNames.isId(given.name()) ? given : missing.marked(given);
      String type =
          switch (column.kind()) {
            case EMPTY -> "empty";
            case NUMERIC -> "numeric";
            case TEXT -> "text";
            case NUMERIC_WITH_WORDS -> "mixed";
          };
      List<Level> levels = column.levels();
      List<Double> codes =
          MissingValues.suspects(levels).stream().map(MissingCodes.Code::value).toList();
      List<Level> known =
          Level.without(levels, MissingValues.unknown(levels)).stream()
              .filter(level -> !codes.contains(level.number()))
              .toList();
      return new ColumnSummary(column, type, levels, known);
    } catch (InputException doubt) {
      warnings.add(
          DiagnosticCode.AMBIGUOUS_NUMBERS,
          List.of(given.name()),
          String.valueOf(doubt.getMessage()));
      return new ColumnSummary(given, "ambiguous", List.of(), List.of());
    }
  }

  public String name() {
    return column.name();
  }

  public int missing() {
    return column.missing();
  }

  public List<Level> numbers() {
    return levels.stream().filter(Level::isNumber).toList();
  }

  public List<Level> words() {
    return levels.stream().filter(level -> !level.isNumber()).toList();
  }

  boolean isNamed(Pattern plainName) {
    return plainName.matcher(ColumnNames.plain(name())).matches();
  }

  boolean holdsDates() {
    return DateColumn.holdsDates(column);
  }

  /** Proposes {@code --clinical-missing} for each of this column's likely codes for missing. */
  void proposeCodes(Proposal proposal) {
    for (MissingCodes.Code code : MissingValues.suspects(levels)) {
      proposal.add("--clinical-missing", MissingValues.flagValue(column, List.of(code.text())));
    }
  }
}
