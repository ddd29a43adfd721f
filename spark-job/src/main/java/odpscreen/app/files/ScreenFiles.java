package odpscreen.app.files;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import odpscreen.base.choice.TableFormat;
import odpscreen.data.result.InputFile;
import odpscreen.data.result.Result;
import odpscreen.data.table.Table;
import odpscreen.engine.spark.HadoopSettings;
import odpscreen.engine.spark.SparkEngine;
import odpscreen.io.write.ResultDirectory;
import odpscreen.io.write.StagedTables;
import odpscreen.report.ReportPage;
import odpscreen.report.TerminalSummary;
import odpscreen.report.table.ScreenTables;
import odpscreen.report.table.SummaryJson;
import org.apache.spark.sql.SparkSession;

/** The files that {@code screen} writes. */
public final class ScreenFiles {
  private static final String REPORT = "report.html";
  private static final String SUMMARY_TEXT = "summary.txt";
  private static final String SUMMARY = "summary.json";
  private static final int TEXT_WIDTH = 100;

  private ScreenFiles() {}

  /** Checks, before any work, that a result may be written to {@code out}. */
  public static ResultDirectory claim(SparkSession spark, String out, boolean overwrite) {
    List<String> tables = List.of("biomarkers", "gene-sets", "prior", "patients");
    return ResultDirectory.claim(
        HadoopSettings.of(spark),
        out,
        overwrite,
        StagedTables.owned(tables, REPORT, SUMMARY_TEXT, SUMMARY));
  }

  public static void write(
      SparkSession spark, ResultDirectory directory, Result result, TableFormat format) {
    directory.protect(result.run().provenance().inputs().stream().map(InputFile::path).toList());

    Map<String, Double> seconds = new LinkedHashMap<>(result.run().provenance().seconds());
    long start = System.nanoTime();
    String report =
        ReportPage.render(result, SparkEngine.threadsOf(spark.sparkContext().getConf()));
    String text = TerminalSummary.render(result, TEXT_WIDTH, false);
    long rendered = System.nanoTime();
    seconds.put("report", (rendered - start) / 1e9);
    directory.write(
        staging -> {
          StagedTables tables = new StagedTables(spark, staging, format);
          tables.write("biomarkers", ScreenTables.biomarkers(result));
          Table sets = ScreenTables.geneSets(result);
          if (sets != null) {
            tables.write("gene-sets", sets);
          }
          tables.write("prior", ScreenTables.prior(result));
          tables.write("patients", ScreenTables.patients(result));
          staging.text(REPORT, report);
          staging.text(SUMMARY_TEXT, text);
          seconds.put("writing", (System.nanoTime() - rendered) / 1e9);
          staging.text(SUMMARY, SummaryJson.render(result, seconds));
        });
  }

  /** What {@code summary.json} would hold, but for the time that writing takes. */
  public static String summaryJson(Result result) {
    return SummaryJson.render(result, result.run().provenance().seconds());
  }

  public static String reportHtml(SparkSession spark, Result result) {
    return ReportPage.render(result, SparkEngine.threadsOf(spark.sparkContext().getConf()));
  }
}
