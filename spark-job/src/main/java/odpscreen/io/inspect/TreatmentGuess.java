package odpscreen.io.inspect;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import odpscreen.base.text.Words;
import odpscreen.io.clinical.ClinicalColumn;
import odpscreen.io.clinical.Coding;
import odpscreen.io.clinical.Level;

/** Guesses the treatment column and its arms from their names. */
final class TreatmentGuess {
  private static final int MAX_ARMS = 8;

  /**
   * These names surely mean the arm. Of ADaM's planned and actual arms, the planned is as
   * randomised.
   */
  private static final Pattern ASSIGNED =
      Pattern.compile("trt(01)?p|arm|treat(ment)?|(treatment|study|trial)arm");

  private static final Pattern TREATMENT =
      Pattern.compile(
          "(?!.*(prior|previous|subsequent|respon|outcome|fl$))"
              + "(arm.*|.*arm|.*(treat|therap|regimen|chemo|drug|intervention|allocat).*|trt.*|tx|rx|rand.*group)");
  private static final Pattern CONTROL =
      Pattern.compile(
          "(?i).*(control|placebo|standard|vehicle|untreated|observation|sham|usual care).*|none|no|soc|ctrl|pbo");

  private TreatmentGuess() {}

  /** Proposes the treatment's flags, and returns its column. */
  static Optional<ColumnSummary> propose(List<ColumnSummary> columns, Proposal proposal) {
    Optional<ColumnSummary> treatment =
        columns.stream()
            .filter(column -> column.isNamed(TREATMENT))
            .filter(column -> column.known().size() >= 2 && column.known().size() <= MAX_ARMS)
            .min(
                Comparator.comparing((ColumnSummary column) -> !column.isNamed(ASSIGNED))
                    .thenComparing(ColumnSummary::missing));
    proposal.add("--treatment", treatment.map(ColumnSummary::name).orElse(Proposal.COLUMN));
    treatment
        .filter(column -> Coding.YES_NO.positive(column.levels()).isEmpty())
        .ifPresent(column -> proposeArms(column, proposal));
    return treatment;
  }

  private static void proposeArms(ColumnSummary column, Proposal proposal) {
    List<Level> arms = column.known();
    Optional<Level> named =
        arms.stream()
            .filter(arm -> CONTROL.matcher(arm.name()).matches())
            // The shortest name wins, since "Drug + standard care" matches too.
            .min(Comparator.comparingInt(arm -> arm.name().length()));
    Level control = named.orElse(arms.get(0));
    List<Level> others = Level.without(arms, List.of(control));
    proposal.add(
        "--treated",
        others.stream().max(Comparator.comparingInt(Level::count)).orElseThrow().name());
    if (column.levels().size() > 2) {
      proposal.add("--control", control.name());
    }
    if (arms.size() > 2) {
      proposal.note(
          "Column %s has the arms %s. The command compares two and leaves out the rest; repeat --treated or --control to pool arms."
              .formatted(Words.quote(column.name()), ClinicalColumn.describe(arms)));
    }
    if (named.isEmpty()) {
      proposal.note(
          "Nothing shows which arm of %s is the control. The other choice turns every effect's sign."
              .formatted(Words.quote(column.name())));
    }
  }
}
