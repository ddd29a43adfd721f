package odpscreen.app.pipeline;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import odpscreen.base.choice.Centring;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Options;
import odpscreen.base.option.OutputOptions;
import odpscreen.base.progress.Progress;
import odpscreen.data.patient.Patients;
import odpscreen.data.result.Result;
import odpscreen.data.result.RuleRun;
import odpscreen.data.tile.Tile;
import odpscreen.engine.Matrix;
import odpscreen.engine.Partitioned;
import odpscreen.engine.spark.HadoopSettings;
import odpscreen.io.format.InputSpec;
import odpscreen.io.storage.Storage;
import odpscreen.report.check.ScreenChecks;
import odpscreen.stats.scan.StrataShift;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/**
 * Checks and runs the screens and rules of a plan in one session, with one matrix in the cache at a
 * time.
 */
public final class PlanSteps implements AutoCloseable {
  private final StudyRun run;
  private final SharedInputs inputs;
  private @Nullable Matrix matrix;
  private Runnable freeMatrix = () -> {};
  private Runnable freeLastStep = () -> {};

  public PlanSteps(SparkSession spark, Progress display) {
    run = new StudyRun(spark, display);
    inputs = new SharedInputs(run);
  }

  /** Opens a step's files, unless an earlier step has, and checks its options against them. */
  public PlanStep check(PlanStep.Kind kind, InputSpec spec, boolean choosesCentre) {
    return new PlanStep(
        kind,
        spec,
        choosesCentre,
        inputs.open(spec),
        Storage.of(HadoopSettings.of(run.engine().session())));
  }

  /**
   * Reads the matrix of some steps that share it, in place of the one before. Call it after every
   * check.
   */
  public void read(List<PlanStep> steps) {
    freeMatrix.run();
    freeMatrix = run.engine().checkpoint();
    run.restart();
    Question first = steps.get(0).question;
    run.analysis(first).progress().start("reading");
    matrix =
        StudyMatrix.read(first.sources(), steps.stream().map(step -> step.question).toList())
            .cached();
    // A fault in the file shows here, once, and not in every step.
    Partitioned<Tile> tiles = matrix.tiles();
    first
        .sources()
        .storage()
        .unchangedDuring(
            () -> {
              tiles.map(Tile::size).collect(Integer.BYTES, size -> {});
              return tiles;
            });
    freeLastStep = run.engine().checkpoint();
  }

  /**
   * Runs a step of the matrix that was read last. {@code out} is for the command that the result
   * records.
   */
  public Result screen(PlanStep step, Options out) {
    Question question = begin(step);
    return ScreenPipeline.screen(
        run, Objects.requireNonNull(matrix), question, step.named, command(step, question, out));
  }

  public RuleRun rule(PlanStep step, Options out) {
    Question question = begin(step);
    return RulePipeline.rule(
        run, () -> Objects.requireNonNull(matrix), question, command(step, question, out));
  }

  /**
   * The step before is freed only now, since Spark complains if it is stopped while it frees
   * something.
   */
  private Question begin(PlanStep step) {
    freeLastStep.run();
    run.restart();
    Question question = step.question;
    Patients patients = question.cohort().patients();
    if (!step.choosesCentre || patients.strata() == 1) {
      return question;
    }
    Options within = question.options().with(MethodOptions.CENTRE, Centring.STRATA);
    Analysis aside = run.analysis(within, new Warnings());
    aside.progress().start("strata");
    double shift =
        StrataShift.of(
            StudyMatrix.select(Objects.requireNonNull(matrix), question, aside), patients);
    if (!(shift > StrataShift.OF_BATCHES)) {
      return question;
    }
    new ScreenChecks(within, question.warnings()).batches(shift);
    return question.with(within);
  }

  private static List<String> command(PlanStep step, Question question, Options out) {
    return step.fingerprint().isEmpty()
        ? List.of()
        : command(
            step.kind().spelling(), question.options().asArguments(step.kind().options()), out);
  }

  /** The command line that a part of a plan records: it ends with where its files go. */
  public static List<String> command(String name, List<String> arguments, Options out) {
    return Stream.of(
            List.of(name),
            arguments,
            out.asArguments(List.of(OutputOptions.FORMAT, OutputOptions.OUT)))
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public void close() {
    run.close();
  }
}
