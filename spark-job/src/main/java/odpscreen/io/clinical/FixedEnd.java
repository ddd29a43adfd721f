package odpscreen.io.clinical;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.option.CohortOptions;
import odpscreen.base.text.Shell;
import odpscreen.base.text.Words;
import odpscreen.error.InputException;
import odpscreen.io.text.ColumnNames;

/**
 * Follow-up that ended at one time for everybody, so that every shorter time is an event and no
 * column need say so.
 */
public record FixedEnd(double time) {
  private static final int FEWEST_AT_THE_END = 5;
  private static final double LEAST_SHARE_AT_THE_END = 0.1;
  private static final int FEWEST_TIMES = 6;

  /** Days free of ventilation and the like are scores, whose top value is no censoring. */
  private static final Pattern NAMES_SURVIVAL =
      Pattern.compile(
          "(?!.*(free|age|birth|stay)).*(surviv|alive|death|timeto|daysto).*|(time|days|weeks|months)|(os|[pdre]fs|followup)(time|days|weeks|months)?");

  /**
   * The end that a column's levels suggest: their greatest, where far more patients have it than
   * have any near it.
   */
  public static Optional<FixedEnd> among(List<Level> levels) {
    List<Level> times = levels.stream().filter(Level::isNumber).toList();
    if (times.size() < FEWEST_TIMES) {
      return Optional.empty();
    }
    Level last = times.get(times.size() - 1);
    int all = times.stream().mapToInt(Level::count).sum();
    return last.count() >= Math.max(FEWEST_AT_THE_END, LEAST_SHARE_AT_THE_END * all)
            && last.count() >= 4 * times.get(times.size() - 2).count()
        ? Optional.of(new FixedEnd(last.number()))
        : Optional.empty();
  }

  /** Whether a column of this name holds the time to an event. */
  public static boolean namesSurvival(String column) {
    return NAMES_SURVIVAL.matcher(ColumnNames.plain(column)).matches();
  }

  /** The flag, as it would be typed. */
  public String flag() {
    return CohortOptions.CENSORED_AT.flag() + " " + Words.exact(time);
  }

  /** What reports call the event. */
  String event() {
    return "an event before " + Words.exact(time);
  }

  /** The error for times that come with neither an event nor an end. */
  static InputException lacking(ClinicalColumn times) {
    return times.fault(
        "a survival outcome needs both --time and --event. If follow-up ended at one time for everybody, and every shorter time is an event, pass %s in place of --event."
            .formatted(
                among(times.levels())
                    .map(FixedEnd::flag)
                    .orElse(CohortOptions.CENSORED_AT.flag() + " TIME")));
  }

  /** Warns of a continuous outcome that seems to be a survival time with a fixed end. */
  static void warnIfOutcome(ClinicalColumn outcome, Warnings warnings) {
    if (namesSurvival(outcome.name())) {
      among(outcome.levels())
          .ifPresent(
              end ->
                  warnings.add(
                      DiagnosticCode.OUTCOME_HAS_FIXED_END,
                      List.of(outcome.name()),
                      "Column %s is analysed as a plain number, but many patients have its greatest value, %s. If it is the time to an event, and follow-up ended then, pass %s %s in place of --outcome."
                          .formatted(
                              Words.quote(outcome.name()),
                              Words.exact(end.time),
                              Shell.flag(CohortOptions.TIME.flag(), outcome.name()),
                              end.flag())));
    }
  }

  /** Returns 1 for each of these rows' times that is an event, and 0 for the others. */
  double[] events(FollowUp followUp, int[] rows, double[] times, Warnings warnings) {
    for (int i = 0; i < times.length; i++) {
      if (times[i] > time) {
        throw followUp
            .endOf(rows[i])
            .fault(
                0,
                "lies beyond %s, when follow-up ended for everybody. Correct the cell or the flag; if follow-up had no one end, name a column of events with --event."
                    .formatted(flag()));
      }
    }
    double[] events = Arrays.stream(times).map(own -> own < time ? 1 : 0).toArray();
    ClinicalColumn first = followUp.ends().get(0);
    if (Arrays.stream(events).allMatch(event -> event == 0)) {
      throw first.fault("there are no events: nobody's time is shorter than " + flag() + ".");
    }
    if (Arrays.stream(events).allMatch(event -> event == 1)) {
      warnings.add(
          DiagnosticCode.NOBODY_AT_FIXED_END,
          List.of(first.name()),
          "Nobody's time reaches %s, so everybody counts as having had the event. The longest time in column %s is %s: if follow-up ended then, give that."
              .formatted(
                  flag(),
                  Words.quote(first.name()),
                  Words.exact(Arrays.stream(times).max().orElseThrow())));
    }
    return events;
  }
}
