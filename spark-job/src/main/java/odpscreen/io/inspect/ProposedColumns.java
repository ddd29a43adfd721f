package odpscreen.io.inspect;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.numeric.Vectors;
import odpscreen.base.option.InputOptions;
import odpscreen.base.option.Options;
import odpscreen.data.patient.PatientLink;
import odpscreen.data.survey.AuditPlan;
import odpscreen.data.survey.ClinicalValues;
import odpscreen.data.survey.RandomisedArms;
import odpscreen.data.survey.SampleCheck;
import odpscreen.data.survey.ValueSurvey;
import odpscreen.io.clinical.ClinicalColumn;
import odpscreen.io.clinical.ClinicalTable;
import odpscreen.io.clinical.DateColumn;
import odpscreen.io.clinical.Level;
import odpscreen.io.clinical.OneArmGroups;
import odpscreen.io.clinical.SexColumn;
import odpscreen.io.clinical.TimeUnits;
import odpscreen.io.open.MatchedInputs;
import odpscreen.io.open.PanelCoverage;

/**
 * The arm and the outcome that an inspection proposes, as far as the checks of the samples need
 * them. They need no word on which arm is treated, or which value is the event.
 */
record ProposedColumns(MatchedInputs study, List<PatientLink> patients, Proposal proposal) {
  private static final Map<String, String> ROLES =
      Map.of(
          "--treatment",
          ClinicalValues.ARM,
          "--outcome",
          "the outcome",
          "--event",
          "the outcome",
          "--time",
          "the time");

  AuditPlan auditPlan() {
    return new AuditPlan(
        values(),
        arms().map(arms -> new RandomisedArms(arms.codes, new int[patients.size()])).orElse(null),
        SexColumn.find(table(), rows()),
        study.matrix().annotationColumns(),
        study.matrix().genotypes());
  }

  /** Makes the checks that need the clinical table, and returns those that it could. */
  Set<SampleCheck> check(ValueSurvey survey, Options options, Warnings warnings) {
    PanelCoverage.unheeded(study, rows(), survey, options, warnings)
        .ifPresent(
            column -> {
              proposal.add(InputOptions.GENE_PANELS.flag(), Proposal.PATH);
              proposal.add(InputOptions.PANEL_COLUMN.flag(), column);
            });
    Set<SampleCheck> made = EnumSet.noneOf(SampleCheck.class);
    arms()
        .ifPresent(
            arms -> {
              made.add(SampleCheck.ONE_ARM);
              int[] compared =
                  IntStream.range(0, patients.size())
                      .filter(i -> !Double.isNaN(arms.codes[i]))
                      .toArray();
              boolean[] treated = new boolean[compared.length];
              IntStream.range(0, compared.length)
                  .forEach(k -> treated[k] = arms.codes[compared[k]] == 1);
              new OneArmGroups(
                      table(),
                      Arrays.stream(compared).map(i -> patients.get(i).clinicalRow()).toArray(),
                      treated,
                      new int[compared.length])
                  .warn(
                      ROLES.keySet().stream().flatMap(flag -> proposed(flag).stream()).toList(),
                      arms.treated,
                      arms.control,
                      warnings);
            });
    if (warnOfTimeUnits(warnings)) {
      made.add(SampleCheck.TIME_UNITS);
    }
    return made;
  }

  /** Two arms, with 1 for each patient in the first, 0 in the second, and NaN in neither. */
  private record TwoArms(String treated, String control, double[] codes) {}

  private Optional<TwoArms> arms() {
    return columns("--treatment").stream()
        .findFirst()
        .flatMap(
            column -> {
              List<Level> levels =
                  proposed("--control").isEmpty()
                      ? column.levels()
                      : column.matching(
                          List.of(proposed("--control").get(0), proposed("--treated").get(0)));
              return levels.size() != 2
                  ? Optional.empty()
                  : Optional.of(
                      new TwoArms(
                          levels.get(1).name(),
                          levels.get(0).name(),
                          Arrays.stream(column.codes(levels))
                              .mapToDouble(code -> code < 0 ? Double.NaN : code)
                              .toArray()));
            });
  }

  private ClinicalTable table() {
    return study.clinical();
  }

  private List<String> proposed(String flag) {
    return proposal.flags().stream()
        .filter(pair -> pair.get(0).equals(flag))
        .map(pair -> pair.get(1))
        .toList();
  }

  /** The columns that no biomarker should copy. Words count by their alphabetical order. */
  private List<ClinicalValues> values() {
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
  private boolean warnOfTimeUnits(Warnings warnings) {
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
    new TimeUnits(table(), rows(), times, endings, new int[times.length])
        .warn(patients, ends.get(0).name(), warnings);
    return true;
  }

  private List<ClinicalColumn> columns(String flag) {
    return proposed(flag).stream()
        .filter(table().columns()::contains)
        .map(name -> ClinicalColumn.named(table(), flag, name).over(rows()))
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
