package odpscreen.io.clinical;

import java.util.Arrays;
import java.util.List;
import odpscreen.base.choice.PropensitySource;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Options;
import odpscreen.base.text.Words;
import odpscreen.data.patient.Cohort;
import odpscreen.data.patient.PatientLink;
import odpscreen.data.patient.Patients;
import odpscreen.data.patient.PropensityColumns;

/** Reads the clinical columns that {@code --propensity} and {@code --folds-column} name. */
public final class PropensityReader {
  private static final int MAX_FOLDS = 100;

  private PropensityReader() {}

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
            : folds(
                ClinicalColumn.named(clinical, "--folds-column", folds).over(rows),
                cohort.patients()));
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

  /** Each level of the column is a fold. */
  private static int[] folds(ClinicalColumn column, Patients patients) {
    List<Level> levels = column.levels();
    int[] of = column.codes(levels);
    for (int i = 0; i < of.length; i++) {
      if (of[i] < 0) {
        throw column.fault(
            i, "is no fold. Give every analysed patient one, or leave --folds-column out.");
      }
    }
    if (levels.size() < 2 || levels.size() > MAX_FOLDS) {
      throw column.fault(
          "it makes %s, and --folds-column needs from 2 to %s."
              .formatted(Words.count(levels.size(), "fold"), MAX_FOLDS));
    }
    for (int[] arm : List.of(patients.arm(true), patients.arm(false))) {
      int first = of[arm[0]];
      if (Arrays.stream(arm).allMatch(patient -> of[patient] == first)) {
        throw column.fault(
            "fold "
                + Words.quote(levels.get(first).name())
                + " holds the whole of one arm, so nothing can be fitted without it. Spread each arm over the folds.");
      }
    }
    return of;
  }
}
