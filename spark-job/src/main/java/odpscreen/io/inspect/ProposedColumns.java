package odpscreen.io.inspect;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.numeric.Vectors;
import odpscreen.data.patient.PatientLink;
import odpscreen.data.survey.ClinicalValues;
import odpscreen.io.clinical.ClinicalColumn;
import odpscreen.io.clinical.ClinicalTable;
import odpscreen.io.clinical.DateColumn;
import odpscreen.io.clinical.Level;
import odpscreen.io.clinical.TimeUnits;

/**
 * The arm and the outcome that an inspection proposes, as far as the checks of the samples need
 * them. They need no word on which arm is treated, or which value is the event.
 */
record ProposedColumns(ClinicalTable table, List<PatientLink> patients, Proposal proposal) {
  private static final Map<String, String> ROLES =
      Map.of(
          "--treatment",
          "the arm",
          "--outcome",
          "the outcome",
          "--event",
          "the outcome",
          "--time",
          "the time");

  /** The columns that no biomarker should copy. Words count by their alphabetical order. */
  List<ClinicalValues> values() {
    return ROLES.keySet().stream()
        .sorted()
        .flatMap(
            flag ->
                columns(flag).stream()
                    .map(
                        column ->
                            new ClinicalValues(ROLES.getOrDefault(flag, flag), numbers(column))))
        .toList();
  }

  /** Warns of times in two units, and says whether there were times to look at. */
  boolean warnOfTimeUnits(Warnings warnings) {
    List<ClinicalColumn> ends = columns("--time");
    List<ClinicalColumn> events = columns("--event");
    if (ends.isEmpty() || events.isEmpty() || DateColumn.holdsDates(ends.get(0))) {
      return false;
    }
    double[] times = Vectors.filled(patients.size(), Double.NaN);
    for (ClinicalColumn end : ends) {
      double[] own = numbers(end);
      Arrays.setAll(times, i -> Double.isNaN(times[i]) ? own[i] : times[i]);
    }
    ClinicalColumn event = events.get(0);
    double[] endings =
        Arrays.stream(event.codes(event.levels())).mapToDouble(code -> code == 0 ? 0 : 1).toArray();
    new TimeUnits(table, rows(), times, endings, new int[times.length])
        .warn(patients, ends.get(0).name(), warnings);
    return true;
  }

  private List<ClinicalColumn> columns(String flag) {
    return proposal.flags().stream()
        .filter(pair -> pair.get(0).equals(flag) && table.columns().contains(pair.get(1)))
        .map(pair -> ClinicalColumn.named(table, flag, pair.get(1)).over(rows()))
        .toList();
  }

  private int[] rows() {
    return patients.stream().mapToInt(PatientLink::clinicalRow).toArray();
  }

  private static double[] numbers(ClinicalColumn column) {
    List<Level> levels = column.levels();
    boolean words = column.kind() == ClinicalColumn.Kind.TEXT;
    return Arrays.stream(column.codes(levels))
        .mapToDouble(code -> code < 0 ? Double.NaN : words ? code : levels.get(code).number())
        .toArray();
  }
}
