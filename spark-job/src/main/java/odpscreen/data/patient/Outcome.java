package odpscreen.data.patient;

import java.io.Serializable;
import java.util.Arrays;
import java.util.OptionalInt;
import odpscreen.base.choice.OutcomeType;
import odpscreen.base.numeric.Vectors;

/**
 * What happened to each patient.
 *
 * @param y 0 or 1 (the response, or the event) or {@link #COMPETING}; a level's place among the
 *     ordered levels; or the outcome's number, not centred
 * @param time the time to an event, or a count's exposure; else empty
 * @param response y itself, until a contrast has coded it
 */
public record Outcome(OutcomeType type, double[] y, double[] time, Response response)
    implements Serializable {
  /** The y of a follow-up that ended in a way which rules the event out. */
  public static final double COMPETING = 2;

  public Outcome(OutcomeType type, double[] y, double[] time) {
    this(type, y, time, Response.of(y));
  }

  public Outcome coded(Response other) {
    return new Outcome(type, y, time, other);
  }

  /** 1 for a patient with the event, or with the positive value of a binary outcome; else 0. */
  public double[] indicators() {
    return Arrays.stream(y).map(value -> value == 1 ? 1 : 0).toArray();
  }

  /** The number of patients with the event, or with the positive value of a binary outcome. */
  public int ones() {
    return (int) Arrays.stream(y).filter(value -> value == 1).count();
  }

  /** The {@link #ones}, or the sum of the counts; nothing for a number or ordered levels. */
  public OptionalInt observedEvents() {
    return switch (type.reading()) {
      case YES_OR_NO, TIME_AND_EVENT -> OptionalInt.of(ones());
      case COUNT -> OptionalInt.of((int) Arrays.stream(y).sum());
      case NUMBER, LEVELS -> OptionalInt.empty();
    };
  }

  /** Whether it is a time to an event. */
  public boolean hasTimes() {
    return type.isRead(OutcomeType.Reading.TIME_AND_EVENT);
  }

  /** The outcomes of the patients at these indices, in that order. */
  public Outcome subset(int[] indices) {
    return new Outcome(
        type,
        Vectors.pick(y, indices),
        time.length > 0 ? Vectors.pick(time, indices) : time,
        response.subset(indices));
  }
}
