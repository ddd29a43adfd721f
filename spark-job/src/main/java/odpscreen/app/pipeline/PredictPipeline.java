package odpscreen.app.pipeline;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import odpscreen.base.choice.BiomarkerBlank;
import odpscreen.base.choice.Transform;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.option.CohortOptions;
import odpscreen.base.option.InputOptions;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Options;
import odpscreen.base.option.RuleOptions;
import odpscreen.base.progress.Progress;
import odpscreen.base.text.Words;
import odpscreen.data.patient.PatientLink;
import odpscreen.data.result.RuleRun;
import odpscreen.data.result.RunRecord;
import odpscreen.data.rule.Evaluation;
import odpscreen.data.rule.Label;
import odpscreen.data.rule.Prediction;
import odpscreen.data.rule.Rule;
import odpscreen.engine.Matrix;
import odpscreen.error.InputException;
import odpscreen.io.format.InputSpec;
import odpscreen.io.format.MatrixSource;
import odpscreen.io.format.frame.Frames;
import odpscreen.io.open.MatchedInputs;
import odpscreen.io.open.PanelCoverage;
import odpscreen.io.open.Sources;
import odpscreen.report.check.RuleChecks;
import odpscreen.stats.model.Contrast;
import org.apache.spark.sql.SparkSession;

/** Scores new patients' files with a rule and, given their outcomes, validates the rule on them. */
public final class PredictPipeline {
  private PredictPipeline() {}

  public static RuleRun run(
      SparkSession spark, Rule rule, ScreenRequest request, Progress display) {
    try (StudyRun run = new StudyRun(spark, display)) {
      InputSpec spec = asInTraining(request.inputs(), rule);
      StudyRun.OpenedFiles files = open(run, spec, rule);
      return files
          .sources()
          .storage()
          .unchangedDuring(() -> predict(run, rule, spec, files, request.arguments()));
    }
  }

  private static RuleRun predict(
      StudyRun run, Rule rule, InputSpec spec, StudyRun.OpenedFiles files, List<String> arguments) {
    Sources sources =
        files.sources().panels().isEmpty()
            ? files.sources().withPanels(rule.panels())
            : files.sources();
    Warnings warnings = files.warnings();
    boolean validates = ExternalTrial.isAsked(spec.options());
    MatchedInputs matched =
        validates
                || hasClinicalRows(spec)
                || (!sources.panels().isEmpty() && sources.clinical() != null)
            ? files.match(spec, warnings)
            : null;
    ExternalTrial external =
        matched != null && validates
            ? ExternalTrial.of(files.sources(), matched, withOwnPanels(spec), rule, warnings)
            : null;
    if (matched != null && !validates && sources.panels().isEmpty()) {
      warnings.add(
          DiagnosticCode.NOTHING_VALIDATED,
          "Nothing is validated, as no --treatment and outcome were named. The clinical data only name the patients.");
    }
    List<PatientLink> patients = NewPatients.of(sources, matched, spec.options());
    if (matched == null && !sources.panels().isEmpty()) {
      warnings.add(
          DiagnosticCode.PANELS_UNKNOWN,
          "The rule allows for gene panels, but no --clinical table gives these patients' panels in column %s. So every gene counts as sequenced, and one that was not counts as wild type."
              .formatted(Words.quote(spec.get(InputOptions.PANEL_COLUMN))));
    }
    PanelCoverage coverage =
        matched == null
            ? PanelCoverage.FULL
            : PanelCoverage.of(
                sources.panels(),
                spec.find(InputOptions.PANEL_COLUMN),
                matched.clinical(),
                patients);
    Prediction prediction =
        score(run.analysis(spec.options(), warnings), rule, sources, patients, coverage);
    Evaluation evaluation =
        external == null ? null : validate(run, rule, prediction, patients, external);
    Options recorded =
        external == null
            ? spec.recorded()
            : external.question().options().with(RuleOptions.BETTER, external.better());
    return new RuleRun(
        new RunRecord(
            run.provenance(arguments, sources, matched, List.of()), recorded, warnings.all()),
        rule,
        patients.stream().map(PatientLink::id).toList(),
        null,
        prediction,
        external == null ? null : external.question().cohort(),
        evaluation,
        null);
  }

  private static Prediction score(
      Analysis analysis,
      Rule rule,
      Sources sources,
      List<PatientLink> patients,
      PanelCoverage coverage) {
    analysis.progress().start(StudyRun.SCORING);
    MatrixSource source = Objects.requireNonNull(sources.matrix());
    int[] samples = patients.stream().mapToInt(PatientLink::matrixColumn).toArray();
    // The training's fills hold, unless the new patients are to set their own scale.
    Options options = analysis.options();
    Matrix matrix =
        StudyMatrix.select(
            StudyMatrix.read(sources, samples),
            samples,
            coverage,
            sources,
            options.get(RuleOptions.RESTANDARDISE)
                ? options
                : options.with(InputOptions.BIOMARKER_BLANK, null),
            analysis.warnings());
    List<String> ids = patients.stream().map(PatientLink::id).toList();
    Prediction prediction =
        Scoring.predict(rule, matrix, ids, source.format(), coverage, options, analysis.warnings());
    source.checkCount(prediction.biomarkers(), analysis.warnings());
    return prediction;
  }

