package odpscreen.app.pipeline;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import odpscreen.base.diagnostic.Diagnostic;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.option.InputOptions;
import odpscreen.base.option.Options;
import odpscreen.base.progress.Progress;
import odpscreen.base.progress.Stopwatch;
import odpscreen.data.patient.Cohort;
import odpscreen.data.result.InputFile;
import odpscreen.data.result.Provenance;
import odpscreen.engine.Matrix;
import odpscreen.engine.spark.JobProgress;
import odpscreen.engine.spark.SparkEngine;
import odpscreen.io.format.InputSpec;
import odpscreen.io.open.MatchedInputs;
import odpscreen.io.open.Preparation;
import odpscreen.io.open.Sources;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/**
 * One command's run on a study's files, which may serve several questions. Closing it leaves the
 * session as it was.
 */
final class StudyRun implements AutoCloseable {
  // In these stages, the count of finished Spark tasks is shown as progress.
  static final String FITTING = "fitting";
  static final String KNOTS = "knots";
  static final String LEARNING = "prognostic score";
  static final String TRAINING = "training";
  static final String SCORING = "scoring";

  private final SparkEngine engine;
  private final Stopwatch stopwatch;
  private final JobProgress progress;

  /** The files, and the warnings that opening them gave. */
  record OpenedFiles(Sources sources, List<Diagnostic> diagnostics) {
    /** A fresh list of warnings, which starts with these. */
    Warnings warnings() {
      Warnings warnings = new Warnings();
      diagnostics.forEach(warnings::add);
      return warnings;
    }

    /**
     * Applies {@code --where}, matches the patients, and reads their arms, outcome and covariates.
     */
    Question ask(InputSpec spec) {
      Warnings warnings = warnings();
      return Question.of(sources, match(spec, warnings), spec, warnings);
    }

    /** Refuses a preparation that these files can't take. */
    OpenedFiles suiting(InputSpec spec) {
      Preparation.check(sources, spec.options());
      return this;
    }

    MatchedInputs match(InputSpec spec, Warnings warnings) {
      return MatchedInputs.match(sources.where(spec.get(InputOptions.WHERE)), spec, warnings);
    }
  }

  StudyRun(SparkSession spark, Progress display) {
    engine = new SparkEngine(spark);
    stopwatch = new Stopwatch(display);
    progress =
        new JobProgress(
            spark.sparkContext(), stopwatch, Set.of(LEARNING, FITTING, KNOTS, TRAINING, SCORING));
    progress.start("reading");
  }

  /** Reads the clinical tables, and as much of the matrix as shows its samples. */
  OpenedFiles open(InputSpec spec) {
    Warnings warnings = new Warnings();
    Sources sources = Sources.open(engine, spec, warnings);
    return new OpenedFiles(sources, warnings.all()).suiting(spec);
  }

  SparkEngine engine() {
    return engine;
  }

  /** Starts the stages' times afresh, for another question. */
  void restart() {
    stopwatch.reset();
  }

  Analysis analysis(Options options, Warnings warnings) {
    return new Analysis(options, progress, warnings);
  }

  Analysis analysis(Question question) {
    return analysis(question.options(), question.warnings());
  }

  /** Makes a question's contrast, with its patients' part of the matrix. */
  Analysis.Prepared prepare(Question question, Matrix all) {
    Analysis analysis = analysis(question);
    Cohort cohort = question.cohort();
    return analysis.prepare(
        cohort.patients(),
        cohort.covariateNames(),
        cohort.prognostic(),
        question.propensityColumns(),
        StudyMatrix.select(all, question, analysis));
  }

  /**
   * How the run was made, with its stages' times so far.
   *
   * @param matched null where no clinical data were matched
   * @param otherFiles those that were read beside the sources
   */
  Provenance provenance(
      List<String> arguments,
      Sources sources,
      @Nullable MatchedInputs matched,
      List<InputFile> otherFiles) {
    return new Provenance(
        arguments,
        Stream.concat(sources.files().stream(), otherFiles.stream()).toList(),
        Objects.requireNonNull(sources.matrix()).patients().size(),
        matched == null ? "" : matched.idColumn(),
        matched == null ? "" : matched.matching(),
        stopwatch.seconds());
  }

  @Override
  public void close() {
    progress.close();
    engine.close();
  }
}
