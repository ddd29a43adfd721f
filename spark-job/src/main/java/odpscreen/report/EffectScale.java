package odpscreen.report;

import odpscreen.base.option.MethodOptions;
import odpscreen.data.result.Result;
import odpscreen.data.result.UsualEstimate;
import odpscreen.stats.model.OutcomeTraits;

/**
 * How the usual model's effect is shown: as a ratio of the treatment's ratios, or as a change in
 * its difference.
 *
 * @param name such as "ratio of odds ratios"
 */
public record EffectScale(boolean ratio, String name) {
  public static EffectScale of(Result result) {
    OutcomeTraits traits = Wording.of(result.cohort()).traits();
    String measure = FindingWords.measure(traits);
    return new EffectScale(
        traits.ratio(), traits.ratio() ? "ratio of " + measure + "s" : "change in " + measure);
  }

  public double show(double effect) {
    return ratio ? Math.exp(effect) : effect;
  }

  /** Names the unit of a biomarker that its effect is for. */
  public static String unit(UsualEstimate estimate, boolean genotypes) {
    if (!estimate.perUnit()) {
      return "SD";
    }
    return genotypes ? "allele" : "unit";
  }

  /** Names the unit that the ODP's coefficient β is for, such as "standard deviation". */
  public static String unitOfBeta(Result result) {
    if (!result.options().get(MethodOptions.NO_SCALE)) {
      return "standard deviation";
    }
    return switch (result.options().get(MethodOptions.TRANSFORM)) {
      case NONE -> result.values().genotypes() ? "allele" : "unit";
      case LOG2, LOG_CPM -> "log2 unit";
      case RANK_NORMAL -> "normal-score unit";
    };
  }
}
