package odpscreen.io.clinical;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import odpscreen.base.choice.OutcomeType;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.text.Shell;
import odpscreen.base.text.Words;
import odpscreen.data.patient.PatientLink;
import odpscreen.data.patient.Patients;

/** Says where a study's design breaks what the tests assume. */
final class DesignWarnings {
  private static final int SHOWN = 3;

  private final Patients patients;
  private final List<PatientLink> analysed;
  private final Warnings warnings;

  DesignWarnings(Patients patients, List<PatientLink> analysed, Warnings warnings) {
    this.patients = patients;
    this.analysed = analysed;
    this.warnings = warnings;
  }

  /** Warns of a column which shows that the rows were not given their treatment one by one. */
  void ofGroups(List<ClinicalColumn> columns, ClinicalColumn treatment) {
    int[] rows = analysed.stream().mapToInt(PatientLink::clinicalRow).toArray();
    List<OneArmColumn> found = OneArmColumn.among(columns, treatment, rows, patients);
    Optional<OneArmColumn> person = found.stream().filter(OneArmColumn::person).findFirst();
    person.ifPresent(this::ofPersons);
    // Whatever describes a person is the same in all their samples, and needs no word of its own.
    int explained = person.map(OneArmColumn::repeats).orElse(0);
    List<OneArmColumn> wards =
        found.stream()
            .filter(column -> !column.person())
            .filter(column -> person.isEmpty() || column.repeats() - explained >= column.values())
            .toList();
    if (!wards.isEmpty()) {
      ofWards(wards);
    }
  }

  private void ofPersons(OneArmColumn column) {
    warnings.add(
        DiagnosticCode.SAMPLES_OF_ONE_PERSON,
        List.of(column.name()),
        "Column %s seems to name the person: %s have only %s there, and those that share one agree in arm and outcome. Each is counted as a patient, so noise can be confirmed and a rule validated. To count each person once, add %s."
            .formatted(
                Words.quote(column.name()),
                Words.count(column.rows(), "sample"),
                Words.count(column.values(), "value"),
                onceEach(column)));
  }

  private void ofWards(List<OneArmColumn> columns) {
    OneArmColumn first = columns.get(0);
    List<String> others = columns.stream().skip(1).map(OneArmColumn::name).toList();
    warnings.add(
        DiagnosticCode.TREATED_IN_GROUPS,
        columns.stream().map(OneArmColumn::name).toList(),
        "Treatment seems to go by column %s%s: %s share its %s, and each value has one arm only. The p-values assume that patients were randomised singly, so noise can be confirmed and a rule validated. If whole wards, clinics or cages were given a treatment, analyse one row for each, with its mean outcome and biomarkers. If the column names the person, add %s. If it only describes the treatment, all is well."
            .formatted(
                Words.quote(first.name()),
                others.isEmpty() ? "" : " (and by " + Words.some(others, SHOWN) + ")",
                Words.count(first.rows(), "patient"),
                Words.count(first.values(), "value"),
                onceEach(first)));
  }

  private static String onceEach(OneArmColumn column) {
    return "--patient " + Shell.quote(column.name()) + " --repeated-samples first";
  }

  /**
   * Warns of outcomes far beyond the rest. Only numbers can have any: a Cox model sees no more than
   * the order of the times.
   */
  void ofOutliers(String column) {
    if (!patients.outcome().type().isRead(OutcomeType.Reading.NUMBER)) {
      return;
    }
    Outliers outliers = Outliers.of(patients);
    List<String> ids =
        Arrays.stream(outliers.patients()).mapToObj(i -> analysed.get(i).id()).toList();
    if (ids.isEmpty()) {
      return;
    }
    // The report hides ids only in a warning that quotes no column of the model.
    warnings.add(
        DiagnosticCode.OUTLYING_OUTCOME,
        ids,
        "The outcome in column %s lies far beyond the rest for %s %s%s. One such value can decide a result or hide one. If it is a slip, correct it or write NA; if it is real, analyse the outcome's logarithm or its ranks."
            .formatted(
                Words.printable(column),
                ids.size() == 1 ? "patient" : "patients",
                Words.some(ids, 5),
                Double.isFinite(outliers.deviations())
                    ? ", by at least "
                        + Words.number((long) outliers.deviations())
                        + " standard deviations"
                    : ""));
  }
}
