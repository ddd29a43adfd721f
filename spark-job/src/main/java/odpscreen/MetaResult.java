package odpscreen;

import java.util.List;
import java.util.Optional;
import odpscreen.data.meta.MetaRun;
import odpscreen.io.write.ResultFrames;
import odpscreen.report.MetaVerdict;
import odpscreen.report.page.MetaPage;
import odpscreen.report.table.CombinedJson;
import odpscreen.report.table.CombinedTables;
import odpscreen.report.terminal.MetaText;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/** Several cohorts' screens, combined. */
public final class MetaResult {
  private final SparkSession spark;
  private final MetaRun run;
  private final @Nullable String location;

  MetaResult(SparkSession spark, MetaRun run, @Nullable String location) {
    this.spark = spark;
    this.run = run;
    this.location = location;
  }

  /** The rows of meta.tsv: every biomarker of any cohort, best first. */
  public Dataset<Row> biomarkers() {
    return ResultFrames.of(spark, CombinedTables.meta(run));
  }

  /** The conclusion, in a few sentences. */
  public String verdict() {
    return MetaVerdict.of(run.summary()).text();
  }

  public List<String> warnings() {
    return run.run().warnings();
  }

  /** The text of summary.json. */
  public String summaryJson() {
    return CombinedJson.render(run);
  }

  /** The text of report.html. */
  public String reportHtml() {
    return MetaPage.render(run);
  }

  /** Where the files were written, if the options asked for them. */
  public Optional<String> location() {
    return Optional.ofNullable(location);
  }

  /** The short result that the command line prints; {@code colour} adds ANSI codes. */
  public String text(int width, boolean colour) {
    return MetaText.render(run, width, colour);
  }
}
