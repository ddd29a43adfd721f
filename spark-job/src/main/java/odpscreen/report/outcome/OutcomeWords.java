package odpscreen.report.outcome;

import odpscreen.base.choice.OutcomeType;
import odpscreen.base.text.Words;

/**
 * Every phrase that depends on the kind of outcome. In each, the report puts the outcome's name for
 * %1$s, the time or exposure for %2$s, and the horizon for %3$s.
 *
 * @param named the outcome in a sentence
 * @param higher what it is to have more of the outcome
 * @param average the mean in which a rule's gain is counted
 * @param unit of that mean; "proportion" is shown in percentage points
 * @param rising what a rise in the linear predictor means, with no names
 * @param counted the unit of the count that limits a model, with %s for its plural's s
 * @param coding for a methods paragraph, what is estimated before any biomarker is fitted; may be
 *     empty
 */
public record OutcomeWords(
    String named,
    String higher,
    String lower,
    String average,
    String unit,
    String rising,
    String counted,
    String coding) {
  public static final String PROPORTION = "proportion";

  private static final String MEAN_TIME = "the mean time free of %1$s (%2$s, up to %3$s)";

  private static final String PSEUDO_VALUES =
      "Each patient's pseudo-value was derived from the Aalen-Johansen estimate in their arm, by the infinitesimal jackknife.";
  private static final String ONCE =
      " estimated once, by maximum likelihood in the model with no biomarker, and then held fixed.";

  public static OutcomeWords of(OutcomeType type) {
    return switch (type) {
      case BINARY ->
          new OutcomeWords(
              "the binary outcome %1$s",
              "more patients with %1$s",
              "fewer patients with %1$s",
              "the share of patients with %1$s",
              PROPORTION,
              "a greater chance of the positive outcome",
              "patient%s with the rarer outcome",
              "");
      case CONTINUOUS ->
          new OutcomeWords(
              "the continuous outcome %1$s",
              "higher %1$s",
              "lower %1$s",
              "the mean of %1$s",
              "%1$s",
              "a higher outcome",
              "patient%s",
              "");
      case SURVIVAL ->
          new OutcomeWords(
              "the time to %1$s",
              "a longer time to %1$s",
              "a shorter time to %1$s",
              MEAN_TIME,
              "%2$s",
              "an earlier event",
              "event%s",
              "");
      case COUNT ->
          new OutcomeWords(
              "the count of %1$s for each %2$s",
              "a higher rate of %1$s",
              "a lower rate of %1$s",
              "the rate of %1$s for each %2$s",
              "%1$s for each %2$s",
              "more events",
              "patient%s with any event",
              "The negative binomial's size was" + ONCE);
      case ORDINAL ->
          new OutcomeWords(
              "the ordered levels of %1$s",
              "higher %1$s",
              "lower %1$s",
              "the mean rank of %1$s (from 0 to 1)",
              "mean rank",
              "a higher level",
              "patient%s outside the commonest level",
              "The distances between the cut points were" + ONCE);
      case RISK ->
          new OutcomeWords(
              "the risk of %1$s (%2$s, by %3$s)",
              "a higher risk of %1$s",
              "a lower risk of %1$s",
              "the risk of %1$s (%2$s, by %3$s)",
              PROPORTION,
              "a greater risk of the event",
              "patient%s",
              PSEUDO_VALUES);
      case MEAN_TIME ->
          new OutcomeWords(
              MEAN_TIME,
              "a longer time free of %1$s",
              "a shorter time free of %1$s",
              MEAN_TIME,
              "%2$s",
              "a longer time free of the event",
              "patient%s",
              PSEUDO_VALUES);
    };
  }

  /** Words a family's limiting count, as in "12 events". */
  public String counted(int count) {
    return Words.number(count) + " " + counted.formatted(count == 1 ? "" : "s");
  }
}
