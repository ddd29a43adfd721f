package odpscreen.report;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import odpscreen.base.choice.OutcomeType;
import odpscreen.base.text.Words;
import odpscreen.data.patient.Cohort;
import odpscreen.data.tile.Status;
import odpscreen.stats.model.OutcomeFamily;
import odpscreen.stats.model.OutcomeTraits;

/** A study in its user's own words, shared by the page and the terminal. */
record Wording(OutcomeType type, Cohort.Names names) {
  /** Levels that say nothing without their column's name. */
  private static final Pattern BARE_LEVEL =
      Pattern.compile("(?i)[-+]?[\\d.,]+|yes|no|true|false|.?");

  OutcomeTraits traits() {
    return OutcomeFamily.of(type).traits();
  }

  static Wording of(Cohort cohort) {
    return new Wording(cohort.patients().outcome().type(), cohort.names());
  }

  /** "tamoxifen", or "rchop = 1". */
  String arm(boolean treated) {
    String level = treated ? names.treated() : names.control();
    boolean bare =
        BARE_LEVEL.matcher(names.treated()).matches()
            || BARE_LEVEL.matcher(names.control()).matches();
    return bare ? names.treatment() + " = " + level : level;
  }

  /** "relapse = 1", or a continuous outcome's column. */
  String outcome() {
    return traits().plot() == OutcomeTraits.Plot.MEAN
        ? names.outcome()
        : names.outcome() + " = " + names.positive();
  }

  /**
   * The arm that gains as the biomarker rises: in time free of the event, in the share with the
   * binary outcome, or in the mean. Only the user knows whether the last two are good.
   */
  String gainingArm(double beta) {
    return beta == 0 ? "neither" : arm((beta > 0) == (type.direction() > 0));
  }

  /** What {@link #gainingArm} gains. */
  String gain() {
    return switch (traits().plot()) {
      case PROPORTION -> "more " + outcome();
      case MEAN -> "higher " + outcome();
      case SURVIVAL_CURVE -> "a longer time to the event";
    };
  }

  static String status(Status status) {
    return switch (status) {
      case OK -> "fitted";
      case TOO_MANY_MISSING -> "with too many missing values";
      case CONSTANT -> "constant";
      case LOW_ALLELE_COUNT -> "with too rare an allele";
      case UNBOUNDED -> "with no finite estimate";
      case SINGULAR -> "collinear with the model";
      case NOT_CONVERGED -> "not converged";
      case NOT_A_BIOMARKER -> "totals, decoys or controls";
    };
  }

  /** Why patients were left out, to follow their number. */
  static String reason(String code) {
    return switch (code) {
      case "not_in_clinical" -> "with no clinical data";
      case "not_in_biomarkers" -> "with no biomarker data";
      case "missing_treatment" -> "with no treatment recorded";
      case "missing_outcome" -> "with no outcome";
      case "missing_covariate" -> "with a missing covariate";
      case "missing_stratum" -> "with no stratum recorded";
      case "one_arm_stratum" -> "in a stratum with one arm";
      case "not_chosen" -> "not chosen by --where";
      case "other_arm" -> "in another arm";
      default -> "set aside: " + code.replace('_', ' ');
    };
  }

  /** "5 with no outcome, 2 in another arm". */
  static String exclusions(Cohort cohort) {
    return cohort.exclusionsByReason().entrySet().stream()
        .map(entry -> Words.number(entry.getValue()) + " " + reason(entry.getKey()))
        .collect(Collectors.joining(", "));
  }
}
