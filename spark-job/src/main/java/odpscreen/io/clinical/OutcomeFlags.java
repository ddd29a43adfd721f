package odpscreen.io.clinical;

import java.util.List;
import odpscreen.base.choice.OutcomeType;
import odpscreen.base.option.CohortOptions;
import odpscreen.base.option.Option;
import odpscreen.base.option.Options;
import odpscreen.error.InputException;

/** Refuses flags that name no outcome, or that don't go together. */
final class OutcomeFlags {
  private OutcomeFlags() {}

  static void check(Options options) {
    boolean time = options.isChanged(CohortOptions.TIME);
    boolean event = options.isChanged(CohortOptions.EVENT);
    boolean fixedEnd = options.isChanged(CohortOptions.CENSORED_AT);
    boolean survival = time || event;
    boolean positive = options.isChanged(CohortOptions.POSITIVE);
    OutcomeType type = options.find(CohortOptions.OUTCOME_TYPE);
    refuse(
        time && type != null && type.isRead(OutcomeType.Reading.COUNT),
        "--time is for survival. Name a count with --outcome, and the time over which it was counted with --exposure.");
    refuse(
        fixedEnd && event,
        "--censored-at takes the place of --event: with it, every shorter time is an event. Leave one of them out. To look no further than some time, keep --event and use --measure risk with --horizon.");
    refuse(
        fixedEnd && !time,
        "--censored-at is for a survival outcome: name the column of times with --time, and not with --outcome.");
    refuse(
        survival == options.isChanged(CohortOptions.OUTCOME),
        "Name one outcome: --outcome COLUMN, or for survival --time COLUMN --event COLUMN.");
    refuse(event && !time, "A survival outcome needs both --time and --event.");
    refuse(
        type != null && survival != type.isRead(OutcomeType.Reading.TIME_AND_EVENT),
        "--outcome-type binary, continuous, count or ordinal goes with --outcome; a survival outcome is named by --time and --event.");
    refuse(
        survival && positive, "--positive goes with --outcome. For survival, use --event-value.");
    refuse(
        !event && options.isChanged(CohortOptions.EVENT_VALUE),
        "--event-value goes with --event. For --outcome, use --positive.");
    refuse(
        positive && type != null && !type.isRead(OutcomeType.Reading.YES_OR_NO),
        "--positive is for a binary outcome, and has no meaning for this --outcome-type. Leave one of the flags out.");
    for (Option<?> option : List.of(CohortOptions.MEASURE, CohortOptions.HORIZON)) {
      refuse(
          !survival && options.isChanged(option),
          option.flag() + " is for a survival outcome, named by --time and --event. Leave it out.");
    }
  }

  private static void refuse(boolean wrong, String message) {
    if (wrong) {
      throw new InputException(message);
    }
  }
}
