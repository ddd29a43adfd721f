package odpscreen.base.option;

import java.util.List;
import java.util.stream.Stream;
import odpscreen.base.choice.BlankEvent;
import odpscreen.base.choice.DateOrder;
import odpscreen.base.choice.Measure;
import odpscreen.base.choice.OutcomeType;

/** What the clinical columns mean. */
public final class CohortOptions {
  public static final OptionGroup GROUP = new OptionGroup("cohort");

  public static final Option<String> TREATMENT =
      GROUP.add(
          Option.of("treatment", ValueType.text("COLUMN"), "The arm each patient was in.")
              .namesColumns());

  public static final Option<List<String>> TREATED =
      GROUP.add(
          Option.of(
              "treated",
              ValueType.repeatedAsText("VALUE"),
              "The treated arm, or several to pool. Not needed for 1/0, 1/-1, yes/no or true/false."));

  public static final Option<List<String>> CONTROL =
      GROUP.add(
          Option.of(
              "control",
              ValueType.repeatedAsText("VALUE"),
              "With three or more arms, the one to compare with, or several to pool; the others are left out."));

  public static final Option<String> OUTCOME =
      GROUP.add(
          Option.of(
                  "outcome",
                  ValueType.text("COLUMN"),
                  "A response, a measurement, a count or a grade.")
              .namesColumns());

  public static final Option<OutcomeType> OUTCOME_TYPE =
      GROUP.add(
          Option.of(
              "outcome-type",
              ValueType.choice(OutcomeType.unmeasuredValues()),
              "Default: two values of --outcome mean binary, more mean continuous, and --time means survival. count and ordinal are never inferred, and imply --main-effects."));

  public static final Option<String> POSITIVE =
      GROUP.add(
          Option.of(
              "positive",
              ValueType.text("VALUE"),
              "The value of a binary outcome that counts as 1."));

  public static final Option<String> EXPOSURE =
      GROUP.add(
          Option.of(
                  "exposure",
                  ValueType.text("COLUMN"),
                  "For how long each patient's events were counted. Default: equally long for all.")
              .needs(
                  options -> options.find(OUTCOME_TYPE) == OutcomeType.COUNT,
                  "--outcome-type count")
              .namesColumns());

  public static final Option<List<String>> LEVELS =
      GROUP.add(
          Option.of(
                  "levels",
                  ValueType.repeated("LIST"),
                  "The levels of an ordinal outcome, from lowest to highest, with commas between. Not needed for numbers.")
              .needs(
                  options -> options.find(OUTCOME_TYPE) == OutcomeType.ORDINAL,
                  "--outcome-type ordinal"));

  public static final Option<List<String>> TIME =
      GROUP.add(
          Option.of(
                  "time",
                  ValueType.repeatedAsText("COLUMN"),
                  "The follow-up time of a survival outcome. Of several columns, the first that has a value.")
              .namesColumns(CohortOptions::wholeAndParted));

  public static final Option<String> TIME_FROM =
      GROUP.add(
          Option.of(
                  "time-from",
                  ValueType.text("COLUMN"),
                  "The date that follow-up starts from. --time is then a date too, and the time is the days between them.")
              .needs(options -> options.isChanged(TIME), "--time")
              .namesColumns());

  public static final Option<DateOrder> DATE_ORDER =
      GROUP.add(
          Option.of(
                  "date-order",
                  ValueType.choice(DateOrder.values()),
                  "Settles dates such as 01/02/2020 that could be read two ways.")
              .needs(options -> options.isChanged(TIME_FROM), "--time-from"));

  public static final Option<String> EVENT =
      GROUP.add(
          Option.of("event", ValueType.text("COLUMN"), "Whether follow-up ended in the event.")
              .namesColumns());

  public static final Option<Double> CENSORED_AT =
      GROUP.add(
          Option.of(
                  "censored-at",
                  ValueType.number("TIME"),
                  "In place of --event: follow-up ended at this time for everybody, and every shorter --time is an event.")
              .check(time -> time > 0 && Double.isFinite(time), "must be above 0"));

  public static final Option<String> EVENT_VALUE =
      GROUP.add(
          Option.of(
              "event-value",
              ValueType.text("VALUE"),
              "The value that is an event. Not needed for 1/0, yes/no, true/false, dead/alive, 1:DECEASED or CDISC's CNSR; needed for 1/2."));

  public static final Option<BlankEvent> BLANK_EVENT =
      GROUP.add(
          Option.of(
                  "blank-event",
                  ValueType.choice(BlankEvent.values()),
                  "What an empty --event cell means where the time is given. Default: missing.")
              .needs(
                  options -> options.isChanged(EVENT),
                  "a survival outcome, named by --time and --event"));

  public static final Option<List<String>> COMPETING_VALUE =
      GROUP.add(
          Option.of(
                  "competing-value",
                  ValueType.repeated("LIST"),
                  "The values of --event that rule the event out, such as death from another cause, with commas between.")
              .needs(
                  options -> options.isChanged(EVENT),
                  "a survival outcome, named by --time and --event"));

  public static final Option<Measure> MEASURE =
      GROUP.add(
          Option.of(
                  "measure",
                  ValueType.choice(Measure.values()),
                  "What to compare of a survival outcome: the hazard, the risk of the event by --horizon, or the mean time free of it up to then. The last two hold also where the curves cross.")
              .byDefault(Measure.HAZARD));

  public static final Option<Double> HORIZON =
      GROUP.add(
          Option.of(
                  "horizon",
                  ValueType.number("TIME"),
                  "Up to when --measure risk or mean-time looks, in the unit of --time. Under hazard it sets only how far a rule's gain is counted, by default as long as a tenth of each arm is at risk.")
              .check(time -> time > 0 && Double.isFinite(time), "must be above 0"));

  public static final Option<List<String>> COVARIATES =
      GROUP.add(Option.of("covariates", ValueType.list("COLUMN"), "Confounders.").namesColumns());

  public static final Option<List<String>> ADJUST =
      GROUP.add(
          Option.of(
                  "adjust",
                  ValueType.list("COLUMN"),
                  "Columns that predict the outcome, such as age or stage. They sharpen the tests without changing their question, and imply --main-effects.")
              .namesColumns());
  public static final Option<List<String>> CATEGORICAL =
      GROUP.add(
          Option.of(
                  "categorical",
                  ValueType.list("COLUMN"),
                  "Covariates, adjusted columns or clinical biomarkers to take as levels, though they look like numbers; at most 100 levels each.")
              .namesColumns());

  public static final Option<List<String>> STRATA =
      GROUP.add(
          Option.of(
                  "strata",
                  ValueType.list("COLUMN"),
                  "What the trial was randomised within, or the study where several are pooled. Each combination of levels is a stratum.")
              .namesColumns());

  private CohortOptions() {}

  /** Only the table can tell whether a comma parts two names or stands in one. */
  private static List<String> wholeAndParted(List<String> values) {
    return values.stream()
        .flatMap(value -> Stream.concat(Stream.of(value), Stream.of(value.split(",", -1))))
        .distinct()
        .toList();
  }
}
