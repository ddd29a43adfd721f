package odpscreen.report;

import odpscreen.base.choice.OutcomeType;
import odpscreen.base.option.MethodOptions;
import odpscreen.data.result.Result;
import odpscreen.data.result.UsualEstimate;
import odpscreen.stats.model.OutcomeFamily;
import odpscreen.stats.model.OutcomeTraits;

/**
 * How the usual model's effect is shown: as a ratio of the treatment's ratios, or as a change in
 * its difference.
 *
 * @param name such as "ratio of odds ratios"
 */
public record EffectScale(boolean ratio, String name) {
  public static EffectScale of(Result result) {
    return of(result.cohort().patients().outcome().type());
  }

  public static EffectScale of(OutcomeType type) {
    OutcomeTraits traits = OutcomeFamily.of(type).traits();
    String measure = FindingWords.measure(traits);
    return new EffectScale(
        traits.ratio(), traits.ratio() ? "ratio of " + measure + "s" : "change in " + measure);
  }

  public double show(double effect) {
    return ratio ? Math.exp(effect) : effect;
  }

  /** Writes an estimate with its 95% interval, as in "2.10 (1.20 to 3.68)". */
  public String withInterval(UsualEstimate estimate) {
    return withInterval(show(estimate.effect()), show(estimate.low()), show(estimate.high()));
  }

  /** Writes numbers that are on their scale already. */
  public static String withInterval(double estimate, double low, double high) {
    return Double.isNaN(estimate)
        ? "no estimate"
        : "%s (%s to %s)"
            .formatted(
                Performance.number(estimate), Performance.number(low), Performance.number(high));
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
      case LOG2, LOG2_EXACT, LOG_CPM -> "log2 unit";
      case RANK_NORMAL -> "normal-score unit";
    };
  }
}
