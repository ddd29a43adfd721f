package odpscreen.base.choice;

/** How to read a value that is given only as below a limit of detection, such as {@code <6.5}. */
public enum BelowLimit implements Choice {
  LIMIT,
  HALF,
  MISSING;

  /** The value that stands for one below this limit; NaN for missing. */
  public double read(double limit) {
    return switch (this) {
      case LIMIT -> limit;
      case HALF -> limit / 2;
      case MISSING -> Double.NaN;
    };
  }
}
