package odpscreen.stats.model;

import odpscreen.base.choice.Choice;

/**
 * What a report needs to know of a family, to word and draw its results.
 *
 * @param model the model's usual name, such as "logistic regression"
 * @param measure the usual name of a treatment's effect, such as "odds ratio"
 * @param ratio whether that effect is the exponential of a difference in the linear predictor
 */
public record OutcomeTraits(String model, String measure, boolean ratio, Plot plot) {
  /** How one arm's outcomes are summarised. */
  public enum Plot implements Choice {
    PROPORTION,
    MEAN,
    SURVIVAL_CURVE,
    /** Events for each unit of exposure. */
    RATE,
    /** The share of the patients at each of the ordered levels. */
    LEVELS,
    /** The cumulative incidence, with the horizon marked. */
    INCIDENCE_CURVE,
    /** The share that is free of the event, with the area up to the horizon. */
    AREA_UNDER_CURVE;

    /** Whether it is drawn against time. */
    public boolean isCurve() {
      return this == SURVIVAL_CURVE || this == INCIDENCE_CURVE || this == AREA_UNDER_CURVE;
    }
  }

  /** The effect of a treatment that does nothing. */
  public double noEffect() {
    return ratio ? 1 : 0;
  }
}
