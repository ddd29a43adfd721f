package odpscreen.app.pipeline;

import java.util.List;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Options;
import odpscreen.base.option.PlanOptions;
import odpscreen.base.progress.Progress;
import odpscreen.base.progress.Stopwatch;
import odpscreen.data.meta.Directions;
import odpscreen.data.meta.MetaRun;
import odpscreen.data.meta.MetaSummary;
import odpscreen.data.meta.StoredScreen;
import odpscreen.data.result.InputFile;
import odpscreen.data.result.Provenance;
import odpscreen.data.result.RunRecord;
import odpscreen.engine.spark.HadoopSettings;
import odpscreen.engine.spark.SparkEngine;
import odpscreen.error.InputException;
import odpscreen.io.storage.Storage;
import odpscreen.io.stored.StoredResults;
import odpscreen.report.KnownAnnotations;
import odpscreen.report.check.MetaChecks;
import odpscreen.stats.meta.MetaAnalysis;
import org.apache.spark.sql.SparkSession;

/** Combines finished screens, on the driver. */
public final class MetaPipeline {
  private MetaPipeline() {}

  public static MetaRun run(
      SparkSession spark, Options options, List<String> arguments, Progress display) {
    Stopwatch stopwatch = new Stopwatch(display);
    stopwatch.start("combining");
    Storage storage = Storage.of(HadoopSettings.of(spark));
    List<String> directories =
        options.get(PlanOptions.RESULTS).stream()
            .map(path -> path.replaceFirst("(?<=.)/+$", ""))
            .toList();
    if (directories.stream().map(storage::absolute).distinct().count()
        < Math.max(2, directories.size())) {
      throw new InputException(
          "meta needs the results of two or more different cohorts: pass --results DIR once for each.");
    }
    List<StoredScreen> cohorts =
        directories.stream().map(directory -> open(storage, directory)).toList();
    Warnings warnings = new Warnings();
    MetaChecks checks = new MetaChecks(warnings);
    List<Directions> directions =
        checks.directions(cohorts.stream().map(cohort -> cohort.summary().design()).toList());
    checks.alleles(cohorts);
    MetaAnalysis analysis =
        new MetaAnalysis(
            cohorts, directions, SparkEngine.threadsOf(spark.sparkContext().getConf()));
    MetaSummary summary = analysis.summary(options.get(MethodOptions.FDR));
    checks.matching(analysis.matching(), summary, analysis.rows());
    storage.requireUnchanged();
    List<InputFile> inputs =
        directories.stream()
            .map(path -> new InputFile("results", Storage.shown(path), "screen", -1))
            .toList();
    return new MetaRun(
        new RunRecord(
            new Provenance(arguments, inputs, 0, "", "", stopwatch.seconds()),
            options,
            warnings.all()),
        summary,
        analysis.rows());
  }

  /** Opens the finished screen in a directory. */
  public static StoredScreen open(Storage storage, String directory) {
    return new StoredResults(storage)
        .screen(directory, columns -> KnownAnnotations.of(columns).symbol());
  }
}
