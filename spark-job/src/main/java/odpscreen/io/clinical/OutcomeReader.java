package odpscreen.io.clinical;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import odpscreen.base.choice.OutcomeType;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.numeric.Vectors;
import odpscreen.base.option.CohortOptions;
import odpscreen.base.option.Option;
import odpscreen.base.option.Options;
import odpscreen.base.text.Words;
import odpscreen.data.patient.Outcome;
import odpscreen.error.InputException;
import org.jspecify.annotations.Nullable;

/** Reads the column of an outcome, or the endings of a survival outcome. */
final class OutcomeReader {
  private static final int FEW_VALUES = 5;
  private static final Pattern NAMES_CENSORING = Pattern.compile("(?i)censor|alive");

  /** An outcome, with the words that {@link Cohort.Names} keeps of it. */
  record Parsed(
      String name, Outcome outcome, String positive, List<String> levels, String competing) {
    Parsed(String name, Outcome outcome, String positive) {
      this(name, outcome, positive, List.of(), "");
    }
  }

  private final Options options;
  private final Warnings warnings;
  private final boolean survival;

  /** The kind that the user named, if any. */
  private final @Nullable OutcomeType given;

  /** The value that the user said counts as 1, if they named one. */
  private final List<String> named;

  OutcomeReader(Options options, Warnings warnings) {

    this.options = options;
    this.warnings = warnings;
    this.given = options.find(CohortOptions.OUTCOME_TYPE);
    this.survival = options.find(CohortOptions.EVENT) != null;
    this.named =
        Stream.ofNullable(
                options.find(survival ? CohortOptions.EVENT_VALUE : CohortOptions.POSITIVE))
            .toList();
  }

  /** Returns the column with every value that stands for "not known" made missing. */
  ClinicalColumn known(ClinicalColumn column, MissingValues missing, Measurements measurements) {
    if (isGiven(OutcomeType.Reading.NUMBER)
        || isGiven(OutcomeType.Reading.COUNT)
        || (!survival
            && !isGiven(OutcomeType.Reading.LEVELS)
            && named.isEmpty()
            && column.kind() == ClinicalColumn.Kind.NUMERIC_WITH_WORDS)) {
      return measurements.of(column);
    }
    List<Level> levels = column.levels();
    List<String> meant = new ArrayList<>(namedIn(column));
    meant.addAll(itemsOf(CohortOptions.LEVELS, column));
    meant.addAll(itemsOf(CohortOptions.COMPETING_VALUE, column));
    if (Coding.isCaseControl(column)
        && !isGiven(OutcomeType.Reading.LEVELS)
        && !options.isChanged(CohortOptions.COMPETING_VALUE)
        && (named.isEmpty() || named.equals(List.of("2")))) {
      return missing.without(column, column.matching(List.of("0")));
    }
    return missing.without(
        column, Level.without(MissingValues.unknown(levels), column.matching(meant)));
  }

  /** The rows that plainly have the event, or plainly don't. It refuses nothing. */
  int[] rows(ClinicalColumn column, boolean withEvent) {
    List<Level> levels = column.levels();
    Coding coding = Coding.ofEvents(column.name(), levels);
    List<String> values =
        named.isEmpty() && Coding.isCaseControl(column) ? List.of("2") : namedIn(column);
    List<Level> events = column.matching(values);
    return Level.pooled(
            values.isEmpty()
                ? levels.stream().filter(withEvent ? coding::meansYes : coding::meansNo).toList()
                : withEvent ? events : Level.without(levels, events))
        .rows();
  }

  private List<String> namedIn(ClinicalColumn column) {
    return column.items(named);
  }

  private List<String> itemsOf(Option<List<String>> option, ClinicalColumn column) {
    return column.items(options.get(option));
  }

  private boolean isGiven(OutcomeType.Reading reading) {
    return given != null && given.isRead(reading);
  }

