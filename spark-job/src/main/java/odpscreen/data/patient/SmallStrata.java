package odpscreen.data.patient;

import java.util.Optional;
import odpscreen.base.option.CohortOptions;
import odpscreen.base.option.Options;
import odpscreen.base.text.Words;

/**
 * Says what small strata cost. A stratum's own mean is taken out of the biomarker and of the
 * outcome, so strata of m patients keep about (m − 2)² / m(m − 1) of what a study says of an
 * interaction, and pairs keep nothing.
 */
public final class SmallStrata {
  /** Strata of fewer patients, on average, cost over a quarter of the study. */
  private static final int SMALL = 10;

  private SmallStrata() {}

  /** To end the message of a refusal that they may have caused; empty where they are not small. */
  public static String asCause(Patients patients, Options options) {
    return warning(patients, options).map(text -> " " + text).orElse("");
  }

  public static Optional<String> warning(Patients patients, Options options) {
    double size = (double) patients.size() / patients.strata();
    if (patients.strata() == 1 || size >= SMALL) {
      return Optional.empty();
    }
    double kept = (size - 2) * (size - 2) / (size * (size - 1));
    return Optional.of(
        "--strata %s puts %s in %s strata. %s If all were randomised in the same ratio, as matched pairs are, run without --strata; else merge them into a few large ones, such as regions."
            .formatted(
                Words.some(options.get(CohortOptions.STRATA), 5),
                Words.count(patients.size(), "patient"),
                Words.number(patients.strata()),
                patients.size() <= 2 * patients.strata()
                    ? "Within a pair nothing shows whether a biomarker changes the treatment's effect, so every z-score is 0 and nothing can be confirmed."
                    : "Strata so small cost as much power as leaving out about %d%% of the patients."
                        .formatted(Math.min(99, Math.round(100 * (1 - kept))))));
  }
}
