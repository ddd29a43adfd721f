package odpscreen.base.choice;

/** The kind of outcome, which decides the model. */
public enum OutcomeType implements Choice {
  BINARY,
  CONTINUOUS,
  SURVIVAL
}
