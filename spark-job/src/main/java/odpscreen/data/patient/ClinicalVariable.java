package odpscreen.data.patient;

import java.util.List;

/**
 * A clinical column that is tested as a biomarker, or one level of it against the rest.
 *
 * @param level empty for a number
 * @param values each analysed patient's number, or 1 for the level and 0 for the others; NaN where
 *     missing
 * @param covariates the indices of the covariates that this column makes, if it is one too
 */
public record ClinicalVariable(
    String column, String level, double[] values, List<Integer> covariates) {
  /** As in "age" or "smoking = never". */
  public String label() {
    return level.isEmpty() ? column : column + " = " + level;
  }
}