  private static Evaluation validate(
      StudyRun run,
      Rule rule,
      Prediction prediction,
      List<PatientLink> scored,
      ExternalTrial external) {
    Question question = external.question();
    int[] indexOfSample = new int[question.inputs().matrix().patients().size()];
    IntStream.range(0, scored.size()).forEach(i -> indexOfSample[scored.get(i).matrixColumn()] = i);
    int[] indices =
        Arrays.stream(question.cohort().matrixColumns())
            .map(sample -> indexOfSample[sample])
            .toArray();
    Contrast contrast =
        run.prepare(question, StudyMatrix.read(question.sources(), List.of(question))).contrast();
    return Scoring.evaluate(
        rule,
        prediction,
        contrast,
        indices,
        external.better(),
        new RuleChecks(question.options(), question.warnings()));
  }

  /**
   * A rule's panels list its own genes alone, and would hide all others from components or a
   * propensity.
   */
  private static InputSpec withOwnPanels(InputSpec spec) {
    return spec.options().isChanged(InputOptions.GENE_PANELS)
        ? spec
        : new InputSpec(
            spec.options().with(InputOptions.PANEL_COLUMN, null),
            spec.biomarkerData(),
            spec.patientIds(),
            spec.clinicalData(),
            spec.usedColumns());
  }

  private static boolean hasClinicalRows(InputSpec spec) {
    return spec.clinicalData() != null
        || spec.options().isChanged(InputOptions.CLINICAL)
        || spec.options().isChanged(InputOptions.PATIENT)
        || spec.options().isChanged(InputOptions.WHERE);
  }

  /** Adds the rule's transform and its way of reading cells, unless the user names others. */
  private static InputSpec asInTraining(InputSpec given, Rule rule) {
    Transform trained = rule.signature().transform();
    Transform asked = Objects.requireNonNullElse(given.find(RuleOptions.NEW_TRANSFORM), trained);
    if (asked != trained && !given.get(RuleOptions.RESTANDARDISE)) {
      throw new InputException(
          "The rule's means and deviations hold for --transform %s, not %s. Leave the flag out, or add --restandardise."
              .formatted(trained.spelling(), asked.spelling()));
    }
    if (given.find(InputOptions.BIOMARKER_BLANK) == BiomarkerBlank.HALF_MIN
        && rule.reading().find(InputOptions.BIOMARKER_BLANK) != BiomarkerBlank.HALF_MIN
        && !given.get(RuleOptions.RESTANDARDISE)) {
      throw new InputException(
          "The rule was trained without --biomarker-blank half-min, so it has no least values to halve. Train it with the flag, or add --restandardise to take them from a cohort.");
    }
    // Another column of times may have another end.
    boolean sameEnd =
        rule.names().time().equalsIgnoreCase(String.join(" or ", given.get(CohortOptions.TIME)))
            && given.find(CohortOptions.EVENT) == null;
    return given.withAll(
        (sameEnd ? rule.reading() : rule.reading().with(CohortOptions.CENSORED_AT, null))
            .withAll(given.options())
            .with(MethodOptions.TRANSFORM, asked)
            .with(RuleOptions.NEW_TRANSFORM, asked));
  }

  /** With no clinical ids to go by, the rule's biomarkers show which way round a table is. */
  private static StudyRun.OpenedFiles open(StudyRun run, InputSpec spec, Rule rule) {
    StudyRun.OpenedFiles files = run.open(spec);
    MatrixSource guess = Objects.requireNonNull(files.sources().matrix());
    // Biomarkers and patients may both be numbered.
    Set<String> names =
        rule.signature().names().stream()
            .filter(name -> !name.matches("\\d+"))
            .map(Label::key)
            .collect(Collectors.toSet());
    if (spec.find(InputOptions.INPUT_FORMAT) == null
        && 2 * guess.patients().stream().map(Label::key).filter(names::contains).count()
            > rule.signature().terms().size()) {
      String turned =
          guess.format().equals(Frames.PATIENTS_AS_ROWS) ? "delimited" : Frames.PATIENTS_AS_ROWS;
      return open(
          run, spec.withAll(Options.DEFAULTS.with(InputOptions.INPUT_FORMAT, turned)), rule);
    }
    if (guess.whyEmpty().isPresent()) {
      throw new InputException(guess.whyEmpty().get());
    }
    return files;
  }
}
