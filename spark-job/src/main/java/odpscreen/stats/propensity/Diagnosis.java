package odpscreen.stats.propensity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import odpscreen.base.choice.PropensitySource;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Options;
import odpscreen.base.text.Words;
import odpscreen.data.patient.Patients;
import odpscreen.data.patient.Propensity;
import odpscreen.data.patient.PropensitySummary;
import odpscreen.data.patient.Weights;
import org.jspecify.annotations.Nullable;

/** Measures how well a propensity balances the arms, and says so where it does badly. */
final class Diagnosis {
  private static final double CLIP = 0.01;
  private static final double EXTREME = 0.05;
  private static final double MOST_EXTREME_SHARE = 0.1;
  private static final double MOST_UNMATCHED_SHARE = 0.33;
  private static final double SMALL_SAMPLE = 50;
  private static final double NOTABLE_DIFFERENCE = 0.25;
  private static final double CLEAR_Z = 3;

  private final Patients patients;
  private final List<String> covariateNames;
  private final Options options;
  private final Warnings warnings;

  Diagnosis(Patients patients, List<String> covariateNames, Options options, Warnings warnings) {
    this.patients = patients;
    this.covariateNames = covariateNames;
    this.options = options;
    this.warnings = warnings;
  }

  /** Of propensities that the user gave, which stay as they are. */
  Propensity ofKnown(double[] values) {
    return diagnose(values, 0, null);
  }

  /** Of estimated propensities, which are clipped to [0.01, 0.99] first. */
  Propensity ofEstimated(double[] values, PropensitySummary.@Nullable Lasso lasso) {
    int clipped = (int) Arrays.stream(values).filter(e -> e < CLIP || e > 1 - CLIP).count();
    return diagnose(
        Arrays.stream(values).map(e -> Math.min(1 - CLIP, Math.max(CLIP, e))).toArray(),
        clipped,
        lasso);
  }

  private Propensity diagnose(
      double[] values, int clipped, PropensitySummary.@Nullable Lasso lasso) {
    double[] weight = Weights.inverseProbability(patients.treated(), values);
    List<PropensitySummary.Balance> balance =
        IntStream.range(0, covariateNames.size())
            .mapToObj(column -> balance(column, weight))
            .toList();
    PropensitySummary diagnostics =
        new PropensitySummary(
            range(values, true),
            range(values, false),
            clipped,
            Weights.effectiveSize(weight),
            balance,
            lasso);
    warnOfOverlap(values, diagnostics);
    warnOfSize(diagnostics.effectiveSize());
    warnOfImbalance(diagnostics);
    return new Propensity(values, diagnostics);
  }

  private IntStream arm(boolean treated) {
    return IntStream.range(0, patients.size()).filter(i -> patients.treated()[i] == treated);
  }

  private PropensitySummary.Range range(double[] values, boolean treated) {
    var summary = arm(treated).mapToDouble(i -> values[i]).summaryStatistics();
    return new PropensitySummary.Range(summary.getMin(), summary.getMax());
  }

  /**
   * Both differences are in units of the unweighted sqrt((s₁² + s₀²) / 2), so that they compare.
   */
  private PropensitySummary.Balance balance(int column, double[] weight) {
    double[] z = patients.covariates()[column];
    double spread = Math.sqrt((variance(z, true) + variance(z, false)) / 2);
    double before = mean(z, true, i -> 1) - mean(z, false, i -> 1);
    double after = mean(z, true, i -> weight[i]) - mean(z, false, i -> weight[i]);
    return new PropensitySummary.Balance(
        covariateNames.get(column), before / spread, after / spread);
  }

  private double mean(double[] z, boolean treated, IntToDoubleFunction weight) {
    return arm(treated).mapToDouble(i -> weight.applyAsDouble(i) * z[i]).sum()
        / arm(treated).mapToDouble(weight).sum();
  }

  private double variance(double[] z, boolean treated) {
    double mean = mean(z, treated, i -> 1);
    return arm(treated).mapToDouble(i -> (z[i] - mean) * (z[i] - mean)).sum()
        / Math.max(1, arm(treated).count() - 1);
  }

  private void warnOfOverlap(double[] values, PropensitySummary diagnostics) {
    int n = values.length;
    double low = Math.max(diagnostics.treated().min(), diagnostics.control().min());
    double high = Math.min(diagnostics.treated().max(), diagnostics.control().max());
    long unmatched = Arrays.stream(values).filter(e -> e < low || e > high).count();
    long extreme = Arrays.stream(values).filter(e -> e < EXTREME || e > 1 - EXTREME).count();
    List<String> signs = new ArrayList<>();
    if (unmatched > MOST_UNMATCHED_SHARE * n) {
      signs.add(Words.number(unmatched) + " have a propensity outside the other arm's range");
    }
    if (extreme > MOST_EXTREME_SHARE * n && Arrays.stream(values).anyMatch(e -> e != values[0])) {
      signs.add(Words.number(extreme) + " were more than 95% sure to get one of the treatments");
    }
    if (diagnostics.clipped() > 0) {
      signs.add(
          Words.number(diagnostics.clipped()) + " had their propensity clipped to 0.01 or 0.99");
    }
    if (!signs.isEmpty()) {
      boolean inSample = diagnostics.lasso() != null && !options.get(MethodOptions.CROSS_FIT);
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

  private void warnOfImbalance(PropensitySummary diagnostics) {
    double chance = CLEAR_Z * 2 / Math.sqrt(diagnostics.effectiveSize());
    List<String> unbalanced =
        diagnostics.balance().stream()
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
