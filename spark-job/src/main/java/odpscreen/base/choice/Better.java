package odpscreen.base.choice;

/**
 * Which outcome is the good one. For survival it speaks of the time to the event, or of the risk
 * where that is the measure.
 */
public enum Better implements Choice {
  HIGHER,
  LOWER;

  /** +1 where a rise in the model's linear predictor is good, else −1. */
  public int sign(OutcomeType type) {
    return this == HIGHER ? type.direction() : -type.direction();
  }

  public Better opposite() {
    return this == HIGHER ? LOWER : HIGHER;
  }
}
