package odpscreen.app.plan;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import odpscreen.app.files.ResultFiles;
import odpscreen.app.pipeline.MetaPipeline;
import odpscreen.app.pipeline.PlanStep;
import odpscreen.app.pipeline.PlanSteps;
import odpscreen.base.choice.Centring;
import odpscreen.base.choice.TableFormat;
import odpscreen.base.diagnostic.Diagnostic;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.json.Json;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Option;
import odpscreen.base.option.Options;
import odpscreen.base.option.OutputOptions;
import odpscreen.base.option.PlanOptions;
import odpscreen.base.progress.Progress;
import odpscreen.base.progress.Stopwatch;
import odpscreen.base.text.Redaction;
import odpscreen.base.text.Words;
import odpscreen.data.meta.MetaRun;
import odpscreen.data.meta.MetaSummary;
import odpscreen.data.plan.AnalysisName;
import odpscreen.data.plan.PlanRun;
import odpscreen.data.result.Version;
import odpscreen.engine.spark.HadoopSettings;
import odpscreen.error.InputException;
import odpscreen.io.plan.Plan;
import odpscreen.io.storage.Storage;
import odpscreen.io.stored.StoredResults;
import odpscreen.report.page.IndexPage;
import org.apache.hadoop.util.ShutdownHookManager;
import org.apache.spark.sql.SparkSession;

/**
 * Runs a plan: checks all of it, answers each analysis, combines the cohorts, and writes one
 * answer.
 */
public final class PlanPipeline {
  /**
   * A finished run.
   *
   * @param page the text of its index.html
   * @param location where its files are
   */
  public record Finished(PlanRun run, String page, String location) {}

  private final SparkSession spark;
  private final Storage storage;
  private final PlanDirectory out;
  private final PartProgress progress;
  private final Warnings warnings = new Warnings();
  private final Set<String> done = new HashSet<>();
  private final Set<String> kept = new HashSet<>();
  private final List<PlanRun.Failure> failures = new ArrayList<>();
  private final Map<AnalysisName, MetaSummary> combined = new LinkedHashMap<>();
  private final Map<Diagnostic, List<String>> ofCombined = new LinkedHashMap<>();

  /** A step, with its analysis and its directory within the results. */
  private record Part(String directory, PlanStep step, CheckedAnalysis analysis) {
    TableFormat format() {
      return analysis.options().get(OutputOptions.FORMAT);
    }
  }

  /**
   * Shows the stages of a single analysis. Where there are many, the parts are shown in their
   * place.
   */
  private static final class PartProgress implements Progress {
    private final Progress display;
    private boolean inPart;
    private String shown = "";

    PartProgress(Progress display) {
      this.display = display;
    }

    void startPart(String name) {
      inPart = true;
      display.start(name);
    }

    @Override
    public void start(String stage) {
      if (!inPart && !stage.equals(shown)) {
        shown = stage;
        display.start(stage);
      }
    }

    @Override
    public void advance(long done, long total) {
      display.advance(done, total);
    }
  }

  private PlanPipeline(SparkSession spark, Storage storage, PlanDirectory out, Progress display) {
    this.spark = spark;
    this.storage = storage;
    this.out = out;
    progress = new PartProgress(display);
  }

  /**
   * Runs a plan. A part that fails after the checks is named in the result, and the others finish.
   *
   * @param planFiles the plan's own file, if it has one
   * @param options those of {@link PlanOptions#ofRun}
   */
  public static Finished run(
      SparkSession spark,
      Plan plan,
      List<String> planFiles,
      Options options,
      List<String> arguments,
      Progress display) {
    Storage storage = Storage.of(HadoopSettings.of(spark));
    try (PlanDirectory out =
        new PlanDirectory(
            spark,
            options.with(OutputOptions.FORMAT, plan.options().get(OutputOptions.FORMAT)),
            storage)) {
      out.refuseToReplace(planFiles);
      return new PlanPipeline(spark, storage, out, display).run(plan, arguments);
    }
  }

