package odpscreen.data.rule;

import java.util.stream.IntStream;
import odpscreen.data.patient.Patients;
import org.jspecify.annotations.Nullable;

/**
 * Patients with outcomes whom their score had not seen. Every figure of performance comes from
 * these.
 *
 * @param threshold null where nobody is advised
 * @param sign +1 where a positive effect on these patients' linear predictor is a benefit, else −1
 * @param gain null for a saved rule that has no threshold
 */
public record Evaluation(
    Patients patients,
    double[] propensity,
    double[] scores,
    Validation validation,
    @Nullable Threshold threshold,
    int sign,
    @Nullable Gain gain) {

  /** The indices of the patients who are advised an arm. */
  public int[] advised(boolean treated) {
    return IntStream.range(0, scores.length)
        .filter(i -> threshold != null && threshold.advisesTreated(scores[i]) == treated)
        .toArray();
  }
}
