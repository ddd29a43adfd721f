package odpscreen.data.meta;

import odpscreen.data.result.UsualEstimate;
import odpscreen.data.rule.Label;

/**
 * One biomarker over all the cohorts, signed as in the first that has it.
 *
 * @param cohorts how many tested it
 * @param estimate the inverse-variance mean; NaN where the cohorts' effects are on different scales
 * @param i2 the share of the effects' spread that is beyond chance
 * @param discovered whether it is a finding in the first cohort
 * @param pReplication NaN unless it was discovered, and another cohort tested it
 */
public record MetaRow(
    Label label,
    String gene,
    int cohorts,
    double z,
    double zLinear,
    double zPrognostic,
    double p,
    double priority,
    double q,
    UsualEstimate estimate,
    double heterogeneityP,
    double i2,
    boolean discovered,
    double pReplication,
    double qReplication) {
  public String name() {
    return label.name();
  }
}