  private Finished run(Plan plan, List<String> arguments) {
    Stopwatch stopwatch = new Stopwatch(Progress.SILENT);
    stopwatch.start("checking");
    List<CheckedAnalysis> analyses;
    Map<AnalysisName, List<CheckedAnalysis>> questions;
    try (PlanSteps runner = new PlanSteps(spark, progress)) {
      analyses = CheckedAnalysis.all(plan, runner);
      plan.warnOfReplacedConditions(warnings);
      questions = CheckedAnalysis.byQuestion(analyses);
      questions.values().removeIf(cohorts -> cohorts.size() < 2);
      List<Part> parts =
          analyses.stream()
              .flatMap(
                  one ->
                      one.steps().entrySet().stream()
                          .map(step -> new Part(step.getKey(), step.getValue(), one)))
              .toList();
      out.begin(
          Stream.concat(
                  parts.stream().map(Part::directory),
                  questions.keySet().stream().map(AnalysisName::directory))
              .toList(),
          inputPaths(analyses));
      stopwatch.start("analyses");
      runParts(parts, runner);
    }
    stopwatch.start("combining");
    questions.forEach(this::combine);
    stopwatch.start("gathering");
    progress.startPart("gathering the findings");
    Map<AnalysisName, String> finished = new LinkedHashMap<>();
    analyses.stream()
        .map(CheckedAnalysis::name)
        .filter(name -> done.contains(name.directory()))
        .forEach(name -> finished.put(name, out.pathOf(name.directory())));
    PlanFindings findings = new PlanFindings(storage, finished);
    List<PlanRun.Entry> entries =
        analyses.stream()
            .map(CheckedAnalysis::name)
            .map(
                name ->
                    findings.entry(
                        name,
                        kept.contains(name.directory()),
                        done.contains(name.ruleDirectory())
                            ? new StoredResults(storage).rule(out.pathOf(name.ruleDirectory()))
                            : null))
            .toList();
    out.settle(done, warnings);
    PlanRun run =
        new PlanRun(
            plan.source(),
            arguments.stream().map(Redaction::of).toList(),
            entries,
            combined,
            findings.tests(),
            List.copyOf(failures),
            diagnostics(entries),
            stopwatch.seconds());
    String page =
        IndexPage.render(
            run,
            analyses.stream().flatMap(one -> one.screen().patientIds()),
            plan.clinicalColumns());
    out.root().write(run, filled(plan, analyses, entries), page);
    return new Finished(run, page, out.root().directory().location());
  }

  private static List<String> inputPaths(List<CheckedAnalysis> analyses) {
    return analyses.stream()
        .flatMap(
            one ->
                PlanOptions.ofPlan().stream()
                    .filter(Option::namesFiles)
                    .flatMap(option -> one.options().texts(option).stream()))
        .distinct()
        .toList();
  }

  /** Runs the parts that no earlier run has left, matrix by matrix. */
  private void runParts(List<Part> parts, PlanSteps runner) {
    parts.stream()
        .filter(part -> out.keeps(part.directory, part.step, part.format()))
        .map(Part::directory)
        .forEach(kept::add);
    done.addAll(kept);
    Map<Object, List<Part>> byMatrix =
        parts.stream()
            .filter(part -> !kept.contains(part.directory))
            .collect(
                Collectors.groupingBy(
                    part -> part.step.matrixKey(), LinkedHashMap::new, Collectors.toList()));
    for (List<Part> sharing : byMatrix.values()) {
      if (progress.inPart) {
        progress.startPart("reading");
      }

      if (!attempt(
          sharing.stream().map(Part::directory).toList(),
          message -> message,
          () -> runner.read(sharing.stream().map(Part::step).toList()))) {
        continue;
      }
      for (Part part : sharing) {
        if (parts.size() > 1) {
          progress.startPart(
              "%d of %d: %s%s"
                  .formatted(
                      done.size() + failures.size() + 1,
                      parts.size(),
                      part.analysis.name().label(),
                      part.step.kind() == PlanStep.Kind.RULE ? ", the rule" : ""));
        }
        if (attempt(
            List.of(part.directory),
            part.analysis.planned()::withDefaults,
            () -> runPart(part, runner))) {
          done.add(part.directory);
        }
      }
    }
  }

  private void runPart(Part part, PlanSteps runner) {
    Options options = out.optionsOf(part.directory, part.format());
    Json fingerprint = new Json().put("fingerprint", part.step.fingerprint());
    if (part.step.kind() == PlanStep.Kind.SCREEN) {
      out.write(
          options,
          ResultFiles.SCREEN,
          files -> files.write(runner.screen(part.step, options), fingerprint));
    } else {
      out.write(
          options,
          ResultFiles.RULE,
          files -> files.write(runner.rule(part.step, options), fingerprint));
    }
  }

