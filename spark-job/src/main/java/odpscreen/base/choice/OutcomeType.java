package odpscreen.base.choice;

/**
 * The kinds of outcome, as {@code --outcome-type} names them. Each has an {@code OutcomeFamily},
 * and declares here only what the readers and a saved rule need.
 */
public enum OutcomeType implements Choice {
  BINARY(Reading.YES_OR_NO, 1),
  CONTINUOUS(Reading.NUMBER, 1),
  SURVIVAL(Reading.TIME_AND_EVENT, -1);

  /** How an outcome is recorded in the clinical table, which is all that the readers know of it. */
  public enum Reading {
    YES_OR_NO,
    NUMBER,
    TIME_AND_EVENT
  }

  private final Reading reading;
  private final int direction;

  OutcomeType(Reading reading, int direction) {
    this.direction = direction;
    this.reading = reading;
  }

  public boolean isRead(Reading as) {
    return reading == as;
  }

  /**
   * +1 where the outcome rises with the linear predictor; −1 where it falls, as a time does when
   * the hazard rises.
   */
  public int direction() {
    return direction;
  }
}
