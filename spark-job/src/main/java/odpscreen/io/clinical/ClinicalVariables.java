package odpscreen.io.clinical;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.numeric.Vectors;
import odpscreen.data.patient.ClinicalVariable;

/** Turns a clinical column into the tests that {@code --clinical-biomarkers} asks for. */
final class ClinicalVariables {
  private ClinicalVariables() {}

  /**
   * A number or two levels make one test, and more levels one each. No patient is left out for a
   * missing value.
   *
   * @param column over all the table's rows
   * @param rows those of the analysed patients
   * @param covariates the indices of the covariates that the column makes
   */
  static List<ClinicalVariable> of(
      ClinicalColumn column,
      int[] rows,
      boolean categorical,
      List<Integer> covariates,
      Warnings warnings) {
    int[] known = IntStream.range(0, rows.length).filter(i -> !column.isMissing(rows[i])).toArray();
    ClinicalColumn present = column.over(Arrays.stream(known).map(i -> rows[i]).toArray());
    BiFunction<String, double[], ClinicalVariable> variable =
        (level, own) -> {
          double[] values = Vectors.filled(rows.length, Double.NaN);
          IntStream.range(0, known.length).forEach(i -> values[known[i]] = own[i]);
          return new ClinicalVariable(column.name(), level, values, covariates);
        };
    List<Level> levels = present.levels();
    if (levels.size() < 2) {
      return List.of(variable.apply("", new double[known.length]));
    }
    if (levels.size() > 2 && !categorical && present.kind() != ClinicalColumn.Kind.TEXT) {
      MissingValues.warnOfCodes(present, warnings);
      CovariateColumns.warnOfSiteCodes("Clinical biomarker", present, warnings);
      return List.of(variable.apply("", present.numbers(CovariateColumns.ifLevels(present))));
    }
    CovariateColumns.requireFewLevels("clinical biomarker", present, categorical);
    return levels.stream()
        .skip(levels.size() == 2 ? 1 : 0)
        .map(level -> variable.apply(level.name(), present.indicators(List.of(level))))
        .toList();
  }
}