  private void combine(AnalysisName question, List<CheckedAnalysis> cohorts) {
    String directory = question.directory();
    if (!cohorts.stream().allMatch(one -> done.contains(one.name().directory()))) {
      failures.add(
          new PlanRun.Failure(
              directory, "A cohort's analysis failed, so the cohorts were not combined.", null));
      return;
    }
    Options first = cohorts.get(0).options();
    Options options =
        out.optionsOf(directory, first.get(OutputOptions.FORMAT))
            .with(
                PlanOptions.RESULTS,
                cohorts.stream().map(one -> out.pathOf(one.name().directory())).toList())
            .with(MethodOptions.FDR, first.get(MethodOptions.FDR));
    List<String> command =
        PlanSteps.command("meta", options.asArguments(PlanOptions.ofMeta()), options);
    progress.startPart("combining the cohorts: " + question.question());
    attempt(
        List.of(directory),
        message -> message,
        () -> {
          MetaRun meta = MetaPipeline.run(spark, options, command, progress);
          out.write(options, ResultFiles.META, files -> files.write(meta));
          done.add(directory);
          combined.put(question, meta.summary());
          note(ofCombined, question.label(), meta.run().diagnostics());
        });
  }

  /**
   * Does some work, and records its failure for these directories. A stopped session ends the whole
   * run.
   */
  private boolean attempt(List<String> directories, UnaryOperator<String> worded, Runnable work) {
    try {
      work.run();
      return true;
    } catch (Exception failure) {
      if (spark.sparkContext().isStopped() || ShutdownHookManager.get().isShutdownInProgress()) {
        throw failure;
      }
      Optional<InputException> fault = InputException.find(failure);
      String message =
          fault
              .map(one -> worded.apply(String.valueOf(one.getMessage())))
              .orElseGet(
                  () ->
                      "An unexpected error: "
                          + Words.printable(failure.toString().lines().findFirst().orElse("")));
      directories.forEach(
          directory ->
              failures.add(
                  new PlanRun.Failure(
                      directory, Redaction.of(message), fault.isPresent() ? null : failure)));
      return false;
    }
  }

  private static void note(
      Map<Diagnostic, List<String>> places, String place, List<Diagnostic> diagnostics) {
    diagnostics.forEach(one -> places.computeIfAbsent(one, key -> new ArrayList<>()).add(place));
  }

  /** The plan's own warnings, and then each of the parts' once, with where it arose. */
  private List<Diagnostic> diagnostics(List<PlanRun.Entry> entries) {
    Map<Diagnostic, List<String>> places = new LinkedHashMap<>();
    for (PlanRun.Entry entry : entries) {
      Optional.ofNullable(entry.screen())
          .ifPresent(screen -> note(places, entry.name().label(), screen.diagnostics()));
      Optional.ofNullable(entry.rule())
          .ifPresent(rule -> note(places, entry.name().label(), rule.diagnostics()));
    }
    places.putAll(ofCombined);
    places.forEach(
        (one, where) -> {
          List<String> labels = where.stream().distinct().toList();
          String more = labels.size() == 1 ? "" : " and " + (labels.size() - 1) + " more";
          warnings.add(
              entries.size() == 1
                  ? one
                  : one.withMessage("In " + labels.get(0) + more + ": " + one.message()));
        });
    return warnings.all();
  }

  /** The centring is written only where every analysis that chose its own chose alike. */
  private String filled(Plan plan, List<CheckedAnalysis> analyses, List<PlanRun.Entry> entries) {
    List<Centring> chosen =
        IntStream.range(0, entries.size())
            .filter(i -> !analyses.get(i).planned().sets(MethodOptions.CENTRE))
            .mapToObj(i -> entries.get(i).screen())
            .filter(Objects::nonNull)
            .map(
                screen ->
                    screen.diagnostics().stream()
                            .anyMatch(one -> one.code() == DiagnosticCode.STRATA_LOOK_LIKE_BATCHES)
                        ? Centring.STRATA
                        : Centring.OVERALL)
            .distinct()
            .toList();
    boolean differs = chosen.size() > 1;
    return "# The plan as odp-screen %s ran it, with every default filled in.\n"
            .formatted(Version.number())
        + (differs ? "# centre was chosen for each analysis, whose summary.json records it.\n" : "")
        + plan.filled(
            PlanOptions.DEFAULTS.with(
                MethodOptions.CENTRE, chosen.isEmpty() ? Centring.OVERALL : chosen.get(0)),
            differs ? List.of(MethodOptions.CENTRE) : List.of(),
            storage::absolute);
  }
}
