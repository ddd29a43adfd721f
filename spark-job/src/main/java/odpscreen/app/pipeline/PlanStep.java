package odpscreen.app.pipeline;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import odpscreen.base.choice.Choice;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.json.Json;
import odpscreen.base.option.InputOptions;
import odpscreen.base.option.Option;
import odpscreen.base.option.Options;
import odpscreen.base.option.RuleOptions;
import odpscreen.base.text.Redaction;
import odpscreen.data.meta.CohortDesign;
import odpscreen.data.patient.Cohort;
import odpscreen.data.patient.PatientLink;
import odpscreen.data.patient.Patients;
import odpscreen.data.result.Version;
import odpscreen.io.format.InputSpec;
import odpscreen.io.open.Sources;
import odpscreen.io.storage.SourceFile;
import odpscreen.io.storage.Storage;
import odpscreen.io.table.InputTable;
import odpscreen.io.text.ColumnNames;
import odpscreen.report.check.OutcomeChecks;
import odpscreen.report.check.RuleChecks;
import org.apache.commons.codec.digest.DigestUtils;

/** One screen or rule of a plan, checked against its files and ready to run. */
public final class PlanStep {
  /** The command that would do the same. */
  public enum Kind implements Choice {
    SCREEN,
    RULE;

    public List<Option<?>> options() {
      return this == SCREEN ? Options.ofScreen() : RuleOptions.ofRule();
    }
  }

  final Question question;
  final NamedInAdvance named;

  /** Whether the plan leaves it to the values how the biomarkers are centred. */
  final boolean choosesCentre;

  private final Kind kind;
  private final Object matrixKey;
  private final String fingerprint;

  /** Makes every check that needs no biomarker's value and that an edit of the plan can satisfy. */
  PlanStep(
      Kind kind,
      InputSpec given,
      boolean choosesCentre,
      StudyRun.OpenedFiles files,
      Storage storage) {
    this.kind = kind;
    this.choosesCentre = choosesCentre;
    InputSpec spec =
        InputSpec.of(withClinicalColumns(given, kind, files.sources()))
            .withData(given.biomarkerData(), given.patientIds(), given.clinicalData());
    question = files.ask(spec);
    named = NamedInAdvance.read(storage, question.options());
    question.propensityColumns();
    Patients patients = question.cohort().patients();
    OutcomeChecks checks = new OutcomeChecks(question.options(), new Warnings());
    if (kind == Kind.RULE) {
      RuleChecks.better(question.options(), patients.outcome().type());
    } else {
      checks.horizonIsUsed();
    }
    checks.ofMeasure(patients);
    matrixKey = SharedInputs.matrixKey(given, files.sources());
    boolean inFiles = spec.biomarkerData() == null && spec.clinicalData() == null;
    fingerprint =
        inFiles
            ? fingerprint(
                spec,
                storage,
                Stream.concat(files.sources().storage().found().stream(), storage.found().stream()))
            : "";
  }

  /**
   * The command's own options, which name the matrix's columns that only other analyses of the plan
   * use.
   */
  private static Options withClinicalColumns(InputSpec spec, Kind kind, Sources sources) {
    Options own = spec.options().only(kind.options());
    List<String> inMatrix =
        Objects.requireNonNull(sources.matrix())
            .clinical()
            .map(InputTable::columns)
            .orElse(List.of());
    List<String> listed = own.get(InputOptions.CLINICAL_COLUMNS);
    Stream<String> ofOthers =
        inMatrix.stream()
            .filter(
                name ->
                    ColumnNames.isAmong(name, spec.usedColumns())
                        && !ColumnNames.isAmong(name, own.clinicalColumns())
                        && !ColumnNames.isAmong(name, listed));
    return own.with(
        InputOptions.CLINICAL_COLUMNS, Stream.concat(listed.stream(), ofOthers).toList());
  }

  private String fingerprint(InputSpec spec, Storage storage, Stream<SourceFile> files) {
    Json settled =
        new Json()
            .put("version", Version.number())
            .put("chooses_centre", choosesCentre)
            .put("patient_list", spec.patientIds());
    for (Option<?> option : kind.options()) {
      List<String> texts = spec.options().texts(option);
      settled.put(
          option.name(),
          option.namesFiles() ? texts.stream().map(storage::absolute).toList() : texts);
    }
    settled.put(
        "files",
        files.map(file -> List.of(file.uri().getPath(), file.bytes(), file.modified())).toList());
    return DigestUtils.sha256Hex(Redaction.of(Json.indented(settled)));
  }

  public Kind kind() {
    return kind;
  }

  /** Steps with equal keys share one reading of their matrix. */
  public Object matrixKey() {
    return matrixKey;
  }

  /**
   * Changes with any option, and with any input file's size or time. It is empty where an input is
   * a DataFrame.
   */
  public String fingerprint() {
    return fingerprint;
  }

  /** What it compares, under a name for messages. */
  public CohortDesign design(String source) {
    Cohort cohort = question.cohort();
    return new CohortDesign(
        source,
        cohort.patients().outcome().type(),
        cohort.names(),
        question.options().find(RuleOptions.BETTER),
        question.sources().files(),
        cohort.analysed().stream().map(PatientLink::id).collect(Collectors.toSet()));
  }

  /** The id of every patient in its files. */
  public Stream<String> patientIds() {
    return question.inputs().patients().stream().map(PatientLink::id);
  }
}
