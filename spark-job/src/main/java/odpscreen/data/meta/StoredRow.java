package odpscreen.data.meta;

import odpscreen.data.result.UsualEstimate;
import odpscreen.data.rule.Label;

/**
 * A biomarker's row in a finished screen. Its numbers are NaN where it was not tested.
 *
 * @param label its name, with its alleles if it is a variant
 * @param gene empty where no annotation gives one
 */
public record StoredRow(
    Label label,
    String gene,
    double z,
    double zLinear,
    double zPrognostic,
    double information,
    double sd,
    UsualEstimate estimate,
    double p,
    double priority,
    double q,
    double qCandidate,
    boolean finding) {
  public String name() {
    return label.name();
  }
}
