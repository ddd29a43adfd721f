package odpscreen.io.inspect;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import odpscreen.base.text.Words;
import odpscreen.io.clinical.Coding;
import odpscreen.io.clinical.Level;
import odpscreen.io.clinical.Measurements;

/** Guesses a binary or continuous outcome, where no survival outcome is found. */
final class OutcomeGuess {
  private static final Pattern OUTCOME =
      Pattern.compile(".*(respon|outcome|pcr|remission|benefit|recist).*|y|bc?or|avalc|chg");
  private static final Pattern PERHAPS = Pattern.compile("aval|score|(plink)?pheno(type)?\\d*");
  private static final Pattern GOOD = Pattern.compile("(?i)r|pcr|cr|respon(se|der)|sensitive");
  private static final Pattern RECIST_RESPONSE =
      Pattern.compile("(?i)[cp]r|(complete|partial) (response|remission).*");
  private static final int MAX_RECIST_LEVELS = 6;

  private OutcomeGuess() {}

  /** Finds the likeliest column. */
  static Optional<ColumnSummary> find(List<ColumnSummary> columns) {
    return columns.stream()
        .filter(
            column ->
                column.isNamed(OUTCOME) || column.isNamed(PERHAPS) || SurvivalGuess.isEvent(column))
        .filter(
            column ->
                column.known().size() == 2 || isMeasured(column) || !responses(column).isEmpty())
        .min(
            Comparator.comparing((ColumnSummary column) -> !column.isNamed(OUTCOME))
                .thenComparing(column -> !column.isNamed(PERHAPS)));
  }

  static void propose(ColumnSummary column, Proposal proposal) {
    proposal.add("--outcome", column.name());
    List<Level> levels = column.known();
    column.proposeCodes(proposal);
    if (Coding.isCaseControl(column.column())) {
      return;
    }
    if (!responses(column).isEmpty()) {
      proposal.add("--positive", String.join(",", Level.names(responses(column))));
    } else if (levels.size() == 2 && Coding.YES_NO.positive(levels).isEmpty()) {
      // It is safe to guess the response, since a wrong guess only reverses the effects' signs.
      proposal.add(
          "--positive",
          levels.stream()
              .filter(level -> GOOD.matcher(level.name()).matches())
              .findFirst()
              .orElse(levels.get(1))
              .name());
    } else if (levels.stream().anyMatch(level -> Measurements.isBeyondLimit(level.name()))) {
      proposal.add("--below-limit", "limit");
      proposal.note(
          "Column %s has values beyond an assay's limit. The command reads each as the limit; --below-limit also takes half or missing."
              .formatted(Words.quote(column.name())));
    }
  }

  private static boolean isMeasured(ColumnSummary column) {
    return column.numbers().size() > 2
        && column.known().stream()
            .allMatch(level -> level.isNumber() || Measurements.isBeyondLimit(level.name()))
        && !column.holdsDates();
  }

  /**
   * Returns the levels of RECIST's complete and partial response, if the column has other grades
   * too.
   */
  private static List<Level> responses(ColumnSummary column) {
    List<Level> levels = column.known();
    List<Level> responses =
        levels.stream().filter(level -> RECIST_RESPONSE.matcher(level.name()).matches()).toList();
    return responses.size() < levels.size() && levels.size() <= MAX_RECIST_LEVELS
        ? responses
        : List.of();
  }
}
