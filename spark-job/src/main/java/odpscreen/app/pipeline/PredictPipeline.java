package odpscreen.app.pipeline;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import odpscreen.base.choice.Haploid;
import odpscreen.base.choice.Transform;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.option.InputOptions;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Options;
import odpscreen.base.option.RuleOptions;
import odpscreen.base.progress.Progress;
import odpscreen.data.patient.PatientLink;
import odpscreen.data.result.Provenance;
import odpscreen.data.result.RuleRun;
import odpscreen.data.result.RunRecord;
import odpscreen.data.rule.Evaluation;
import odpscreen.data.rule.Rule;
import odpscreen.error.InputException;
import odpscreen.io.format.InputSpec;
import odpscreen.io.format.MatrixSource;
import odpscreen.io.format.frame.Frames;
import odpscreen.io.open.MatchedInputs;
import odpscreen.io.open.Sources;
import odpscreen.stats.rule.NewMatrix;
import odpscreen.stats.rule.Prediction;
import org.apache.spark.sql.SparkSession;

/** From a rule and new patients' files to their scores and, with outcomes, a validation. */
public final class PredictPipeline {
  private PredictPipeline() {}

  public static RuleRun run(
      SparkSession spark, Rule rule, ScreenRequest request, Progress display) {
    try (StudyRun run = new StudyRun(spark, display)) {
      Warnings warnings = run.warnings();
      run.progress().start("reading");
      InputSpec spec = asInTraining(request.inputs(), rule);
      Sources sources = open(run, spec, rule, warnings);
      MatrixSource matrix = Objects.requireNonNull(sources.matrix());
      boolean validates = ExternalTrial.isAsked(spec.options());
      MatchedInputs matched =
          validates || hasClinicalRows(spec) ? MatchedInputs.match(sources, spec, warnings) : null;
      ExternalTrial external =
          matched != null && validates ? ExternalTrial.of(run, sources, matched, spec, rule) : null;
      if (matched != null && !validates) {
        warnings.add(
            DiagnosticCode.NOTHING_VALIDATED,
            "Nothing is validated, as no --treatment and outcome were named. The clinical data only name the patients.");
      }
      List<PatientLink> patients = NewPatients.of(sources, matched, spec.options());
      List<String> ids = patients.stream().map(PatientLink::id).toList();
      int[] columns = patients.stream().mapToInt(PatientLink::matrixColumn).toArray();

      run.progress().start(Prediction.SCORING);
      Prediction prediction =
          Prediction.of(
              rule,
              new NewMatrix(
                  run.tiles(sources, columns, spec.options()),
                  matrix.annotationColumns(),
                  ids,
                  matrix.format().equals("vcf")
                      && spec.find(InputOptions.HAPLOID) != Haploid.DIPLOID,
                  matrix.format().equals("maf")),
              spec.options(),
              warnings);
      matrix.checkCount(prediction.biomarkers(), warnings);
      Evaluation evaluation = null;
      if (external != null) {
        int[] places = new int[matrix.patients().size()];
        IntStream.range(0, columns.length).forEach(i -> places[columns[i]] = i);
        int[] analysed =
            Arrays.stream(external.trial().cohort().matrixColumns())
                .map(column -> places[column])
                .toArray();
        evaluation =
            prediction.evaluate(rule, run.prepare(external.trial()), analysed, external.better());
      }
      return new RuleRun(
          new RunRecord(
              new Provenance(
                  request.arguments(),
                  sources.files(),
                  matrix.patients().size(),
                  matched == null ? "" : matched.idColumn(),
                  matched == null ? "" : matched.matching(),
                  run.seconds()),
              external == null
                  ? spec.recorded()
                  : external.trial().options().with(RuleOptions.BETTER, external.better()),
              warnings.all()),
          rule,
          ids,
          null,
          prediction,
          external == null ? null : external.trial().cohort(),
          evaluation);
    }
  }

  private static boolean hasClinicalRows(InputSpec spec) {
    return spec.clinicalData() != null
        || spec.options().isChanged(InputOptions.CLINICAL)
        || spec.options().isChanged(InputOptions.PATIENT)
        || spec.options().isChanged(InputOptions.WHERE);
  }

  /** With the rule's transform and its way of reading cells, but for what the user says. */
  private static InputSpec asInTraining(InputSpec given, Rule rule) {
    Transform trained = rule.signature().transform();
    Transform asked = Objects.requireNonNullElse(given.find(RuleOptions.NEW_TRANSFORM), trained);
    if (asked != trained && !given.get(RuleOptions.RESTANDARDISE)) {
      throw new InputException(
          "The rule's means and deviations hold for --transform %s, not %s. Leave the flag out, or add --restandardise."
              .formatted(trained.spelling(), asked.spelling()));
    }
    return given.withAll(
        rule.reading()
            .withAll(given.options())
            .with(MethodOptions.TRANSFORM, asked)
            .with(RuleOptions.NEW_TRANSFORM, asked));
  }

  /** With no clinical ids to go by, the rule's biomarkers show which way round a table is. */
  private static Sources open(StudyRun run, InputSpec spec, Rule rule, Warnings warnings) {
    Warnings raised = new Warnings();
    Sources sources = run.sources(spec, raised);
    MatrixSource guess = Objects.requireNonNull(sources.matrix());
    // Biomarkers and patients may both be numbered.
    Set<String> names =
        rule.signature().names().stream()
            .filter(name -> !name.matches("\\d+"))
            .collect(Collectors.toSet());
    if (spec.find(InputOptions.INPUT_FORMAT) == null
        && 2 * guess.patients().stream().filter(names::contains).count()
            > rule.signature().terms().size()) {
      String turned =
          guess.format().equals(Frames.PATIENTS_AS_ROWS) ? "delimited" : Frames.PATIENTS_AS_ROWS;
      return open(
          run,
          spec.withAll(Options.DEFAULTS.with(InputOptions.INPUT_FORMAT, turned)),
          rule,
          warnings);
    }
    raised.all().forEach(warnings::add);
    if (guess.whyEmpty().isPresent()) {
      throw new InputException(guess.whyEmpty().get());
    }
    return sources;
  }
}
