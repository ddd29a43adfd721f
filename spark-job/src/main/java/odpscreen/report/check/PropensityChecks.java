package odpscreen.report.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import odpscreen.base.choice.PropensitySource;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Options;
import odpscreen.base.text.Words;
import odpscreen.data.patient.Patients;
import odpscreen.data.patient.Propensity;
import odpscreen.data.patient.PropensitySummary;
import odpscreen.error.InputException;
import odpscreen.stats.propensity.Folds;
import odpscreen.stats.propensity.Lasso;

/** Says where the propensities can't be estimated, or can't make the arms alike. */
public record PropensityChecks(Patients patients, Options options, Warnings warnings) {
  private static final double EXTREME = 0.05;
  private static final double MOST_EXTREME_SHARE = 0.1;
  private static final double MOST_UNMATCHED_SHARE = 0.33;
  private static final double SMALL_SAMPLE = 50;
  private static final double NOTABLE_DIFFERENCE = 0.25;
  private static final double CLEAR_Z = 3;
  private static final int MIN_FOLDS = 3;

  /** How far past its best λ the lasso's path must be, if it has to stop for want of memory. */
  private static final int STEPS_PAST_THE_BEST = 5;

  public void noConfounders() {
    warnings.add(
        DiagnosticCode.NO_CONFOUNDERS,
        "--propensity logistic has no covariate to work with, so the study was analysed as if randomised. Name the confounders with --covariates.");
  }

  /** Checks folds that were drawn, not given by the user. */
  public void drawnFolds(Folds folds) {
    int count = folds.count();
    if (count < MIN_FOLDS) {
      throw new InputException(
          "--propensity lasso needs at least %s patients in each arm to cross-validate, and one arm has %s. Use --propensity logistic or randomized."
              .formatted(MIN_FOLDS, count));
    }
    if (count < Folds.USUAL) {
      warnings.add(
          DiagnosticCode.FEWER_FOLDS,
          "The lasso was cross-validated on %s folds, not %s, because one arm has only %s patients."
              .formatted(count, Folds.USUAL, count));
    }
  }

  public void lassoPath(Lasso.Fit fit) {
    int reached = fit.stepsReached();
    int best = fit.chosen().step();
    if (reached == Lasso.STEPS) {
      return;
    }
    if (reached - best < STEPS_PAST_THE_BEST) {
      throw new InputException(
          "--propensity lasso needs more biomarkers than the driver has room for, at step %s of its path of %s. Give the driver more memory (--driver-memory, or JAVA_OPTS=-Xmx), or use --propensity logistic."
              .formatted(reached + 1, Lasso.STEPS));
    }
    warnings.add(
        DiagnosticCode.LASSO_PATH_CUT,
        "The lasso's path was cut at step %s of %s, where its biomarkers filled the driver's memory. Its best step, %s, lay before that."
            .formatted(reached, Lasso.STEPS, best));
  }

  public void weights(Propensity propensity) {
    warnOfOverlap(propensity.values(), propensity.summary());
    warnOfSize(propensity.summary().effectiveSize());
    warnOfImbalance(propensity.summary());
  }

  private void warnOfOverlap(double[] values, PropensitySummary summary) {
    int n = values.length;
    double low = Math.max(summary.treated().min(), summary.control().min());
    double high = Math.min(summary.treated().max(), summary.control().max());
    long unmatched = Arrays.stream(values).filter(e -> e < low || e > high).count();
    long extreme = Arrays.stream(values).filter(e -> e < EXTREME || e > 1 - EXTREME).count();
    List<String> signs = new ArrayList<>();
    if (unmatched > MOST_UNMATCHED_SHARE * n) {
      signs.add(Words.number(unmatched) + " have a propensity outside the other arm's range");
    }
    if (extreme > MOST_EXTREME_SHARE * n && Arrays.stream(values).anyMatch(e -> e != values[0])) {
      signs.add(Words.number(extreme) + " were more than 95% sure to get one of the treatments");
    }
    if (summary.clipped() > 0) {
      signs.add(Words.number(summary.clipped()) + " had their propensity clipped to 0.01 or 0.99");
    }
    if (!signs.isEmpty()) {
      boolean inSample = summary.lasso() != null && !options.get(MethodOptions.CROSS_FIT);
      warnings.add(
          DiagnosticCode.POOR_OVERLAP,
          "The arms overlap poorly: of %s, %s. Weighting can't compare patients who have no like in the other arm, so the results may still be confounded.%s"
              .formatted(
                  Words.count(n, "patient"),
                  String.join(", and ", signs),
                  inSample
                      ? " A lasso flatters the patients it was fitted to; --cross-fit avoids that."
                      : ""));
    }
  }

  private void warnOfSize(double effective) {
    if (effective < SMALL_SAMPLE || effective < patients.size() / 2.0) {
      warnings.add(
          DiagnosticCode.SMALL_EFFECTIVE_SAMPLE,
          "The effective sample is small: these %s carry as much information as %s in a trial with equal arms. Expect little power, and rough error rates."
              .formatted(
                  Words.count(patients.size(), "patient"), Words.number(Math.round(effective))));
    }
  }

  private void warnOfImbalance(PropensitySummary summary) {
    double chance = CLEAR_Z * 2 / Math.sqrt(summary.effectiveSize());
    List<String> unbalanced =
        summary.balance().stream()
            .filter(balance -> Math.abs(balance.after()) > Math.max(NOTABLE_DIFFERENCE, chance))
            .map(PropensitySummary.Balance::covariate)
            .toList();
    if (!unbalanced.isEmpty()) {
      boolean constant =
          options.get(MethodOptions.PROPENSITY).kind() == PropensitySource.Kind.RANDOMIZED
              || options.get(MethodOptions.PROPENSITY).kind() == PropensitySource.Kind.NUMBER;
      warnings.add(
          DiagnosticCode.COVARIATES_UNBALANCED,
          unbalanced,
          "The arms differ in "
              + Words.some(unbalanced, 5)
              + " by more than chance would explain"
              + (constant
                  ? ". If treatment was not randomised, use --propensity logistic or lasso."
                  : ", even after weighting, so the results may still be confounded."));
    }
  }
}
