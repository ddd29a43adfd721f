package odpscreen.stats.propensity;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import odpscreen.data.patient.Patients;
import odpscreen.data.patient.Propensity;
import odpscreen.data.patient.PropensitySummary;
import odpscreen.data.patient.Weights;
import org.jspecify.annotations.Nullable;

/**
 * Finds each patient's probability of being treated, and measures how well it balances the arms.
 */
public record Propensities(Patients patients, List<String> covariateNames) {
  /** An estimated propensity is clipped to lie this far from 0 and 1. */
  private static final double CLIP = 0.01;

  /** The proportion treated in each patient's stratum, as in a randomised trial. */
  public Propensity randomised() {
    int[] stratum = patients.stratum();
    double[] treated = new double[patients.strata()];
    double[] all = new double[treated.length];
    for (int i = 0; i < stratum.length; i++) {
      treated[stratum[i]] += patients.treated()[i] ? 1 : 0;
      all[stratum[i]]++;
    }
    return known(Arrays.stream(stratum).mapToDouble(s -> treated[s] / all[s]).toArray());
  }

  /** Logistic regression on the covariates, with an intercept for each stratum. */
  public Propensity logistic() {
    return estimated(PropensityFit.unpenalised(patients, i -> true).probabilities(), null);
  }

  /** Takes the values as they are. */
  public Propensity known(double[] values) {
    return summarised(values, 0, null);
  }

  /** Clips the values first. */
  public Propensity estimated(double[] values, PropensitySummary.@Nullable Lasso lasso) {
    int clipped = (int) Arrays.stream(values).filter(e -> e < CLIP || e > 1 - CLIP).count();
    return summarised(
        Arrays.stream(values).map(e -> Math.min(1 - CLIP, Math.max(CLIP, e))).toArray(),
        clipped,
        lasso);
  }

  private Propensity summarised(
      double[] values, int clipped, PropensitySummary.@Nullable Lasso lasso) {
    double[] weight = Weights.inverseProbability(patients.treated(), values);
    List<PropensitySummary.Balance> balance =
        IntStream.range(0, covariateNames.size())
            .mapToObj(column -> balance(column, weight))
            .toList();
    return new Propensity(
        values,
        new PropensitySummary(
            range(values, true),
            range(values, false),
            clipped,
            Weights.effectiveSize(weight),
            balance,
            lasso));
  }

  private IntStream arm(boolean treated) {
    return Arrays.stream(patients.arm(treated));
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
    double pooledSd = Math.sqrt((variance(z, true) + variance(z, false)) / 2);
    double before = mean(z, true, i -> 1) - mean(z, false, i -> 1);
    double after = mean(z, true, i -> weight[i]) - mean(z, false, i -> weight[i]);
    return new PropensitySummary.Balance(
        covariateNames.get(column), before / pooledSd, after / pooledSd);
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
}
