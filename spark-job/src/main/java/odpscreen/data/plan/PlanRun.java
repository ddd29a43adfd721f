package odpscreen.data.plan;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import odpscreen.base.diagnostic.Diagnostic;
import odpscreen.data.meta.MetaSummary;
import odpscreen.data.meta.StoredRow;
import odpscreen.data.meta.StoredRule;
import odpscreen.data.meta.StoredSummary;
import org.jspecify.annotations.Nullable;

/**
 * A plan that has been run, as plain data. Its table, page and text are made from this.
 *
 * @param source the plan's file; empty where there was none
 * @param analyses in the plan's order
 * @param combined for each question that several cohorts answered, by {@link AnalysisName#combined}
 * @param tests how many biomarkers were tested, over all the analyses
 * @param diagnostics the plan's own, and then those of its analyses
 */
public record PlanRun(
    String source,
    List<String> arguments,
    List<Entry> analyses,
    Map<AnalysisName, MetaSummary> combined,
    long tests,
    List<Failure> failures,
    List<Diagnostic> diagnostics,
    Map<String, Double> seconds) {

  /**
   * One analysis.
   *
   * @param screen null where it failed
   * @param kept whether an earlier run had finished it
   * @param rule null where none was asked for, or it failed
   * @param rows its candidates, and its biomarkers that are a finding in any analysis; its own
   *     findings first, each part by rising p-value
   */
  public record Entry(
      AnalysisName name,
      @Nullable StoredSummary screen,
      boolean kept,
      @Nullable StoredRule rule,
      List<Row> rows) {
    public List<Row> findings() {
      return rows.stream().filter(row -> row.stored.finding()).toList();
    }

    /**
     * Whether a row's q-value over the whole plan is within this analysis's false discovery rate.
     */
    public boolean holdsOverPlan(Row row) {
      return row.qPlan <= Objects.requireNonNull(screen).fdr();
    }
  }

  /** A biomarker in one analysis, with its q-value among all the plan's tests. */
  public record Row(StoredRow stored, double qPlan) {}

  /**
   * A screen, a rule or a combination that could not be made.
   *
   * @param directory where it would have gone
   * @param bug the cause, unless that is a fault in the input
   */
  public record Failure(String directory, String message, @Nullable Exception bug) {
    public String text() {
      return directory + " failed: " + message;
    }
  }

  public List<Entry> finished() {
    return analyses.stream().filter(entry -> entry.screen != null).toList();
  }

  public List<String> cohorts() {
    return analyses.stream().map(entry -> entry.name.cohort()).distinct().toList();
  }

  /**
   * The cohorts' analyses of each question, by {@link AnalysisName#combined}, in the plan's order.
   */
  public Map<AnalysisName, List<Entry>> questions() {
    return analyses.stream()
        .collect(
            Collectors.groupingBy(
                entry -> entry.name.combined(), LinkedHashMap::new, Collectors.toList()));
  }

  public Optional<Failure> failureOf(String directory) {
    return failures.stream().filter(failure -> failure.directory.equals(directory)).findFirst();
  }
}
