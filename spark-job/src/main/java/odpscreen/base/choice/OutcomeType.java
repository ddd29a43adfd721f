package odpscreen.base.choice;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The kinds of outcome, as {@code --outcome-type} and {@code --measure} name them. Each has an
 * {@code OutcomeFamily}, and declares here only what the options, the readers and a saved rule
 * need.
 */
public enum OutcomeType implements Choice {
  BINARY(Reading.YES_OR_NO, 1),
  CONTINUOUS(Reading.NUMBER, 1),
  /** A time to an event, measured by its hazard. */
  SURVIVAL(Reading.TIME_AND_EVENT, -1),
  COUNT(Reading.COUNT, 1),
  ORDINAL(Reading.LEVELS, 1),
  /** The chance of an event by a horizon. */
  RISK(Reading.TIME_AND_EVENT, 1),
  /** The time lived free of an event, up to a horizon. */
  MEAN_TIME(Reading.TIME_AND_EVENT, 1);

  /** How an outcome is recorded in the clinical table, which is all that the readers know of it. */
  public enum Reading {
    YES_OR_NO,
    NUMBER,
    TIME_AND_EVENT,
    COUNT,
    LEVELS
  }

  private final Reading reading;
  private final int direction;

  OutcomeType(Reading reading, int direction) {
    this.direction = direction;
    this.reading = reading;
  }

  /** The values of {@code --outcome-type}. */
  public static OutcomeType[] unmeasuredValues() {
    return Arrays.stream(values()).filter(type -> !type.hasHorizon()).toArray(OutcomeType[]::new);
  }

  public Reading reading() {
    return reading;
  }

  public boolean isRead(Reading as) {
    return reading == as;
  }

  /** This kind as {@code --outcome-type} names it, which is survival under every measure. */
  public OutcomeType unmeasured() {
    return hasHorizon() ? SURVIVAL : this;
  }

  /** Whether it is a time to an event that is measured at a horizon. */
  public boolean hasHorizon() {
    return reading == Reading.TIME_AND_EVENT && this != SURVIVAL;
  }

  /** Whether its model means nothing without an intercept. */
  public boolean impliesMainEffects() {
    return reading == Reading.COUNT || reading == Reading.LEVELS;
  }

  /** Which outcome is good if events are bad; null for one that is no time to an event. */
  public @Nullable Better whenEventsAreBad() {
    if (reading != Reading.TIME_AND_EVENT) {
      return null;
    }
    return this == RISK ? Better.LOWER : Better.HIGHER;
  }

  /**
   * +1 where the outcome rises with the linear predictor; −1 where it falls, as a time does when
   * the hazard rises.
   */
  public int direction() {
    return direction;
  }
}
