package odpscreen.stats.rule;

import java.util.Arrays;
import odpscreen.data.patient.Patients;
import odpscreen.data.rule.Validation;
import odpscreen.data.tile.Preprocessing;
import odpscreen.data.tile.Standardiser;
import odpscreen.data.tile.Status;
import odpscreen.stats.model.Contrast;
import odpscreen.stats.test.InteractionScorer;

/** Tests a score as one biomarker, in patients whom it was not trained on. */
public final class ScoreValidation {
  private ScoreValidation() {}

  /** The test is one-sided: the treatment's effect is expected to rise with the scores. */
  public static Validation test(Contrast contrast, double[] scores, Preprocessing biomarkers) {
    double[] x = scores.clone();
    boolean varies =
        new Standardiser(biomarkers.centringOnly(), contrast.patients()).standardise("", x)
            == Status.OK;
    return new Validation(scores.length, varies ? new InteractionScorer(contrast).score(x).z() : 0);
  }

  /** Whether the patients can carry the test's model. */
  public static boolean canFit(Contrast contrast) {
    int treated = contrast.patients().treatedCount();
    return contrast.limitingCount() > coefficients(contrast)
        && treated > 0
        && treated < contrast.size();
  }

  /**
   * Counts the coefficients of the test's model: the intercepts, the covariates Z, the adjusted
   * columns, the propensity e where it varies within strata, s = treated − e, s·Z, the score and
   * s·score.
   */
  public static int coefficients(Contrast contrast) {
    Patients patients = contrast.patients();
    int intercepts = contrast.family().hasRiskSets() ? 0 : patients.strata();
    boolean varies = Arrays.stream(contrast.propensity()).distinct().count() > patients.strata();
    return intercepts
        + 2 * patients.covariates().length
        + contrast.adjusted().length
        + (varies ? 1 : 0)
        + 3;
  }
}
