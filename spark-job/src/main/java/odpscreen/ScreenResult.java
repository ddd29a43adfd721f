package odpscreen;

import java.util.Optional;
import odpscreen.base.text.Redaction;
import odpscreen.data.result.Result;
import odpscreen.engine.spark.SparkEngine;
import odpscreen.io.write.ResultFrames;
import odpscreen.report.ScreenReport;
import odpscreen.report.page.ReportPage;
import odpscreen.report.table.FindingTables;
import odpscreen.report.table.ResultTables;
import odpscreen.report.table.SummaryJson;
import odpscreen.report.terminal.TerminalSummary;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/** A finished screen. Its tables have the columns of the files of the same name. */
public final class ScreenResult {
  private final SparkSession spark;
  private final Result result;
  private final @Nullable String location;

  ScreenResult(SparkSession spark, Result result, @Nullable String location) {
    this.spark = spark;
    this.result = result;
    this.location = location;
  }

  /** A row for every biomarker, best first. */
  public Dataset<Row> biomarkers() {
    return ResultFrames.of(spark, ResultTables.biomarkers(result));
  }

  /** A row for every finding and candidate, with what a manuscript needs of it. */
  public Dataset<Row> findings() {
    return ResultFrames.of(spark, FindingTables.findings(result));
  }

  /** A row for every clinical variable or level that was tested; empty where none was named. */
  public Optional<Dataset<Row>> clinicalTests() {
    return Optional.ofNullable(FindingTables.clinicalTests(result))
        .map(table -> ResultFrames.of(spark, table));
  }

  /** A row for every gene set, best first; empty where none were given. */
  public Optional<Dataset<Row>> geneSets() {
    return Optional.ofNullable(ResultTables.geneSets(result))
        .map(table -> ResultFrames.of(spark, table));
  }

  /** The estimated distribution of effects. */
  public Dataset<Row> prior() {
    return ResultFrames.of(spark, ResultTables.prior(result));
  }

  /** A row for every patient in either input. */
  public Dataset<Row> patients() {
    return ResultFrames.of(spark, ResultTables.patients(result));
  }

  /** The counts, the warnings and the verdict. */
  public ScreenSummary summary() {
    return new ScreenSummary(result);
  }

  /** The text of {@code summary.json}, whether or not it was written. */
  public String summaryJson() {
    return SummaryJson.render(new ScreenReport(result), result.run().provenance().seconds());
  }

  /** The report, one page that needs nothing else. */
  public String reportHtml() {
    return ReportPage.render(
        new ScreenReport(result), SparkEngine.threadsOf(spark.sparkContext().getConf()));
  }

  /** Where the files were written, if the options asked for them. */
  public Optional<String> location() {
    return Optional.ofNullable(location);
  }

  /**
   * The short result that the command line prints, for people to read; {@code colour} adds ANSI
   * codes.
   */
  public String text(int width, boolean colour) {
    return Redaction.of(TerminalSummary.render(new ScreenReport(result), width, colour));
  }
}