  Parsed survival(ClinicalColumn column, double[] times) {
    List<Level> competing =
        column.levels("--competing-value", options.get(CohortOptions.COMPETING_VALUE));
    List<Level> both =
        column.matching(namedIn(column)).stream()
            .filter(level -> Level.names(competing).contains(level.name()))
            .toList();
    if (!both.isEmpty()) {
      throw column.fault(
          "both --event-value and --competing-value name %s. An ending is the event, or rules it out; not both."
              .formatted(Words.quote(both.get(0).name())));
    }
    List<Level> events = events(column.without(competing));
    double[] y = column.indicators(events);
    Vectors.add(y, Outcome.COMPETING, column.indicators(competing));
    return new Parsed(
        column.name(),
        new Outcome(options.get(CohortOptions.MEASURE).type(), y, times),
        Level.pooled(events).name(),
        List.of(),
        Level.pooled(competing).name());
  }

  /** The survival of some rows under {@code --censored-at}. */
  Parsed untilFixedEnd(FollowUp followUp, int[] rows) {
    FixedEnd end = new FixedEnd(options.get(CohortOptions.CENSORED_AT));
    double[] times = followUp.times(rows);
    return new Parsed(
        end.event(),
        new Outcome(
            options.get(CohortOptions.MEASURE).type(),
            end.events(followUp, rows, times, warnings),
            times),
        "");
  }

  private List<Level> events(ClinicalColumn column) {
    List<Level> levels = column.levels();
    Coding coding = Coding.ofEvents(column.name(), levels);
    if (named.isEmpty() && levels.stream().allMatch(coding::meansNo)) {
      throw column.fault(
          "there are no events: the analysed patients have "
              + ClinicalColumn.describe(levels)
              + (coding == Coding.CENSORING ? ", which in CDISC's CNSR is censored" : "")
              + ". Check --event, or name the value that marks an event with --event-value.");
    }
    List<Level> events = positives(column, coding, "--event-value", "an event", "censored");
    String taken =
        "%s in column %s was taken to mark an event"
            .formatted(Words.quote(events.get(0).name()), Words.quote(column.name()));
    if (named.isEmpty() && coding == Coding.CENSORING) {
      warnings.add(
          DiagnosticCode.CNSR_CODING,
          List.of(column.name()),
          taken + ", as in CDISC's CNSR. If it is otherwise, say so with --event-value.");
    } else if (named.isEmpty()
        && Coding.YES_NO.meansYes(events.get(0))
        && NAMES_CENSORING.matcher(column.name()).find()) {
      warnings.add(
          DiagnosticCode.EVENT_MAY_BE_CENSORING,
          List.of(column.name()),
          taken
              + ", though the column's name suggests the opposite. Settle it with --event-value.");
    }
    return events;
  }

  /** {@code exposure} is null unless the user named one. */
  Parsed response(ClinicalColumn column, @Nullable ClinicalColumn exposure) {
    List<Level> levels = column.levels();
    if (levels.size() == 1) {
      throw column.fault(
          "every analysed patient has "
              + Words.quote(levels.get(0).name())
              + ", so there are no events to compare. Check --outcome.");
    }

    if (isGiven(OutcomeType.Reading.COUNT)) {
      return new Parsed(column.name(), Counts.read(column, exposure, warnings), "");
    }
    if (isGiven(OutcomeType.Reading.LEVELS)) {
      List<Level> ordered = OrderedLevels.of(column, itemsOf(CohortOptions.LEVELS, column));
      MissingValues.warnOfCodes(column, warnings);
      double[] y = Arrays.stream(column.codes(ordered)).asDoubleStream().toArray();
      return new Parsed(
          column.name(),
          new Outcome(OutcomeType.ORDINAL, y, new double[0]),
          "",
          Level.names(ordered),
          "");
    }
    boolean binary =
        levels.size() == 2 || !named.isEmpty() || column.kind() == ClinicalColumn.Kind.TEXT;
    if (given == null ? !binary : given.isRead(OutcomeType.Reading.NUMBER)) {
      double[] values = column.numbers("");
      if (!MissingValues.warnOfCodes(column, warnings)
          && given == null
          && levels.size() <= FEW_VALUES) {
        warnings.add(
            DiagnosticCode.FEW_OUTCOME_VALUES,
            List.of(column.name()),
            "Column %s was taken as a continuous outcome, though it has only the values %s. If one of them stands for missing, name it: --clinical-missing COLUMN=VALUE. If none does and the outcome is binary, use --positive."
                .formatted(Words.quote(column.name()), ClinicalColumn.describe(levels)));
      }
      FixedEnd.warnIfOutcome(column, warnings);
      Counts.warnIfWhole(column, values, given != null, warnings);
      return new Parsed(
          column.name(), new Outcome(OutcomeType.CONTINUOUS, values, new double[0]), "");
    }
    List<Level> responses =
        positives(column, Coding.YES_NO, "--positive", "a response", "no response");
    if (responses.size() == levels.size()) {
      throw column.fault("--positive names every value, so no patient is left to compare with.");
    }
    return new Parsed(
        column.name(),
        new Outcome(OutcomeType.BINARY, column.indicators(responses), new double[0]),
        Level.pooled(responses).name());
  }

