package odpscreen.stats.model;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import odpscreen.base.numeric.Vectors;
import odpscreen.data.patient.Patients;

/**
 * How far a study's two arms were followed, which bounds the time at which they can be compared.
 */
public record Horizons(Patients patients) {
  /** The last time at which both arms have a patient at risk. */
  public double latest() {
    return lastWithAtRisk(size -> 1);
  }

  /** The last time at which a tenth of each arm is at risk. */
  public double usual() {
    return lastWithAtRisk(size -> (size + 9) / 10);
  }

  /** The patients at risk at a time, in the arm that has fewer. */
  public long fewestAtRisk(double horizon) {
    return arms()
        .mapToLong(times -> Arrays.stream(times).filter(time -> time >= horizon).count())
        .min()
        .orElseThrow();
  }

  private double lastWithAtRisk(IntUnaryOperator ofArmSize) {
    return arms()
        .mapToDouble(times -> times[times.length - ofArmSize.applyAsInt(times.length)])
        .min()
        .orElseThrow();
  }

  /** Each arm's times, in rising order. */
  private Stream<double[]> arms() {
    return Stream.of(true, false)
        .map(arm -> Vectors.pick(patients.outcome().time(), patients.arm(arm)))
        .map(times -> Arrays.stream(times).sorted().toArray());
  }
}
