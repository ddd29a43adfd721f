package odpscreen;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import odpscreen.app.plan.PlanPipeline;
import odpscreen.base.diagnostic.Diagnostic;
import odpscreen.data.plan.PlanRun;
import odpscreen.error.InputException;
import odpscreen.io.write.ResultFrames;
import odpscreen.report.PlanVerdict;
import odpscreen.report.table.CombinedJson;
import odpscreen.report.table.CombinedTables;
import odpscreen.report.terminal.PlanText;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/**
 * A plan that has been run. Each analysis's own results are in its directory under {@link
 * #location}.
 */
public final class PlanResult {
  private final SparkSession spark;
  private final PlanPipeline.Finished finished;

  PlanResult(SparkSession spark, PlanPipeline.Finished finished) {
    this.spark = spark;
    this.finished = finished;
  }

  /** The rows of findings.tsv: in every analysis, its candidates and the findings of any. */
  public Dataset<Row> findings() {
    return ResultFrames.of(spark, CombinedTables.findings(finished.run()));
  }

  /** A sentence for each screen, rule or combination of cohorts that failed. */
  public List<String> failures() {
    return finished.run().failures().stream().map(PlanRun.Failure::text).toList();
  }

  /**
   * Returns this result if nothing in it failed.
   *
   * @throws InputException if only faults in the input made parts fail
   * @throws IllegalStateException if anything else did
   */
  public PlanResult requireComplete() {
    if (failures().isEmpty()) {
      return this;
    }
    String message =
        String.join("\n", failures())
            + "\nThe rest is in "
            + location()
            + ". Once that is mended, --resume runs only what is missing.";
    Optional<Exception> bug =
        finished.run().failures().stream()
            .map(PlanRun.Failure::bug)
            .filter(Objects::nonNull)
            .findFirst();
    throw bug.isPresent()
        ? new IllegalStateException(message, bug.get())
        : new InputException(message);
  }

  /** The conclusion, in a few sentences. */
  public String verdict() {
    return PlanVerdict.of(finished.run()).text();
  }

  /** The plan's own warnings, and then its analyses'. */
  public List<String> warnings() {
    return Diagnostic.messages(finished.run().diagnostics());
  }

  /** The text of summary.json. */
  public String summaryJson() {
    return CombinedJson.render(finished.run());
  }

  /** The text of index.html, whose links are relative to {@link #location}. */
  public String reportHtml() {
    return finished.page();
  }

  /** Where the files were written. */
  public String location() {
    return finished.location();
  }

  /** The short result that the command line prints; {@code colour} adds ANSI codes. */
  public String text(int width, boolean colour) {
    return PlanText.render(finished.run(), width, colour);
  }
}
