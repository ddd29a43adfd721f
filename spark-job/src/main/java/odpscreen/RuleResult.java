package odpscreen;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import odpscreen.data.result.RuleRun;
import odpscreen.data.rule.Evaluation;
import odpscreen.io.write.ResultFrames;
import odpscreen.report.RuleVerdict;
import odpscreen.report.page.RulePage;
import odpscreen.report.table.ResultTables;
import odpscreen.report.table.SummaryJson;
import odpscreen.report.terminal.RuleText;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/** A rule that was trained, or applied to new patients. */
public final class RuleResult {
  private final SparkSession spark;
  private final RuleRun run;
  private final @Nullable String location;

  RuleResult(SparkSession spark, RuleRun run, @Nullable String location) {
    this.spark = spark;
    this.run = run;
    this.location = location;
  }

  public TreatmentRule rule() {
    return TreatmentRule.of(run.rule());
  }

  /** A row for each patient, with the columns of scores.tsv and null for missing. */
  public Dataset<Row> scores() {
    return ResultFrames.of(spark, ResultTables.scores(run));
  }

  /** The one-sided p-value of this run's validation; empty for patients with no outcomes. */
  public OptionalDouble validationP() {
    Evaluation evaluation = run.evaluation();
    return evaluation == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(evaluation.validation().p());
  }

  /** The conclusion, in a sentence or two. */
  public String verdict() {
    return RuleVerdict.of(run).text();
  }

  public List<String> warnings() {
    return run.run().warnings();
  }

  /** The text of summary.json. */
  public String summaryJson() {
    return SummaryJson.render(run);
  }

  /** The text of report.html. */
  public String reportHtml() {
    return RulePage.render(run);
  }

  /** Where the files were written, if the options asked for them. */
  public Optional<String> location() {
    return Optional.ofNullable(location);
  }

  /** The short result that the command line prints; {@code colour} adds ANSI codes. */
  public String text(int width, boolean colour) {
    return RuleText.render(run, width, colour);
  }
}
