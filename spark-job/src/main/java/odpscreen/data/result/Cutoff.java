package odpscreen.data.result;

/**
 * The value of a biomarker at which the treatment's effect changes sign, in the input's own units,
 * with its 95% interval. The numbers are NaN unless the kind is {@code WITHIN_RANGE}.
 *
 * @param low NaN also where it lies beyond the observed values, and they alone define the units
 * @param sign that of the treatment's effect on the linear predictor above the cut-off, or
 *     throughout
 */
public record Cutoff(Kind kind, double value, double low, double high, int sign) {
  public static final Cutoff NONE = without(Kind.NONE, 0);

  /** What can be said. */
  public enum Kind {
    WITHIN_RANGE,
    /** The effect has one sign at all the observed values. */
    OUTSIDE_RANGE,
    /** There is no finite estimate, or the interval has no end. */
    NONE
  }

  public static Cutoff without(Kind kind, int sign) {
    return new Cutoff(kind, Double.NaN, Double.NaN, Double.NaN, sign);
  }
}
