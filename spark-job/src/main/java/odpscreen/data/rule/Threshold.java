package odpscreen.data.rule;

import java.io.Serializable;
import odpscreen.stats.model.EffectLine;
import org.jspecify.annotations.Nullable;

/**
 * The score at which the arms do equally well.
 *
 * @param treatAbove whether the treated arm is advised above it, or else below
 */
public record Threshold(double score, boolean treatAbove) implements Serializable {
  /**
   * Where δ₀ + δ₁·score is 0; null if the line has no such point.
   *
   * @param sign +1 where a positive effect is a benefit, else −1
   */
  public static @Nullable Threshold of(EffectLine line, int sign) {
    double crossing = -line.intercept() / line.slope();
    return Double.isFinite(crossing) ? new Threshold(crossing, sign * line.slope() > 0) : null;
  }

  public boolean advisesTreated(double patientScore) {
    return treatAbove ? patientScore > score : patientScore < score;
  }
}