  private List<Level> positives(
      ClinicalColumn column, Coding coding, String flag, String yes, String no) {
    List<Level> levels = column.levels();
    if (named.isEmpty() && Coding.isCaseControl(column) && levels.size() == 2) {
      warnings.add(
          DiagnosticCode.PLINK_CODING,
          List.of(column.name()),
          "In column %s, 2 was taken to mark %s, as PLINK codes a case. If it is otherwise, say so with %s."
              .formatted(Words.quote(column.name()), yes, flag));
      return levels.subList(1, 2);
    }
    List<Level> positives =
        named.isEmpty()
            ? List.of(coding.positive(levels).orElseThrow(() -> unclear(column, coding, flag, yes)))
            : column.levels(flag, named);
    List<Level> rest = Level.without(levels, positives);
    List<String> codes = MissingValues.suspects(levels).stream().map(code -> code.text()).toList();
    boolean reasons = coding == Coding.CENSORING && rest.stream().allMatch(coding::meansNo);
    if (rest.size() > 1 && !(reasons && codes.isEmpty())) {
      warnings.add(
          DiagnosticCode.OUTCOME_LEVELS_POOLED,
          List.of(column.name()),
          "In column %s, all of %s count as %s. If one of them means unknown, add %s.%s"
              .formatted(
                  Words.quote(column.name()),
                  ClinicalColumn.describe(rest),
                  no,
                  codes.isEmpty()
                      ? "--clinical-missing COLUMN=VALUE"
                      : MissingValues.flag(column, codes),
                  survival ? otherReading() : ""));
    }
    return positives;
  }

  private InputException unclear(ClinicalColumn column, Coding coding, String flag, String yes) {
    List<Level> levels = column.levels();
    List<Level> odd =
        levels.stream().filter(level -> !coding.meansYes(level) && !coding.meansNo(level)).toList();
    if (levels.size() > 2 && levels.size() - odd.size() == 2 && !odd.isEmpty()) {
      return new InputException(
          "%s: %s is neither yes nor no; the column holds %s. If it means unknown, add %s. Else correct it, or name all that marks %s with %s.%s"
              .formatted(
                  column.place(odd.get(0)),
                  Words.quote(odd.get(0).name()),
                  ClinicalColumn.describe(levels),
                  MissingValues.flag(column, List.of(odd.get(0).name())),
                  yes,
                  flag,
                  otherReading()));
    }
    return column.fault(
        "which of %s marks %s? Say so with %s%s.%s"
            .formatted(
                ClinicalColumn.describe(levels),
                yes,
                flag,
                levels.size() > 2
                    ? ", which takes one value or several with commas between. Name any that means unknown with --clinical-missing COLUMN=VALUE"
                    : "",
                levels.size() > 2 ? otherReading() : ""));
  }

  /** What else several values may mean, as a sentence to end a message with. */
  private String otherReading() {
    return survival
        ? " Name an ending that rules the event out, such as death from another cause, with --competing-value."
        : " For ordered grades, use --outcome-type ordinal with --levels.";
  }
}
