package odpscreen.io.inspect;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import odpscreen.base.text.Shell;
import odpscreen.base.text.Words;
import odpscreen.io.clinical.Coding;
import odpscreen.io.clinical.Level;

/**
 * A column that seems to hold a count, ordered grades, or an event with a competing one. {@code
 * screen} infers none of these, so each needs its flags.
 *
 * @param kind as in "a count"
 * @param flags each a pair of its name and one value
 * @param caution what the flags leave to the user; may be empty
 */
record OtherOutcome(ColumnSummary column, String kind, List<List<String>> flags, String caution) {
  private static final Pattern COUNT =
      Pattern.compile(
          "(?!.*(prior|previous|baseline|history|time|days|date))"
              + "(.*(attack|exacerbation|seizure|flare|episode|fall|infection|admission|hospitali[sz]ation|relapse|bleed|lesion|event)"
              + "(s|s?count).*|(n|num|number|no)(of)?(event|exacerbation|seizure|relapse).*|count)");

  /** From the likeliest name of an exposure to the least. */
  private static final List<Pattern> EXPOSURE =
      Stream.of(
              ".*(exposure|atrisk|person(time|years|days)).*",
              ".*(followup|observed|watched).*",
              "years|months|weeks|days|time")
          .map(Pattern::compile)
          .toList();

  private static final Pattern SCALE_NAME =
      Pattern.compile("(?!.*(pre|baseline)).*(ordinal|rankin(?!g)).*|(mrs|gose?)(day|d|at)?\\d*");

  /** The words of common scales, each from lowest to highest. */
  private static final List<List<String>> SCALES =
      Stream.of(
              "none,absent,minimal,slight,mild,moderate,marked,severe,very severe,life-threatening,fatal",
              "much worse,worse,worsened,unchanged,no change,same,better,improved,much better,much improved",
              "very poor,poor,fair,good,very good,excellent")
          .map(scale -> List.of(scale.split(",", -1)))
          .toList();

  private static final int MOST_GRADES = 11;
  private static final int MOST_ENDINGS = 4;

  /** Lists them in the order of the columns. */
  static List<OtherOutcome> among(List<ColumnSummary> columns) {
    return columns.stream()
        .filter(column -> column.known().size() > 2)
        .flatMap(
            column ->
                count(column, columns)
                    .or(() -> grades(column))
                    .or(() -> competing(column, columns))
                    .stream())
        .toList();
  }

  private static boolean isWhole(ColumnSummary column) {
    return column.known().stream()
        .allMatch(level -> level.number() >= 0 && level.number() % 1 == 0);
  }

  private static Optional<OtherOutcome> count(ColumnSummary column, List<ColumnSummary> columns) {
    if (!column.isNamed(COUNT) || !isWhole(column)) {
      return Optional.empty();
    }
    Optional<ColumnSummary> exposure =
        EXPOSURE.stream()
            .flatMap(name -> columns.stream().filter(other -> other.isNamed(name)))
            .filter(
                other -> !other.equals(column) && !other.holdsDates() && other.known().size() > 2)
            .filter(other -> other.known().stream().allMatch(level -> level.number() > 0))
            .findFirst();
    List<List<String>> flags = new ArrayList<>(outcome(column, "count"));
    exposure.ifPresent(time -> flags.add(List.of("--exposure", time.name())));
    return Optional.of(
        new OtherOutcome(
            column,
            "a count",
            flags,
            exposure.isPresent()
                ? "--exposure must be the time over which each patient's events were counted."
                : "If patients were watched for unequal times, add --exposure COLUMN."));
  }

  private static Optional<OtherOutcome> grades(ColumnSummary column) {
    List<List<String>> flags = new ArrayList<>(outcome(column, "ordinal"));
    List<String> names = Level.names(column.known());
    for (List<String> scale : SCALES) {
      ToIntFunction<String> place = name -> scale.indexOf(name.toLowerCase(Locale.ROOT));
      if (names.stream().allMatch(name -> place.applyAsInt(name) >= 0)) {
        flags.add(
            List.of(
                "--levels",
                names.stream()
                    .sorted(Comparator.comparingInt(place))
                    .collect(Collectors.joining(","))));
        return Optional.of(new OtherOutcome(column, "ordered grades", flags, ""));
      }
    }
    return column.isNamed(SCALE_NAME) && isWhole(column) && names.size() <= MOST_GRADES
        ? Optional.of(new OtherOutcome(column, "ordered grades", flags, ""))
        : Optional.empty();
  }

  /** Studies number their endings in either order, so the values are left to the user. */
  private static Optional<OtherOutcome> competing(
      ColumnSummary column, List<ColumnSummary> columns) {
    List<Level> levels = column.known();
    List<Level> endings = levels.stream().filter(level -> !Coding.EVENT.meansNo(level)).toList();
    if (SurvivalGuess.isEvent(column)
        || levels.size() > MOST_ENDINGS
        || endings.size() != levels.size() - 1) {
      return Optional.empty();
    }
    return SurvivalGuess.timeOfEndings(column, columns)
        .map(
            time ->
                new OtherOutcome(
                    column,
                    "several endings of follow-up",
                    List.of(
                        List.of("--time", time.name()),
                        List.of("--event", column.name()),
                        List.of("--event-value", Proposal.VALUE),
                        List.of("--competing-value", Proposal.VALUE)),
                    "Say which of %s is the event, and which rule it out. To compare the chance of the event, and not its hazard, add --measure risk --horizon TIME."
                        .formatted(Words.some(Level.names(endings), MOST_ENDINGS))));
  }

  private static List<List<String>> outcome(ColumnSummary column, String type) {
    return List.of(List.of("--outcome", column.name()), List.of("--outcome-type", type));
  }

  /** Makes it the proposed command's outcome. */
  void propose(Proposal proposal) {
    flags.forEach(flag -> proposal.add(flag.get(0), flag.get(1)));
    column.proposeCodes(proposal);
    proposal.note(
        "Column %s seems to hold %s. %s"
            .formatted(Words.quote(column.name()), kind, caution)
            .strip());
  }

  /** Tells of it beside another outcome. */
  void mention(Proposal proposal) {
    String typed =
        flags.stream()
            .map(flag -> flag.get(0) + " " + Shell.quote(flag.get(1)))
            .collect(Collectors.joining(" "));
    proposal.note(
        "Column %s seems to hold %s. If it is an outcome, its flags are: %s. %s"
            .formatted(Words.quote(column.name()), kind, Words.printable(typed), caution)
            .strip());
  }
}
