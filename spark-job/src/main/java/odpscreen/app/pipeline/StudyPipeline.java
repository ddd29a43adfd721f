package odpscreen.app.pipeline;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import odpscreen.base.choice.Learner;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.option.Options;
import odpscreen.base.option.RuleOptions;
import odpscreen.base.option.SimulationOptions;
import odpscreen.base.progress.Progress;
import odpscreen.data.patient.Cohort;
import odpscreen.data.result.Findings;
import odpscreen.data.result.StudyResult;
import odpscreen.data.tile.Tile;
import odpscreen.engine.Partitioned;
import odpscreen.engine.spark.JobProgress;
import odpscreen.engine.spark.SparkEngine;
import odpscreen.error.InputException;
import odpscreen.io.format.InputSpec;
import odpscreen.simulation.RedrawnTrials;
import odpscreen.simulation.RepeatedStudy;
import odpscreen.simulation.ReplicateResult;
import odpscreen.simulation.RuleMeasure;
import odpscreen.simulation.Trials;
import odpscreen.stats.rule.SequentialRule;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.SizeEstimator;
import org.jspecify.annotations.Nullable;

/** Screens many simulated or redrawn trials, a whole one to a task. */
public final class StudyPipeline {
  private static final String STAGE = "simulating and screening";
  private static final int MAX_TASKS = 2_000;

  private StudyPipeline() {}

  public static StudyResult run(SparkSession spark, Trials trials, Progress display) {
    int replicates = trials.options().get(SimulationOptions.REPLICATES);
    List<Integer> numbers = IntStream.rangeClosed(1, replicates).boxed().toList();
    int slots = SparkEngine.tasksInAProcess(spark.sparkContext().getConf());
    List<ReplicateResult> results = new ArrayList<>();
    try (SparkEngine engine = new SparkEngine(spark);
        JobProgress jobs = new JobProgress(spark.sparkContext(), display, Set.of(STAGE))) {
      jobs.start(STAGE);
      engine
          .distribute(numbers, Math.min(replicates, MAX_TASKS))
          .map(task(trials, replicates, slots))
          .collect(1, results::add);
    }
    return RepeatedStudy.summarise(trials, results);
  }

  private static Partitioned.Task<Integer, ReplicateResult> task(
      Trials trials, int replicates, int slots) {
    return number -> {
      Runtime runtime = Runtime.getRuntime();
      int together = Math.min(replicates, slots > 0 ? slots : runtime.availableProcessors());
      RepeatedStudy.requireMemory(trials.bytes(), together, runtime.maxMemory());
      return screen(trials, number);
    };
  }

  /**
   * Makes one replicate, counted from 1, and analyses it in this process as {@code screen} and
   * {@code rule} would.
   */
  public static ReplicateResult screen(Trials trials, int number) {
    try {
      Trials.Replicate replicate = trials.make(number);
      Analysis analysis = new Analysis(replicate.options(), Progress.SILENT, new Warnings());
      Analysis.Prepared prepared =
          analysis.prepare(
              replicate.patients(),
              replicate.covariateNames(),
              replicate.prognostic(),
              replicate.given(),
              replicate.matrix());
      Map<RuleMeasure, Double> rule =
          trials.options().get(SimulationOptions.RULE)
              ? measureRule(
                  analysis,
                  prepared,
                  cohort -> trials.fresh(number, cohort),
                  !replicate.predictive().isEmpty())
              : Map.of();
      Findings findings =
          analysis.discover(
              analysis.scan(prepared.matrix(), analysis.withPrognosticScore(prepared).contrast()));
      return new ReplicateResult(findings, replicate.predictive(), rule, analysis.warnings());
    } catch (InputException unfit) {
      return new ReplicateResult(String.valueOf(unfit.getMessage()));
    }
  }

  /**
   * Where there is something to find, a joint rule is set beside the marginal one of the same
   * patients.
   */
  private static Map<RuleMeasure, Double> measureRule(
      Analysis analysis,
      Analysis.Prepared prepared,
      IntFunction<Trials.@Nullable Fresh> fresh,
      boolean anyPredictive) {
    SequentialRule rule = RulePipeline.train(analysis, prepared.matrix(), prepared.contrast());
    SequentialRule marginal = null;
    if (anyPredictive && analysis.options().get(RuleOptions.LEARNER) == Learner.JOINT) {
      Options options = analysis.options().with(RuleOptions.LEARNER, Learner.MARGINAL);
      marginal =
          RulePipeline.train(
              new Analysis(options, Progress.SILENT, new Warnings()),
              prepared.matrix(),
              prepared.contrast());
    }
    return RuleMeasure.of(rule, marginal, fresh);
  }

  /** Reads a real study's files, once for all the replicates that draw its treatment again. */
  public static Trials redrawn(SparkSession spark, InputSpec spec, Progress display) {
    try (StudyRun run = new StudyRun(spark, display)) {
      Question question = run.open(spec).ask(spec);
      Analysis.Prepared real =
          run.prepare(question, StudyMatrix.read(question.sources(), List.of(question)));
      Partitioned<Tile> cached = real.matrix().cached().tiles();
      long bytes = cached.reduce(StudyPipeline::bytesOf, Long.BYTES, Long::sum);
      RedrawnTrials.requireMemory(
          bytes, Math.min(RedrawnTrials.MOST_BYTES, Runtime.getRuntime().maxMemory() / 8));
      List<Tile> tiles = new ArrayList<>();
      cached.collect(bytes / Math.max(1, cached.partitions()), tiles::add);
      question.sources().storage().requireUnchanged();
      question.checkCount(RedrawnTrials.count(tiles));
      Cohort cohort = question.cohort();
      return new RedrawnTrials(
          question.options(),
          cohort.patients(),
          cohort.covariateNames(),
          cohort.prognostic(),
          question.propensityColumns(),
          real.contrast().propensity(),
          tiles,
          bytes,
          question.warnings().messages());
    }
  }

  private static long bytesOf(Iterator<Tile> tiles) {
    long bytes = 0;
    while (tiles.hasNext()) {
      bytes += SizeEstimator.estimate(tiles.next());
    }
    return bytes;
  }
}
