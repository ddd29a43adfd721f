package odpscreen.data.rule;

import java.io.Serializable;
import java.util.Arrays;
import odpscreen.base.numeric.Normal;
import odpscreen.base.text.Words;
import odpscreen.data.patient.Patients;
import odpscreen.data.tile.Preprocessing;
import odpscreen.data.tile.Standardiser;
import odpscreen.data.tile.Status;
import odpscreen.error.InputException;
import odpscreen.report.check.SmallStrata;
import odpscreen.stats.model.OutcomeFamily;
import odpscreen.stats.scan.PreparedStudy;
import odpscreen.stats.test.InteractionScorer;

/**
 * The calibrated test of a score as one biomarker, in patients whom it was not trained on. It is
 * one-sided: the effect must change with the score in the direction that training found.
 */
public record Validation(int patients, double z) implements Serializable {
  public static final double LEVEL = 0.05;

  public double p() {
    return Normal.upperTail(z);
  }

  public boolean validated() {
    return p() <= LEVEL;
  }

  /** Tests these patients' scores, expecting the treatment's effect to rise with them. */
  public static Validation of(PreparedStudy study, double[] scores) {
    double[] x = scores.clone();
    boolean varies =
        new Standardiser(Preprocessing.NONE, study.patients()).standardise("", x) == Status.OK;
    return new Validation(scores.length, varies ? scorer(study).score(x).z() : 0);
  }

  /** Refuses patients who can't carry the test's model. */
  public static void requireFit(PreparedStudy study) {
    Patients patients = study.patients();
    double[] propensity = study.propensity().values();
    OutcomeFamily family = OutcomeFamily.of(patients.outcome().type());
    int events = family.limitingCount(patients.outcome());
    String who = "The " + Words.count(patients.size(), "validation patient");
    if (!canFit(patients, propensity)) {
      throw new InputException(
          "%s are too few to test a rule: %s no more than the model's %d coefficients. Use more patients, or fewer --covariates, --strata or --components."
                  .formatted(
                      who,
                      switch (family.traits().plot()) {
                        case PROPORTION -> Words.number(events) + " have the rarer outcome,";
                        case MEAN -> "they are";
                        case SURVIVAL_CURVE -> "they have " + Words.count(events, "event") + ",";
                      },
                      coefficients(patients, propensity))
              + SmallStrata.asCause(patients, study.options()));
    }
    if (!scorer(study).comparable()) {
      throw new InputException(
          "%s are too few to test a rule: in one arm %s, so the arms can't be compared. Use more patients."
              .formatted(
                  who, family.hasRiskSets() ? "none has an event" : "all have the same outcome"));
    }
  }

  public static boolean canFit(Patients patients, double[] propensity) {
    return OutcomeFamily.of(patients.outcome().type()).limitingCount(patients.outcome())
            > coefficients(patients, propensity)
        && patients.treatedCount() > 0
        && patients.treatedCount() < patients.size();
  }

  /** Intercepts, Z, e where they leave it a part, s, s·Z, the score and s·score. */
  private static int coefficients(Patients patients, double[] propensity) {
    int intercepts =
        OutcomeFamily.of(patients.outcome().type()).hasRiskSets() ? 0 : patients.strata();
    boolean varies = Arrays.stream(propensity).distinct().count() > patients.strata();
    return intercepts + 2 * patients.covariates().length + (varies ? 1 : 0) + 3;
  }

  private static InteractionScorer scorer(PreparedStudy study) {
    return new InteractionScorer(study.model());
  }
}
