package odpscreen.data.patient;

import java.io.Serializable;
import java.util.Arrays;
import odpscreen.base.choice.OutcomeType;

/**
 * What happened to each patient.
 *
 * @param y 0 or 1 (the response, or the event), or the continuous outcome, not centred
 * @param time empty unless the outcome is survival
 */
public record Outcome(OutcomeType type, double[] y, double[] time) implements Serializable {
  /** The patients with the event, or with the positive value of a binary outcome. */
  public int ones() {
    return (int) Arrays.stream(y).filter(value -> value == 1).count();
  }

  /** What limits a model: the events, the rarer of two outcomes, or the patients. */
  public int events() {
    int ones = ones();
    return switch (type) {
      case BINARY -> Math.min(ones, y.length - ones);
      case CONTINUOUS -> y.length;
      case SURVIVAL -> ones;
    };
  }
}
