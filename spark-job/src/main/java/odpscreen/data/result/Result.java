package odpscreen.data.result;

import java.util.List;
import odpscreen.base.option.Options;
import odpscreen.data.patient.Cohort;
import org.jspecify.annotations.Nullable;

/**
 * A finished screen, as plain data. Every table, page and sentence about it is made from this.
 *
 * @param kernel which loops fitted the biomarkers; it changes no other part
 * @param reported the findings and candidates, in the order of {@link Findings#reportedRows}
 * @param variables the clinical variables that were tested, best first
 * @param geneSets null where none were given
 */
public record Result(
    RunRecord run,
    String kernel,
    Population population,
    Findings findings,
    CorrelatedGroups groups,
    FindingCounts counts,
    List<Reported> reported,
    List<VariableTest> variables,
    @Nullable SetFindings geneSets,
    PlottedValues values) {
  /** The reported biomarkers that are findings, by rising p-value. */
  public List<Reported> found() {
    return reported.stream().takeWhile(one -> findings.isFinding(one.row())).toList();
  }

  public Options options() {
    return run.options();
  }

  /** The analysed patients, with their outcome as the models took it. */
  public Cohort cohort() {
    return population.cohort();
  }
}
