package odpscreen.report;

import odpscreen.base.choice.Choice;
import odpscreen.base.choice.Loss;
import odpscreen.base.choice.OutcomeType;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Options;
import odpscreen.data.result.Result;
import odpscreen.stats.model.OutcomeFamily;
import odpscreen.stats.model.OutcomeTraits;

/**
 * The scale on which a coefficient β is shown. The arms' multipliers differ by 2, so 2β is the
 * change in the treatment's effect; its exponential is a ratio of odds or hazard ratios only with
 * main effects under the weighting loss.
 */
public record EffectScale(Kind kind, String title) {
  public enum Kind implements Choice {
    COEFFICIENT,
    DIFFERENCE,
    RATIO
  }

  public static EffectScale of(Result result) {
    return of(result.cohort().patients().outcome().type(), result.options());
  }

  public static EffectScale of(OutcomeType type, Options options) {
    OutcomeTraits traits = OutcomeFamily.of(type).traits();
    if (!traits.ratio()) {
      return new EffectScale(Kind.DIFFERENCE, "Change in mean " + traits.measure());
    }
    return MethodOptions.hasMainEffects(options)
            && options.get(MethodOptions.LOSS) == Loss.WEIGHTING
        ? new EffectScale(Kind.RATIO, "Ratio of " + traits.measure() + "s")
        : new EffectScale(Kind.COEFFICIENT, "Interaction coefficient");
  }

  /**
   * Names the unit of a biomarker that an effect is for, such as "standard deviation" or "allele".
   */
  public static String unit(Result result) {
    if (!result.options().get(MethodOptions.NO_SCALE)) {
      return "standard deviation";
    }
    return switch (result.options().get(MethodOptions.TRANSFORM)) {
      case NONE -> result.values().genotypes() ? "allele" : "unit";
      case LOG2, LOG_CPM -> "log2 unit";
      case RANK_NORMAL -> "normal-score unit";
    };
  }

  public double show(double beta) {
    return switch (kind) {
      case COEFFICIENT -> beta;
      case DIFFERENCE -> 2 * beta;
      case RATIO -> Math.exp(2 * beta);
    };
  }
}
