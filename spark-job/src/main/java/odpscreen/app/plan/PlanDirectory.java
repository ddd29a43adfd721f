package odpscreen.app.plan;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import odpscreen.app.files.ResultFiles;
import odpscreen.app.pipeline.PlanStep;
import odpscreen.base.choice.TableFormat;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.option.Options;
import odpscreen.base.option.OutputOptions;
import odpscreen.base.option.PlanOptions;
import odpscreen.base.text.Words;
import odpscreen.data.plan.AnalysisName;
import odpscreen.error.InputException;
import odpscreen.io.storage.Limits;
import odpscreen.io.storage.SourceFile;
import odpscreen.io.storage.Storage;
import odpscreen.io.stored.StoredResults;
import org.apache.spark.sql.SparkSession;

/**
 * A plan's {@code --out}: its own files, and a directory for each part. Other runs are kept out
 * until it is closed.
 */
final class PlanDirectory implements AutoCloseable {
  /**
   * Lists the parts that plans have written here, so that those of an earlier plan can be told from
   * the user's own files.
   */
  private static final String PARTS = "_odp-screen-parts";

  private final SparkSession spark;
  private final Options options;
  private final Storage storage;
  private final ResultFiles root;
  private final Set<String> earlier = new LinkedHashSet<>();

  /**
   * Claims the directory. {@code options} are those of the run, with the format of the plan's
   * table.
   */
  PlanDirectory(SparkSession spark, Options options, Storage storage) {
    this.spark = spark;
    this.options = options;
    this.storage = storage;
    root = new ResultFiles(spark, options.with(OutputOptions.OVERWRITE, true), ResultFiles.PLAN);
  }

  String pathOf(String part) {
    return options.get(OutputOptions.OUT).replaceFirst("/+$", "") + "/" + part;
  }

  /** The options that write a part in a format. */
  Options optionsOf(String part, TableFormat format) {
    return Options.DEFAULTS
        .with(OutputOptions.OUT, pathOf(part))
        .with(OutputOptions.FORMAT, format)
        .with(OutputOptions.OVERWRITE, resumes() || overwrites());
  }

  private boolean resumes() {
    return options.get(PlanOptions.RESUME);
  }

  private boolean overwrites() {
    return options.get(OutputOptions.OVERWRITE);
  }

  /**
   * Refuses to go on where the plan's file, or results that the user has not given up, would be
   * replaced.
   */
  void refuseToReplace(List<String> planFiles) {
    root.directory().protect(planFiles);
    Optional<SourceFile> listed = storage.find(pathOf(PARTS));
    listed.stream()
        .flatMap(file -> storage.text(file, Limits.TABLE_BYTES).lines())
        .filter(
            part -> Stream.of(part.split("/", -1)).allMatch(AnalysisName.ENTRY.asMatchPredicate()))
        .forEach(earlier::add);
    boolean holdsResults =
        ResultFiles.PLAN.stream().anyMatch(name -> storage.find(pathOf(name)).isPresent())
            || earlier.stream().anyMatch(this::holdsResult);
    if (holdsResults && !overwrites() && !(resumes() && listed.isPresent())) {
      throw new InputException(
          "--out %s already holds results. Choose another directory, or add %s--overwrite to replace them."
              .formatted(
                  Storage.shown(options.get(OutputOptions.OUT)),
                  listed.isPresent()
                      ? "--resume to keep the analyses that are finished and unchanged, or "
                      : ""));
    }
  }

  private boolean holdsResult(String part) {
    return new StoredResults(storage).holdsResult(pathOf(part));
  }

  /** Withdraws an earlier plan's own files, which the first new part would make untrue. */
  void begin(List<String> parts, List<String> inputs) {
    root.directory().protect(inputs);
    earlier.addAll(parts);
    root.directory().note(PARTS, String.join("\n", earlier) + "\n");
    root.directory().retract();
  }

  /** Whether an earlier run has left this part whole, from the same options and files. */
  boolean keeps(String part, PlanStep step, TableFormat format) {
    String table = step.kind() == PlanStep.Kind.SCREEN ? "biomarkers" : "scores";
    return resumes()
        && !step.fingerprint().isEmpty()
        && step.fingerprint().equals(new StoredResults(storage).fingerprint(pathOf(part)))
        && storage.find(pathOf(part + "/" + format.fileName(table))).isPresent();
  }

  void write(Options part, List<String> names, Consumer<ResultFiles> write) {
    try (ResultFiles files = new ResultFiles(spark, part, names)) {
      write.accept(files);
    }
  }

  /**
   * Earlier results that are no part of this run are removed under {@code --overwrite}, and else
   * warned of.
   */
  void settle(Collection<String> current, Warnings warnings) {
    List<String> stale =
        earlier.stream().filter(part -> !current.contains(part) && holdsResult(part)).toList();
    if (overwrites()) {
      List<String> names =
          Stream.of(ResultFiles.SCREEN, ResultFiles.RULE, ResultFiles.META)
              .flatMap(List::stream)
              .filter(name -> !name.equals(ResultFiles.SUMMARY))
              .distinct()
              .toList();
      for (String part : stale) {
        write(
            optionsOf(part, TableFormat.TSV),
            Stream.concat(names.stream(), Stream.of(ResultFiles.SUMMARY)).toList(),
            files -> files.directory().retract());
        root.directory().prune(part);
      }
    } else if (!stale.isEmpty()) {
      warnings.add(
          DiagnosticCode.EARLIER_RESULTS_REMAIN,
          "The results in %s are from an earlier run, and are no part of this one. Delete them, or add --overwrite, which does."
              .formatted(Words.some(stale, 4)));
    }
  }

  ResultFiles root() {
    return root;
  }

  @Override
  public void close() {
    root.close();
  }
}
