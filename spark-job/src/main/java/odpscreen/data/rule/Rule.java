package odpscreen.data.rule;

import java.util.List;
import odpscreen.base.choice.Better;
import odpscreen.base.choice.OutcomeType;
import odpscreen.base.option.Options;
import odpscreen.data.patient.Cohort;
import odpscreen.data.tile.GenePanels;
import org.jspecify.annotations.Nullable;

/**
 * A trained rule, as it is saved: all that scores and advises a new patient, and no patient's data.
 *
 * @param names the training's own words for the arms and the outcome
 * @param patients how many it was trained on
 * @param biomarkers how many the training matrix had
 * @param reading the training's values of {@link RuleOptions#READING}
 * @param threshold null where it advises nothing
 * @param panels which of its genes each of the training's panels covers
 * @param notBaseline those of its biomarkers that seem to have been measured after treatment began
 */
public record Rule(
    Cohort.Names names,
    OutcomeType type,
    Better better,
    int patients,
    long biomarkers,
    Options reading,
    Signature signature,
    Validation validation,
    @Nullable Threshold threshold,
    GenePanels panels,
    List<String> notBaseline) {
  /** A rule with no gene panels, and no doubt about its biomarkers. */
  public Rule(
      Cohort.Names names,
      OutcomeType type,
      Better better,
      int patients,
      long biomarkers,
      Options reading,
      Signature signature,
      Validation validation,
      @Nullable Threshold threshold) {
    this(
        names,
        type,
        better,
        patients,
        biomarkers,
        reading,
        signature,
        validation,
        threshold,
        GenePanels.NONE,
        List.of());
  }

  /** The name of the arm that it advises; null for none. */
  public @Nullable String advice(double score) {
    if (threshold == null || Double.isNaN(score)) {
      return null;
    }
    return threshold.advisesTreated(score) ? names.treated() : names.control();
  }

  /** +1 where a higher score speaks for the treated arm, else −1. */
  public int direction() {
    return better.sign(type);
  }
}
