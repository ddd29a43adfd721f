package odpscreen.report.check;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.stream.IntStream;
import odpscreen.base.choice.Measure;
import odpscreen.base.choice.OutcomeType;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.option.CohortOptions;
import odpscreen.base.option.Options;
import odpscreen.base.text.Words;
import odpscreen.data.patient.Outcome;
import odpscreen.data.patient.Patients;
import odpscreen.error.InputException;
import odpscreen.stats.model.Contrast;
import odpscreen.stats.model.Horizons;
import odpscreen.stats.model.ProportionalHazards;

/** What each kind of outcome needs of a study, and when its model is in doubt. */
public record OutcomeChecks(Options options, Warnings warnings) {
  private static final int FEWEST_AT_RISK = 10;
  private static final double PROPORTIONAL_HAZARDS_LEVEL = 0.01;

  /** A count's error rate was seen to hold up to this ratio of the arms' sizes. */
  private static final int MOST_UNEQUAL_ARMS = 3;

  /** Refuses a horizon that a screen would ignore. */
  public void horizonIsUsed() {
    if (options.isChanged(CohortOptions.HORIZON) && !options.isChanged(CohortOptions.MEASURE)) {
      throw new InputException(
          "--horizon needs --measure risk or --measure mean-time; the hazard ratio uses all of the follow-up.");
    }
  }

  /** The time at which the outcome is measured; NaN for one that has no horizon. */
  public double ofMeasure(Patients patients) {
    Outcome outcome = patients.outcome();
    if (!outcome.type().hasHorizon()) {
      return Double.NaN;
    }
    if (!options.isChanged(CohortOptions.HORIZON)) {
      throw new InputException(
          "--measure %s needs --horizon TIME, in the unit of --time. Choose it by what matters to patients, not by the results; a tenth of each arm is still at risk at %s."
              .formatted(outcome.type().spelling(), proposed(patients)));
    }
    double horizon = ofGain(patients);
    double first =
        IntStream.range(0, patients.size())
            .filter(i -> outcome.y()[i] == 1)
            .mapToDouble(i -> outcome.time()[i])
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    if (first > horizon
        || (first == horizon && options.get(CohortOptions.MEASURE) == Measure.MEAN_TIME)) {
      throw new InputException(
          "No patient has the event before --horizon %s, so there is nothing to compare. Give it in the unit of --time; a tenth of each arm is still at risk at %s."
              .formatted(Words.exact(horizon), proposed(patients)));
    }
    return horizon;
  }

  /** The time up to which a rule's gain is counted; NaN for an outcome that has no times. */
  public double ofGain(Patients patients) {
    if (!patients.outcome().hasTimes()) {
      return Double.NaN;
    }
    Horizons horizons = new Horizons(patients);
    Double given = options.find(CohortOptions.HORIZON);
    if (given == null) {
      return horizons.usual();
    }
    String flag = "--horizon " + Words.exact(given);
    if (given > horizons.latest()) {
      throw new InputException(
          "%s is past the end of one arm's follow-up. The latest possible is %s, in the unit of --time; a tenth of each arm is still at risk at %s."
              .formatted(flag, Words.exact(horizons.latest()), proposed(patients)));
    }
    if (horizons.fewestAtRisk(given) < FEWEST_AT_RISK) {
      warnings.add(
          DiagnosticCode.FEW_AT_HORIZON,
          "At %s one arm has only %s still at risk, so the estimates and their intervals rest on few. Use an earlier one."
              .formatted(flag, Words.count(horizons.fewestAtRisk(given), "patient")));
    }
    return given;
  }

  /** The usual horizon, rounded down to a number that is easy to type. */
  private static String proposed(Patients patients) {
    return BigDecimal.valueOf(new Horizons(patients).usual())
        .round(new MathContext(2, RoundingMode.DOWN))
        .stripTrailingZeros()
        .toPlainString();
  }

  /** Warns where the study is one in which its outcome's model can mislead. */
  public void assumptions(Contrast contrast) {
    Patients patients = contrast.patients();
    double p = ProportionalHazards.p(contrast);
    if (p < PROPORTIONAL_HAZARDS_LEVEL) {
      warnings.add(
          DiagnosticCode.HAZARDS_NOT_PROPORTIONAL,
          String.format(
              Locale.ROOT,
              "The treatment's hazard ratio changes with time (test of proportional hazards, p = %.2g), as when the survival curves cross. A biomarker that is only prognostic then changes the hazard ratio too, and can be a finding. Run again with --measure mean-time --horizon %s, which assumes no constant ratio.",
              p,
              proposed(patients)));
    }
    int fewer = Math.min(patients.treatedCount(), patients.size() - patients.treatedCount());
    if (patients.outcome().type().isRead(OutcomeType.Reading.COUNT)
        && patients.size() - fewer > MOST_UNEQUAL_ARMS * fewer) {
      warnings.add(
          DiagnosticCode.UNEQUAL_ARMS_FOR_COUNTS,
          "The arms have %s and %s patients, more unequal than 1:%d. For a count, false discoveries can then be about twice as common as --fdr says. Halve it, or check a finding in new patients."
              .formatted(
                  Words.number(fewer), Words.number(patients.size() - fewer), MOST_UNEQUAL_ARMS));
    }
  }
}
