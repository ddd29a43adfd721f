package odpscreen.data.patient;

import java.io.Serializable;
import java.util.Arrays;
import java.util.OptionalInt;
import odpscreen.base.choice.OutcomeType;
import odpscreen.base.numeric.Vectors;

/**
 * What happened to each patient.
 *
 * @param y 0 or 1 (the response, or the event), or the outcome's number, not centred
 * @param time empty unless the outcome is a time to an event
 */
public record Outcome(OutcomeType type, double[] y, double[] time) implements Serializable {
  /** The number of patients with the event, or with the positive value of a binary outcome. */
  public int ones() {
    return (int) Arrays.stream(y).filter(value -> value == 1).count();
  }

  /** The {@link #ones}, or nothing for an outcome that is recorded as a number. */
  public OptionalInt observedEvents() {
    return type.isRead(OutcomeType.Reading.NUMBER) ? OptionalInt.empty() : OptionalInt.of(ones());
  }

  public boolean hasTimes() {
    return time.length > 0;
  }

  /** The outcomes of the patients at these indices, in that order. */
  public Outcome subset(int[] indices) {
    return new Outcome(
        type, Vectors.pick(y, indices), hasTimes() ? Vectors.pick(time, indices) : time);
  }
}
