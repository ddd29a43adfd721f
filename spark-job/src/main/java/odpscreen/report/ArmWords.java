package odpscreen.report;

import odpscreen.base.choice.Better;
import odpscreen.base.option.RuleOptions;
import odpscreen.base.text.Words;
import odpscreen.data.meta.CohortDesign;
import odpscreen.data.result.Result;
import org.jspecify.annotations.Nullable;

/**
 * Says which way the arms differ. Only the user knows which outcome is the good one, so without
 * {@code --better} no word takes a side: it is always the treated arm that gives more or less.
 *
 * @param better null where the user did not say
 */
public record ArmWords(Wording wording, @Nullable Better better) {
  public static ArmWords of(Result result) {
    return new ArmWords(Wording.of(result.cohort()), result.options().find(RuleOptions.BETTER));
  }

  public static ArmWords of(CohortDesign design) {
    return new ArmWords(new Wording(design.type(), design.names()), design.better());
  }

  /**
   * The better arm, where treatment adds this much to the linear predictor; null where that is
   * unknown.
   */
  public @Nullable String favoured(double effect) {
    return better == null || !(Math.abs(effect) > 0)
        ? null
        : wording.arm(effect * better.sign(wording.type()) > 0);
  }

  /** What treatment gives where it adds this much to the linear predictor, as in "lower cd4". */
  private String outcome(double effect) {
    return wording.good(effect * wording.type().direction() > 0 ? Better.HIGHER : Better.LOWER);
  }

  /**
   * Compares the arms in a clause, as in "drug gives lower cd4 than placebo" or "drug is the better
   * arm".
   */
  public String comparison(double effect) {
    String arm = favoured(effect);
    return arm == null
        ? "%s gives %s than %s".formatted(wording.arm(true), outcome(effect), wording.arm(false))
        : arm + " is the better arm";
  }

  /** Completes "As the biomarker rises," for an interaction of this sign. */
  public String trend(double effect) {
    String arm = favoured(effect);
    return arm == null
        ? "%s gives %s, relative to %s"
            .formatted(wording.arm(true), outcome(effect), wording.arm(false))
        : "the comparison moves in favour of " + arm;
  }

  /** Says how to read an effect on the same side of none as this one, in a clause. */
  public String key(double effect) {
    return "%s %d means that as the biomarker rises, %s"
        .formatted(
            effect < 0 ? "below" : "above",
            wording.traits().ratio() ? 1 : 0,
            trend(effect < 0 ? -1 : 1));
  }

  /**
   * Compares the arms in two groups, in a sentence.
   *
   * @param first names the group in which the arms clearly differ, as in "carriers"
   * @param firstEffect the sign of the treatment's effect there
   * @param secondEffect its sign in the other group: the opposite, or 0 where its interval holds no
   *     effect
   */
  public String inGroups(String first, int firstEffect, String second, int secondEffect) {
    if (better == null) {
      return "Among %s, %s; among %s, %s."
          .formatted(
              first,
              comparison(firstEffect),
              second,
              secondEffect == 0 ? "no difference is clear" : outcome(secondEffect));
    }
    return "%s do better on %s%s."
        .formatted(
            Words.capitalised(first),
            favoured(firstEffect),
            secondEffect == 0
                ? "; for " + second + ", no difference is clear"
                : ", and " + second + " on " + favoured(secondEffect));
  }

  /** As {@link #inGroups}, where the arms differ the same way in both, and more so in the first. */
  public String inBothGroups(String first, String second, int effect) {
    return "Among %s and %s alike, %s, but by more among %s."
        .formatted(first, second, comparison(effect), first);
  }
}
