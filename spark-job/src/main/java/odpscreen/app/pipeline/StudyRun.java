package odpscreen.app.pipeline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import odpscreen.base.choice.Transform;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.option.CohortOptions;
import odpscreen.base.option.GeneSetOptions;
import odpscreen.base.option.InputOptions;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Options;
import odpscreen.base.progress.Progress;
import odpscreen.base.progress.Stopwatch;
import odpscreen.data.patient.Cohort;
import odpscreen.data.result.InputFile;
import odpscreen.data.result.Provenance;
import odpscreen.data.tile.Tile;
import odpscreen.engine.Partitioned;
import odpscreen.engine.spark.JobProgress;
import odpscreen.engine.spark.SparkEngine;
import odpscreen.io.clinical.CohortBuilder;
import odpscreen.io.clinical.PropensityColumns;
import odpscreen.io.format.InputSpec;
import odpscreen.io.open.GeneSetFiles;
import odpscreen.io.open.GeneSets;
import odpscreen.io.open.LogCpm;
import odpscreen.io.open.MatchedInputs;
import odpscreen.io.open.Sources;
import odpscreen.io.storage.SourceFile;
import odpscreen.io.storage.Storage;
import odpscreen.stats.rule.Prediction;
import odpscreen.stats.rule.SequentialRule;
import odpscreen.stats.scan.FittedStudy;
import odpscreen.stats.scan.PreparedStudy;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/** One command's run on a study's files. Closing it leaves the session as it was. */
public final class StudyRun implements AutoCloseable {
  private final SparkSession spark;
  private final SparkEngine engine;
  private final Stopwatch stopwatch;
  private final JobProgress progress;
  private final Warnings warnings = new Warnings();
  private final List<InputFile> otherFiles = new ArrayList<>();

  /**
   * The files, opened and matched, with the matrix's values still unread.
   *
   * @param options as a result records them
   */
  public record Trial(Sources sources, MatchedInputs inputs, Cohort cohort, Options options) {}

  public StudyRun(SparkSession spark, Progress display) {
    this.spark = spark;
    engine = new SparkEngine(spark);
    stopwatch = new Stopwatch(display);
    progress =
        new JobProgress(
            spark.sparkContext(),
            stopwatch,
            Set.of(
                FittedStudy.FITTING,
                FittedStudy.KNOTS,
                SequentialRule.TRAINING,
                Prediction.SCORING));
  }

  public Trial open(InputSpec spec) {
    progress.start("reading");
    Sources sources = sources(spec, warnings);
    return trial(sources, MatchedInputs.match(sources, spec, warnings), spec);
  }

  Sources sources(InputSpec spec, Warnings raised) {
    Sources sources = Sources.open(engine, spec, raised);
    if (spec.get(MethodOptions.TRANSFORM) == Transform.LOG_CPM) {
      LogCpm.requireCounts(sources);
    }
    return sources.where(spec.get(InputOptions.WHERE));
  }

  Trial trial(Sources sources, MatchedInputs inputs, InputSpec spec) {
    Cohort cohort =
        CohortBuilder.build(inputs.clinical(), inputs.patients(), spec.options(), warnings);
    return new Trial(
        sources,
        inputs,
        cohort,
        spec.recorded().with(CohortOptions.OUTCOME_TYPE, cohort.patients().outcome().type()));
  }

  /** Read before any fit, so that a bad file costs no time. */
  @Nullable GeneSets geneSets(Trial trial) {
    String path = trial.options().find(GeneSetOptions.GENE_SETS);
    if (path == null) {
      return null;
    }
    Storage storage = Storage.of(spark);
    long bytes = storage.list(path).stream().mapToLong(SourceFile::bytes).sum();
    otherFiles.add(new InputFile("gene_sets", Storage.shown(path), "gene-sets", bytes));
    return GeneSetFiles.read(storage, path);
  }

  public PreparedStudy prepare(Trial trial) {
    Cohort cohort = trial.cohort();
    return PreparedStudy.of(
        trial.options(),
        cohort.patients(),
        cohort.covariateNames(),
        PropensityColumns.read(cohort, trial.inputs().clinical(), trial.options()),
        tiles(trial.sources(), cohort.matrixColumns(), trial.options()),
        trial.inputs().matrix().annotationColumns(),
        progress,
        warnings);
  }

  Partitioned<Tile> tiles(Sources sources, int[] columns, Options options) {
    List<String> samples =
        Arrays.stream(columns)
            .mapToObj(Objects.requireNonNull(sources.matrix()).patients()::get)
            .toList();
    Partitioned<Tile> tiles = sources.tiles(columns);
    return options.get(MethodOptions.TRANSFORM) == Transform.LOG_CPM
        ? LogCpm.of(tiles, samples, sources.matrixName(), options, warnings)
        : tiles;
  }

  Map<String, Double> seconds() {
    return stopwatch.seconds();
  }

  /** How the run was made, with its stages' times so far. */
  public Provenance provenance(Trial trial, List<String> arguments) {
    MatchedInputs inputs = trial.inputs();
    return new Provenance(
        arguments,
        Stream.concat(inputs.files().stream(), otherFiles.stream()).toList(),
        inputs.matrix().patients().size(),
        inputs.idColumn(),
        inputs.matching(),
        stopwatch.seconds());
  }

  public Progress progress() {
    return progress;
  }

  public Warnings warnings() {
    return warnings;
  }

  @Override
  public void close() {
    progress.close();
    engine.close();
  }
}
