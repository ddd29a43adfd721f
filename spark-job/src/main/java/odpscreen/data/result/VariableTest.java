package odpscreen.data.result;

import odpscreen.base.numeric.Normal;
import odpscreen.data.patient.ClinicalVariable;
import odpscreen.data.tile.Status;

/**
 * A clinical variable, tested as a biomarker. Its numbers are NaN unless the status is {@code OK}.
 *
 * @param q Benjamini and Hochberg's, among the clinical variables
 */
public record VariableTest(
    ClinicalVariable variable, Status status, double z, double q, UsualEstimate estimate) {
  public double p() {
    return Normal.twoSidedP(z);
  }

  public VariableTest withQ(double other) {
    return new VariableTest(variable, status, z, other, estimate);
  }
}
