package odpscreen.report.check;

import odpscreen.base.choice.Better;
import odpscreen.base.choice.OutcomeType;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.option.Options;
import odpscreen.base.option.RuleOptions;
import odpscreen.base.text.Words;
import odpscreen.data.patient.Patients;
import odpscreen.data.patient.SmallStrata;
import odpscreen.error.InputException;
import odpscreen.report.outcome.OutcomeWords;
import odpscreen.stats.model.Contrast;
import odpscreen.stats.model.OutcomeFamily;
import odpscreen.stats.rule.ScoreValidation;
import odpscreen.stats.rule.SequentialRule;
import odpscreen.stats.test.InteractionScorer;

/** What stops the training or the validation of a rule, and what they warn of. */
public record RuleChecks(Options options, Warnings warnings) {

  /** Which outcome is the good one, as the options say. Only a time to an event has a default. */
  public static Better better(Options options, OutcomeType type) {
    Better given = options.find(RuleOptions.BETTER);
    Better better = given == null ? type.whenEventsAreBad() : given;
    if (better == null) {
      throw new InputException(
          "Say which outcome is the good one: --better higher (as for a response) or --better lower (as for a relapse or a tumour's size).");
    }
    return better;
  }

  /**
   * Returns the good outcome, and warns where it makes an event good. Users easily mean "lower" of
   * the hazard, or "higher" of the time when the measure is the risk, which would reverse all
   * advice.
   */
  public Better checkedBetter(OutcomeType type) {
    Better better = better(options, type);
    if (better.opposite() == type.whenEventsAreBad()) {
      warnings.add(
          DiagnosticCode.SHORTER_TIME_IS_BETTER,
          "--better %s means that %s is better, as for a time to recovery. If the event is bad, such as death or relapse, leave the flag out."
              .formatted(
                  better.spelling(),
                  better == Better.LOWER ? "a shorter time" : "a higher risk of the event"));
    }
    return better;
  }

  /** The time up to which a gain in survival is counted; NaN for an outcome that has no times. */
  public double horizon(Patients patients) {
    return new OutcomeChecks(options, warnings).ofGain(patients);
  }

  /** Refuses patients who can't carry the test's model. */
  public void validationPatients(Contrast contrast) {
    Patients patients = contrast.patients();
    OutcomeFamily family = contrast.family();
    int events = family.limitingCount(patients.outcome());
    String who = "The " + Words.count(patients.size(), "validation patient");
    if (!ScoreValidation.canFit(contrast)) {
      throw new InputException(
          "%s are too few to test a rule: they have %s, no more than the model's %d coefficients. Use more patients, or fewer --covariates, --adjust, --strata or --components."
                  .formatted(
                      who,
                      OutcomeWords.of(patients.outcome().type()).counted(events),
                      ScoreValidation.coefficients(contrast))
              + SmallStrata.asCause(patients, options));
    }
    if (!new InteractionScorer(contrast).comparable()) {
      throw new InputException(
          "%s are too few to test a rule: in one arm %s, so the arms can't be compared. Use more patients."
              .formatted(
                  who, family.hasRiskSets() ? "none has an event" : "all have the same outcome"));
    }
  }

  public InputException untrainable(Patients patients, long biomarkers) {
    return new InputException(
        biomarkers == 0
            ? "The biomarker input holds no biomarker."
            : "None of the %s can enter a score: each is constant, too often missing, or explained by the covariates or the outcome. See what was read with odp-screen inspect."
                    .formatted(Words.count(biomarkers, "biomarker"))
                + SmallStrata.asCause(patients, options)
                + warnings.asCause(DiagnosticCode.OF_MISSING_VALUES));
  }

  public void trained(SequentialRule rule) {
    if (rule.unscoredBlocks() > 0) {
      warnings.add(
          DiagnosticCode.BLOCKS_UNSCORED,
          "For %s of the 7 validation blocks, the patients before it were too few to train on. Its patients score 0, which weakens the validation."
              .formatted(rule.unscoredBlocks()));
    }
    if (rule.validation().validated() && rule.threshold() == null) {
      warnings.add(
          DiagnosticCode.NO_THRESHOLD,
          "The score passed its test, but the fitted effect of treatment does not rise with it, as when a few extreme scores decide. So there is no threshold, and no advice. A --transform may help.");
    }
  }
}
