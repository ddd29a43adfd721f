package odpscreen.data.rule;

/**
 * How much better patients do when a rule chooses their arm than when everybody gets the same one.
 * It is in the outcome's own units, and more is always better.
 *
 * @param overTreated against treating everybody
 * @param overControl against treating nobody
 * @param horizon for survival, the time up to which the mean time is taken; else NaN
 */
public record Gain(Interval overTreated, Interval overControl, double horizon) {
  /** An estimate with its 95% interval. The components' names are keys of summary.json. */
  public record Interval(double estimate, double low, double high) {}

  public Interval over(boolean treated) {
    return treated ? overTreated : overControl;
  }

  /** Whether the treated arm is the better one for everybody: the rule gains less over it. */
  public boolean treatedIsBetter() {
    return overTreated.estimate < overControl.estimate;
  }

  /**
   * Takes the lesser of each number. To choose the better arm first, and give its interval, would
   * overstate the gain where the arms are nearly equal.
   */
  public Interval overBetterArm() {
    return new Interval(
        Math.min(overTreated.estimate, overControl.estimate),
        Math.min(overTreated.low, overControl.low),
        Math.min(overTreated.high, overControl.high));
  }
}
