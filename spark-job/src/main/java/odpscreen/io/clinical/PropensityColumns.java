package odpscreen.io.clinical;

import java.io.Serializable;
import java.util.Arrays;
import odpscreen.base.choice.PropensitySource;
import odpscreen.base.numeric.Vectors;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Options;
import odpscreen.data.patient.Cohort;
import odpscreen.data.patient.PatientLink;
import odpscreen.stats.propensity.Folds;

/**
 * What the data themselves say of the propensity, for each analysed patient. Either may be empty.
 *
 * @param known the values that stand for a column of propensities
 * @param folds the lasso's folds, from 0
 */
public record PropensityColumns(double[] known, int[] folds) implements Serializable {
  public static PropensityColumns known(double[] values) {
    return new PropensityColumns(values, new int[0]);
  }

  public static PropensityColumns read(Cohort cohort, ClinicalTable clinical, Options options) {
    int[] rows = cohort.analysed().stream().mapToInt(PatientLink::clinicalRow).toArray();
    PropensitySource source = options.get(MethodOptions.PROPENSITY);
    String folds = options.find(MethodOptions.FOLDS_COLUMN);
    return new PropensityColumns(
        source.kind() != PropensitySource.Kind.COLUMN
            ? new double[0]
            : propensities(
                ClinicalColumn.named(clinical, "--propensity", source.column()).over(rows)),
        folds == null
            ? new int[0]
            : Folds.read(
                    ClinicalColumn.named(clinical, "--folds-column", folds).over(rows),
                    cohort.patients().treated())
                .of());
  }

  /** Those of the patients at some places. */
  public PropensityColumns subset(int[] indices) {
    return new PropensityColumns(
        known.length == 0 ? known : Vectors.pick(known, indices),
        folds.length == 0 ? folds : Arrays.stream(indices).map(i -> folds[i]).toArray());
  }

  private static double[] propensities(ClinicalColumn column) {
    double[] values = column.numbers("Every analysed patient needs a propensity.");
    for (int i = 0; i < values.length; i++) {
      if (!(values[i] > 0 && values[i] < 1)) {
        throw column.fault(
            i,
            "is no propensity: each must lie strictly between 0 and 1. Correct it, or leave the patient out.");
      }
    }
    return values;
  }
}
