package odpscreen.io.match;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import odpscreen.base.text.Words;
import odpscreen.error.InputException;
import odpscreen.io.clinical.ClinicalColumn;
import odpscreen.io.clinical.ClinicalTable;
import odpscreen.io.text.ColumnNames;
import org.jspecify.annotations.Nullable;

/** A clinical column, and how its values pair with the matrix's patients. */
record IdColumn(ClinicalTable table, int index, IdMatch match) {
  private static final double RIVAL_RATIO = 0.8;
  private static final int SHOWN = 4;

  /** Chooses the column that the user named, or else the one that matches the most samples. */
  static IdColumn choose(
      ClinicalTable table, String matrix, Set<String> samples, @Nullable String named) {
    List<Integer> indices =
        named != null
            ? List.of(ClinicalColumn.named(table, "--id", named).index())
            : table.idColumns();
    List<IdColumn> candidates = ranked(table, indices, ids -> IdMatch.of(samples, ids));
    if (candidates.stream()
        .allMatch(column -> 2 * column.match.size() < Math.min(samples.size(), table.rows()))) {
      candidates = ranked(table, indices, ids -> IdMatch.unwrapping(samples, ids));
    }
    if (candidates.isEmpty() || candidates.get(0).match.size() == 0) {
      throw noMatch(table, matrix, samples, candidates, named != null);
    }
    IdColumn best = candidates.get(0);
    for (IdColumn rival : candidates.subList(1, candidates.size())) {
      if (best.isContradictedBy(rival, samples)) {
        throw new InputException(
            "%s: the columns %s and %s both match the patients of %s, in different ways. Say which is the patient id with --id."
                .formatted(
                    table.source(), Words.quote(best.name()), Words.quote(rival.name()), matrix));
      }
    }
    return best;
  }

  private static List<IdColumn> ranked(
      ClinicalTable table, List<Integer> indices, Function<Set<String>, IdMatch> matching) {
    return indices.stream()
        .map(index -> new IdColumn(table, index, matching.apply(table.firstRows(index).keySet())))
        .sorted(
            Comparator.comparing((IdColumn column) -> -column.match.size())
                .thenComparing(column -> !table.isUnique(column.index))
                .thenComparing(column -> column.match.respellings().size())
                .thenComparing(column -> !ColumnNames.isId(column.name())))
        .toList();
  }

  String name() {
    return table.columns().get(index);
  }

  /**
   * Says whether another column matches nearly as many samples, but gives one of them another row.
   */
  private boolean isContradictedBy(IdColumn rival, Set<String> samples) {
    if (rival.match.size() < RIVAL_RATIO * match.size()
        || !rival.match.respellings().isEmpty()
        || !table.isUnique(rival.index)) {
      return false;
    }
    Map<String, Integer> rivalRows = table.firstRows(rival.index);
    return samples.stream()
        .filter(rivalRows::containsKey)
        .anyMatch(
            sample ->
                match
                    .partner(sample)
                    .filter(id -> !id.equals(table.text(rivalRows.getOrDefault(sample, 0), index)))
                    .isPresent());
  }

  private static InputException noMatch(
      ClinicalTable table,
      String matrix,
      Set<String> samples,
      List<IdColumn> tried,
      boolean named) {
    int shown =
        tried.stream()
            .filter(column -> named || ColumnNames.isId(column.name()))
            .mapToInt(IdColumn::index)
            .findFirst()
            .orElse(0);
    return new InputException(
        "No patient id is in both files. %s has %s; %s, column %s, has %s. %sIds are compared as text, so 007 is not 7. Spell them alike, or name the right column with --id."
            .formatted(
                matrix,
                Words.some(samples, SHOWN),
                table.source(),
                Words.quote(table.columns().get(shown)),
                Words.some(table.firstRows(shown).keySet(), SHOWN),
                tried.stream()
                    .flatMap(column -> column.match.refusal().stream())
                    .findFirst()
                    .map(reason -> reason + " ")
                    .orElse("")));
  }
}
