package odpscreen.data.result;

import odpscreen.base.option.Options;
import odpscreen.data.patient.Cohort;
import org.jspecify.annotations.Nullable;

/**
 * A finished screen, as plain data. Every table, page and sentence about it is made from this.
 *
 * @param geneSets null where none were given
 */
public record Result(
    RunRecord run,
    Population population,
    Findings findings,
    CorrelatedGroups groups,
    FindingCounts counts,
    @Nullable SetFindings geneSets,
    PlottedValues values) {
  /** Counts the findings once, as that takes a pass over every biomarker. */
  public Result(
      RunRecord run,
      Population population,
      Findings findings,
      CorrelatedGroups groups,
      @Nullable SetFindings geneSets,
      PlottedValues values) {
    this(run, population, findings, groups, FindingCounts.of(findings, groups), geneSets, values);
  }

  public Options options() {
    return run.options();
  }

  public Cohort cohort() {
    return population.cohort();
  }
}
