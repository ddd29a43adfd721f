package odpscreen.base.choice;

/** How the arms' times to an event are compared. */
public enum Measure implements Choice {
  HAZARD(OutcomeType.SURVIVAL),
  RISK(OutcomeType.RISK),
  MEAN_TIME(OutcomeType.MEAN_TIME);

  private final OutcomeType type;

  Measure(OutcomeType type) {
    this.type = type;
  }

  /** The kind of outcome that a time to an event is under this measure. */
  public OutcomeType type() {
    return type;
  }
}
