package odpscreen.data.rule;

import java.util.List;
import odpscreen.base.choice.Choice;

/**
 * A biomarker of the rule that the new patients lack. It counts as its mean.
 *
 * @param term its place in the rule
 * @param share of the sum of the weights' sizes
 */
public record Absence(int term, String name, double share, Reason reason) {

  /** Why it could not be used. */
  public enum Reason implements Choice {
    NOT_IN_INPUT("not in the input"),
    NO_VALUES("has no value"),
    NO_SPREAD("constant, or with too few values to standardise"),
    OTHER_ALLELES("has other alleles"),
    REPEATED_NAME("its name is on more or fewer rows than in training"),
    HAPLOID_CALLS("its haploid calls can't be aligned; train and predict with --haploid diploid");

    private final String wording;

    Reason(String wording) {
      this.wording = wording;
    }

    public String wording() {
      return wording;
    }
  }

  public static double shareOf(List<Absence> absences) {
    return absences.stream().mapToDouble(Absence::share).sum();
  }

  /** With room for the rounding of a sum of shares. */
  public static boolean exceeds(double share, double allowed) {
    return share > allowed + 1e-6;
  }
}
