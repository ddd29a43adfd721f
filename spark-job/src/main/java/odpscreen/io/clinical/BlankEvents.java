package odpscreen.io.clinical;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.text.Words;
import odpscreen.data.patient.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * A column of events in which only the events are marked, and the censored patients' cells are
 * empty.
 */
final class BlankEvents {
  private BlankEvents() {}

  /** Returns the column with its empty cells read as censored, where the patient has a time. */
  static ClinicalColumn censored(ClinicalColumn events, FollowUp followUp) {
    List<Level> levels = events.levels();
    Coding coding = Coding.ofEvents(events.name(), levels);
    String word =
        levels.stream().filter(coding::meansNo).map(Level::name).findFirst().orElse("censored");
    return events.in(
        new Filled(events.table(), events.index(), row -> !followUp.lacksEnd(row), word));
  }

  /**
   * Warns where nobody is censored, and patients who have a time were left out for an empty cell.
   */
  static void warn(
      ClinicalColumn events, int[] rows, FollowUp followUp, Outcome analysed, Warnings warnings) {
    long blank =
        Arrays.stream(rows)
            .filter(
                row -> events.table().text(row, events.index()) == null && !followUp.lacksEnd(row))
            .count();
    if (blank > 0 && Arrays.stream(analysed.y()).noneMatch(ending -> ending == 0)) {
      warnings.add(
          DiagnosticCode.NOBODY_CENSORED,
          List.of(events.name()),
          "Nobody is censored: column %s is empty for %s with a time, who were left out, so only those with an event are analysed. If an empty cell means no event, that biases every estimate: pass --blank-event censored. If it means unknown, pass --blank-event missing."
              .formatted(Words.quote(events.name()), Words.count(blank, "patient")));
    }
  }

  /** A table with a word in some empty cells of one column. */
  private record Filled(ClinicalTable table, int filled, IntPredicate where, String word)
      implements ClinicalTable {
    @Override
    public String source() {
      return table.source();
    }

    @Override
    public List<String> columns() {
      return table.columns();
    }

    @Override
    public int rows() {
      return table.rows();
    }

    @Override
    public @Nullable String text(int row, int column) {
      String text = table.text(row, column);
      return text == null && column == filled && where.test(row) ? word : text;
    }

    @Override
    public double number(String text, int row, int column) {
      return table.number(text, row, column);
    }

    @Override
    public String place(int row, int column) {
      return table.place(row, column);
    }
  }
}
