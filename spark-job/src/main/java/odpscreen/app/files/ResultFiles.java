package odpscreen.app.files;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import odpscreen.base.choice.TableFormat;
import odpscreen.base.json.Json;
import odpscreen.base.option.Options;
import odpscreen.base.option.OutputOptions;
import odpscreen.base.parallel.Threads;
import odpscreen.data.meta.MetaRun;
import odpscreen.data.plan.PlanRun;
import odpscreen.data.result.InputFile;
import odpscreen.data.result.Result;
import odpscreen.data.result.RuleRun;
import odpscreen.data.result.RunRecord;
import odpscreen.data.result.StudyResult;
import odpscreen.data.result.Version;
import odpscreen.data.rule.RuleFormat;
import odpscreen.data.table.Table;
import odpscreen.engine.spark.HadoopSettings;
import odpscreen.engine.spark.SparkEngine;
import odpscreen.io.write.ResultDirectory;
import odpscreen.report.ScreenReport;
import odpscreen.report.page.MetaPage;
import odpscreen.report.page.ReportPage;
import odpscreen.report.page.RulePage;
import odpscreen.report.page.StudyPage;
import odpscreen.report.table.CombinedJson;
import odpscreen.report.table.CombinedTables;
import odpscreen.report.table.FindingTables;
import odpscreen.report.table.ResultTables;
import odpscreen.report.table.SummaryJson;
import odpscreen.report.terminal.MetaText;
import odpscreen.report.terminal.PlanText;
import odpscreen.report.terminal.RuleText;
import odpscreen.report.terminal.TerminalSummary;
import org.apache.spark.sql.SparkSession;

/** A claimed {@code --out}, into which one result is written whole or not at all. */
public final class ResultFiles implements AutoCloseable {
  public static final String STUDY_PAGE = "study.html";

  public static final String INDEX = "index.html";
  private static final String FILLED_PLAN = "plan.yaml";
  private static final String REPORT = "report.html";
  private static final String SUMMARY_TEXT = "summary.txt";
  public static final String SUMMARY = "summary.json";
  private static final int TEXT_WIDTH = 100;

  // Each list names the files that a command may replace. Only training replaces a rule.json.
  public static final List<String> SCREEN =
      names("biomarkers", "findings", "clinical-tests", "gene-sets", "prior", "patients");
  public static final List<String> PREDICT = names("scores");
  public static final List<String> RULE =
      Stream.concat(Stream.of(RuleFormat.FILE), PREDICT.stream()).toList();
  public static final List<String> META = names("meta");
  public static final List<String> PLAN =
      Stream.concat(
              Stream.of(FILLED_PLAN, INDEX),
              names("findings").stream().filter(name -> !name.equals(REPORT)))
          .toList();
  public static final List<String> STUDY = List.of(STUDY_PAGE, "study-rule.tsv", "study.tsv");

  private final ResultDirectory directory;
  private final TableFormat format;
  private final Threads threads;

  /** Checks, before any work, that the named files may be written to the options' {@code --out}. */
  public ResultFiles(SparkSession spark, Options options, List<String> names) {
    format = options.get(OutputOptions.FORMAT);
    threads = SparkEngine.threadsOf(spark.sparkContext().getConf());
    directory =
        ResultDirectory.claim(
            HadoopSettings.of(spark),
            options.get(OutputOptions.OUT),
            options.get(OutputOptions.OVERWRITE),
            names);
  }

  /** Names some tables in every format, and then the page and the summaries. */
  private static List<String> names(String... tables) {
    return Stream.concat(
            Stream.of(tables)
                .flatMap(
                    table -> Stream.of(TableFormat.values()).map(format -> format.fileName(table))),
            Stream.of(REPORT, SUMMARY_TEXT, SUMMARY))
        .toList();
  }

  public ResultDirectory directory() {
    return directory;
  }

  public void write(Result result) {
    write(result, new Json());
  }

  /** Writes a screen, with further keys for its summary. */
  public void write(Result result, Json more) {
    protectInputs(result.run());
    Map<String, Double> seconds = new LinkedHashMap<>(result.run().provenance().seconds());
    long start = System.nanoTime();
    ScreenReport report = new ScreenReport(result);
    String page = ReportPage.render(report, threads);
    String text = TerminalSummary.render(report, TEXT_WIDTH, false);
    long rendered = System.nanoTime();
    seconds.put("report", (rendered - start) / 1e9);
    directory.write(
        staging -> {
          staging.table("biomarkers", ResultTables.biomarkers(result), format, threads);
          staging.table("findings", FindingTables.findings(result), format, threads);
          Table clinical = FindingTables.clinicalTests(result);
          if (clinical != null) {
            staging.table("clinical-tests", clinical, format, threads);
          }
          Table sets = ResultTables.geneSets(result);
          if (sets != null) {
            staging.table("gene-sets", sets, format, threads);
          }
          staging.table("prior", ResultTables.prior(result), format, threads);
          staging.table("patients", ResultTables.patients(result), format, threads);
          staging.text(REPORT, page);
          staging.text(SUMMARY_TEXT, text);
          seconds.put("writing", (System.nanoTime() - rendered) / 1e9);
          staging.text(SUMMARY, SummaryJson.render(report, seconds, more));
        });
  }

  public void write(RuleRun result) {
    write(result, new Json());
  }

  /** Writes a rule's run, with further keys for its summary. */
  public void write(RuleRun result, Json more) {
    protectInputs(result.run());
    directory.write(
        staging -> {
          staging.table("scores", ResultTables.scores(result), format, threads);
          if (result.sequence() != null) {
            staging.text(RuleFormat.FILE, RuleFormat.write(result.rule(), Version.number()));
          }
          staging.text(REPORT, RulePage.render(result));
          staging.text(SUMMARY_TEXT, RuleText.render(result, TEXT_WIDTH, false));
          staging.text(SUMMARY, SummaryJson.render(result, more));
        });
  }

  public void write(MetaRun result) {
    protectInputs(result.run());
    directory.write(
        staging -> {
          staging.table("meta", CombinedTables.meta(result), format, threads);
          staging.text(REPORT, MetaPage.render(result));
          staging.text(SUMMARY_TEXT, MetaText.render(result, TEXT_WIDTH, false));
          staging.text(SUMMARY, CombinedJson.render(result));
        });
  }

  /** Writes a plan's own files, given the texts of the plan and of its page. */
  public void write(PlanRun result, String plan, String page) {
    directory.write(
        staging -> {
          staging.table("findings", CombinedTables.findings(result), format, threads);
          staging.text(FILLED_PLAN, plan);
          staging.text(INDEX, page);
          staging.text(SUMMARY_TEXT, PlanText.render(result, TEXT_WIDTH, false));
          staging.text(SUMMARY, CombinedJson.render(result));
        });
  }

  public void write(StudyResult result) {
    directory.write(
        staging -> {
          staging.text(STUDY_PAGE, StudyPage.render(result));
          staging.table("study", ResultTables.study(result), TableFormat.TSV, threads);
          if (!result.rule().isEmpty()) {
            staging.table("study-rule", ResultTables.studyRule(result), TableFormat.TSV, threads);
          }
        });
  }

  private void protectInputs(RunRecord run) {
    directory.protect(run.provenance().inputs().stream().map(InputFile::path).toList());
  }

  @Override
  public void close() {
    directory.close();
  }
}
