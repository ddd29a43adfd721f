package odpscreen.io.inspect;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.error.InputException;
import odpscreen.io.format.InputSpec;
import odpscreen.io.match.TellingColumn;
import odpscreen.io.open.MatchedInputs;
import odpscreen.io.open.Sources;
import odpscreen.io.table.InputTable;
import odpscreen.io.table.RowFilter;
import odpscreen.io.text.ColumnNames;

/**
 * Proposes {@code --where} for a table with several rows a patient, and goes on with those rows.
 */
final class RowChoice {
  /** Three conditions allow for an endpoint, a visit and one more. */
  private static final int MAX_CONDITIONS = 3;

  private final List<TellingColumn> columns = new ArrayList<>();
  private final List<String> conditions = new ArrayList<>();
  private InputTable table;

  private RowChoice(InputTable all) {
    table = all;
    Optional<TellingColumn> next = telling(table);
    for (; next.isPresent() && columns.size() < MAX_CONDITIONS; next = telling(table)) {
      TellingColumn column = next.get();
      columns.add(column);
      conditions.add(column.name() + "=" + column.likelyValue().orElse(column.values().get(0)));
      table = new RowFilter(conditions).apply(all);
    }
  }

  /** Matches patients as {@code screen} would. If that fails, it chooses rows and tries again. */
  static MatchedInputs match(
      Sources sources, InputSpec spec, Warnings warnings, Proposal proposal) {
    try {
      return MatchedInputs.match(sources, spec, warnings);
    } catch (InputException fault) {
      RowChoice choice = new RowChoice(Objects.requireNonNull(sources.clinical()));
      MatchedInputs matched = MatchedInputs.match(sources.where(choice.conditions), spec, warnings);
      choice.propose(proposal);
      return matched;
    }
  }

  /** Chooses rows of a table that has no matrix to be matched with. */
  static InputTable choose(InputTable table, Proposal proposal) {
    RowChoice choice = new RowChoice(table);
    choice.propose(proposal);
    return choice.table;
  }

  private void propose(Proposal proposal) {
    for (TellingColumn column : columns) {
      proposal.add("--where", column.name() + "=" + column.likelyValue().orElse(Proposal.VALUE));
      proposal.note(column.advice());
    }
  }

  private static Optional<TellingColumn> telling(InputTable table) {
    return IntStream.range(0, table.columns().size())
        .boxed()
        .filter(column -> column == 0 || ColumnNames.isId(table.columns().get(column)))
        .max(
            Comparator.comparing(
                    (Integer column) -> ColumnNames.namesPerson(table.columns().get(column)))
                .thenComparing(column -> TellingColumn.groupsVisits(table, column))
                .thenComparing(column -> table.firstRows(column).size()))
        .flatMap(column -> TellingColumn.find(table, TellingColumn.repeats(table, column)));
  }
}
