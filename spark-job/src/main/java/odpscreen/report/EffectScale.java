package odpscreen.report;

import odpscreen.base.choice.Loss;
import odpscreen.base.choice.OutcomeType;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Options;
import odpscreen.data.result.Screening;

/**
 * The scale on which a coefficient β is shown. The arms' multipliers differ by 2, so 2β is the
 * change in the treatment's effect; its exponential is a ratio of odds or hazard ratios only with
 * main effects under the weighting loss.
 */
enum EffectScale {
  COEFFICIENT("Interaction coefficient"),
  MEAN_DIFFERENCE("Change in mean difference"),
  ODDS_RATIOS("Ratio of odds ratios"),
  HAZARD_RATIOS("Ratio of hazard ratios");

  private final String title;

  EffectScale(String title) {
    this.title = title;
  }

  static EffectScale of(Screening screening) {
    return of(screening.cohort().patients().outcome().type(), screening.options());
  }

  static EffectScale of(OutcomeType type, Options options) {
    boolean ratio =
        options.get(MethodOptions.MAIN_EFFECTS)
            && options.get(MethodOptions.LOSS) == Loss.WEIGHTING;
    return switch (type) {
      case CONTINUOUS -> MEAN_DIFFERENCE;
      case BINARY -> ratio ? ODDS_RATIOS : COEFFICIENT;
      case SURVIVAL -> ratio ? HAZARD_RATIOS : COEFFICIENT;
    };
  }

  /** What an effect is "per": "standard deviation", "allele", "log2 unit". */
  static String unit(Screening screening) {
    if (!screening.options().get(MethodOptions.NO_SCALE)) {
      return "standard deviation";
    }
    return switch (screening.options().get(MethodOptions.TRANSFORM)) {
      case NONE -> screening.genotypes() ? "allele" : "unit";
      case LOG2, LOG_CPM -> "log2 unit";
      case RANK_NORMAL -> "normal-score unit";
    };
  }

  String title() {
    return title;
  }

  double show(double beta) {
    return switch (this) {
      case COEFFICIENT -> beta;
      case MEAN_DIFFERENCE -> 2 * beta;
      case ODDS_RATIOS, HAZARD_RATIOS -> Math.exp(2 * beta);
    };
  }
}
