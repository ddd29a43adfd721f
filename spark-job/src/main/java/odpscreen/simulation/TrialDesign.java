package odpscreen.simulation;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import odpscreen.base.choice.OutcomeType;
import odpscreen.base.numeric.Vectors;
import odpscreen.base.option.Options;
import odpscreen.base.option.SimulationOptions;
import odpscreen.base.text.Words;
import odpscreen.stats.model.LatentOutcome;
import org.apache.commons.math3.analysis.solvers.BisectionSolver;
import org.jspecify.annotations.Nullable;

/**
 * A study to simulate. With x the biomarkers in standard deviations and T = ±1, the outcome follows
 *
 * <pre>u = Σ γ_k (x_k + x_k²) + Σ α_k x_k + T (τ + Σ β_k x_k + 0.1 (z₁ + z₂)) + N(0, noise²)</pre>
 *
 * @param treatmentEffect τ
 * @param outlier the first patient's noise, in its standard deviations; null to draw it
 */
public record TrialDesign(
    OutcomeType outcomeType,
    int patients,
    Effects effects,
    double treatmentEffect,
    Arm treated,
    Arm control,
    @Nullable Double outlier,
    Panel panel,
    Assignment assignment)
    implements Serializable {
  /**
   * The biomarkers.
   *
   * @param blockSize 0 for a correlation of ρ^distance; else ρ within blocks of this size, and 0
   *     between
   * @param covariateShare the share that correlate 0.8 with z₁
   * @param variantFrequency 0 for normal values; else the share of patients who have a 1, not a 0
   * @param skew 0 for normal values; else the standard deviation of their logs
   */
  public record Panel(
      int biomarkers,
      double correlation,
      int blockSize,
      double covariateShare,
      double variantFrequency,
      double skew)
      implements Serializable {
    double mean() {
      return skew > 0 ? StrictMath.exp(skew * skew / 2) : variantFrequency;
    }

    double deviation() {
      if (skew > 0) {
        return mean() * Math.sqrt(StrictMath.expm1(skew * skew));
      }
      return variantFrequency == 0 ? 1 : Math.sqrt(variantFrequency * (1 - variantFrequency));
    }
  }

  /**
   * What one arm's outcomes have of their own.
   *
   * @param hazardRatio a further factor on the hazard
   * @param responseRate null where a response is u above 0; else the threshold is moved to give it
   */
  public record Arm(double noise, double hazardRatio, @Nullable Double responseRate)
      implements Serializable {
    /**
     * The latent outcome for each centre, with the threshold at which patients with these centres
     * have the response rate.
     */
    DoubleFunction<LatentOutcome> latent(double[] centres) {
      double threshold = responseRate == null ? 0 : threshold(centres, responseRate);
      return centre -> new LatentOutcome(centre, noise, hazardRatio, threshold);
    }

    private double threshold(double[] centres, double rate) {
      double range = Vectors.maxAbs(centres, centres.length) + 10 * noise + 1;
      return new BisectionSolver()
          .solve(
              Integer.MAX_VALUE,
              level ->
                  Arrays.stream(centres)
                          .map(
                              centre ->
                                  new LatentOutcome(centre, noise, hazardRatio, level)
                                      .probabilityAbove(level))
                          .sum()
                      - rate * centres.length,
              -range,
              range);
    }
  }

  /** logit P(treated) = logit(treatedShare) + confounding × (0.2 x₁ + 0.1 x₂ + 0.1 z₁). */
  public record Assignment(double treatedShare, double confounding) implements Serializable {}

  public static TrialDesign of(Options options) {
    return new TrialDesign(
        options.get(SimulationOptions.OUTCOME_TYPE),
        options.get(SimulationOptions.PATIENTS),
        Effects.of(options),
        options.get(SimulationOptions.TREATMENT_EFFECT),
        new Arm(
            SimulationOptions.noise(options, SimulationOptions.TREATED_NOISE),
            options.get(SimulationOptions.HAZARD_RATIO),
            options.find(SimulationOptions.TREATED_RESPONSE)),
        new Arm(
            SimulationOptions.noise(options, SimulationOptions.CONTROL_NOISE),
            1,
            options.find(SimulationOptions.CONTROL_RESPONSE)),
        options.find(SimulationOptions.OUTLIER),
        new Panel(
            options.get(SimulationOptions.BIOMARKERS),
            options.get(SimulationOptions.CORRELATION),
            options.get(SimulationOptions.BLOCK_SIZE),
            options.get(SimulationOptions.COVARIATE_SHARE),
            options.get(SimulationOptions.VARIANT_FREQUENCY),
            options.get(SimulationOptions.SKEW)),
        new Assignment(
            options.get(SimulationOptions.TREATED_SHARE),
            options.get(SimulationOptions.CONFOUNDING)));
  }

  public int biomarkers() {
    return panel.biomarkers;
  }

  /** In words, a label and a value each. */
  public Map<String, String> describe() {
    Map<String, String> words = new LinkedHashMap<>();
    words.put("Outcome", outcomeType.spelling());
    words.put("Patients", Words.number(patients));
    words.put(
        "Biomarkers",
        Words.number(biomarkers())
            + (panel.skew == 0 ? "" : " log-normal, their logs with deviation " + plain(panel.skew))
            + (panel.variantFrequency == 0
                ? ""
                : " 0/1 variants, each in "
                    + Words.percent(panel.variantFrequency)
                    + " of patients"));
    Integer predictive = effects.predictive();
    if (predictive == null) {
      words.put("Null share", Words.percent(effects.nullShare()));
    } else {
      words.put("Predictive", Words.number(predictive));
    }
    words.put("Effect size", effects.describeSize());
    if (effects.prognostic() > 0) {
      words.put("Prognostic", effects.describePrognostic());
    }
    words.put(
        "Noise",
        "standard deviation "
            + plain(treated.noise)
            + (treated.noise == control.noise
                ? ""
                : " in the treated, and " + plain(control.noise) + " in the controls")
            + (outlier == null ? "" : "; one patient lies " + plain(outlier) + " of them out"));
    words.put(
        "Correlation",
        plain(panel.correlation)
            + (panel.blockSize == 0
                ? " between neighbours"
                : " within blocks of " + Words.number(panel.blockSize))
            + (panel.covariateShare == 0
                ? ""
                : "; " + Words.percent(panel.covariateShare) + " of biomarkers follow z1"));
    words.put(
        "Treatment",
        assignment.confounding == 0
            ? "randomised, " + Words.percent(assignment.treatedShare) + " treated"
            : "confounding "
                + plain(assignment.confounding)
                + " times the paper's, about "
                + Words.percent(assignment.treatedShare)
                + " treated");
    List<String> rates = new ArrayList<>();
    if (treated.responseRate != null) {
      rates.add(Words.percent(treated.responseRate) + " of the treated");
    }
    if (control.responseRate != null) {
      rates.add(Words.percent(control.responseRate) + " of the controls");
    }
    if (rates.isEmpty()) {
      words.put("Treatment effect", plain(treatmentEffect));
    } else {
      words.put("Responders", String.join(", and ", rates));
    }
    if (treated.hazardRatio != 1) {
      words.put("Hazard ratio", plain(treated.hazardRatio));
    }
    return words;
  }

  static String plain(double value) {
    return java.math.BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
