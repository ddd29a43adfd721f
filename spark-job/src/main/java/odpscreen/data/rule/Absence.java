package odpscreen.data.rule;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import java.util.List;
import odpscreen.base.choice.Choice;

/**
 * A biomarker of the rule that the new patients lack, and that counts as its mean. The names of the
 * components after the first are keys of summary.json.
 *
 * @param term its index among the rule's terms
 * @param share its fraction of the sum of the absolute weights
 */
@JsonIgnoreProperties("term")
public record Absence(int term, String name, double share, Reason reason) {

  /** Why a biomarker could not be used. */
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

  /** Compares with a tolerance, since a sum of fractions carries rounding errors. */
  public static boolean exceeds(double share, double allowed) {
    return share > allowed + 1e-6;
  }
}
