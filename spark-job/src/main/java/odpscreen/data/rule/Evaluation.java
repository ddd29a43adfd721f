package odpscreen.data.rule;

import java.util.stream.IntStream;
import odpscreen.base.choice.OutcomeType;
import odpscreen.stats.scan.PreparedStudy;
import org.jspecify.annotations.Nullable;

/**
 * Patients with outcomes whom their score had not seen. Every figure of performance comes from
 * these.
 *
 * @param threshold null where nobody is advised
 * @param sign +1 where a positive effect on these patients' linear predictor is a benefit, else −1
 */
public record Evaluation(
    PreparedStudy study,
    double[] scores,
    Validation validation,
    @Nullable Threshold threshold,
    int sign) {

  /** The places of those who are advised an arm. */
  public int[] advised(boolean treated) {
    return IntStream.range(0, scores.length)
        .filter(i -> threshold != null && threshold.advisesTreated(scores[i]) == treated)
        .toArray();
  }

  /** Whether an odds ratio, hazard ratio or difference speaks for an arm. NaN speaks for none. */
  public boolean favours(boolean treated, double effect) {
    double none = study.patients().outcome().type() == OutcomeType.CONTINUOUS ? 0 : 1;
    return (treated ? sign : -sign) * (effect - none) > 0;
  }
}
