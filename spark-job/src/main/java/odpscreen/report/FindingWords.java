package odpscreen.report;

import java.util.List;
import java.util.Locale;
import odpscreen.base.choice.Transform;
import odpscreen.base.option.MethodOptions;
import odpscreen.data.result.BiomarkerTable;
import odpscreen.data.result.Column;
import odpscreen.data.result.Cutoff;
import odpscreen.data.result.Reported;
import odpscreen.data.result.Result;
import odpscreen.data.result.UsualEstimate;
import odpscreen.data.result.VariableTest;
import odpscreen.data.tile.Preprocessing;
import odpscreen.stats.model.OutcomeTraits;

/** What is said beside a finding, in its table, in the terminal and on the page. */
public record FindingWords(Result result) {

  /**
   * The treatment's effect by its full name. A released key calls a mean difference just
   * "difference".
   */
  public static String measure(OutcomeTraits traits) {
    return traits.plot() == OutcomeTraits.Plot.MEAN ? "mean " + traits.measure() : traits.measure();
  }

  /** Reads a cut-off in whole sentences, with any caution that goes with the finding. */
  public String reading(Reported reported) {
    BiomarkerTable table = result.findings().table();
    int row = reported.row();
    if (Double.isNaN(table.value(Column.P_CALIBRATED, row))) {
      return "Not tested: " + Wording.status(table.status(row)) + ".";
    }
    return cutoff(reported.cutoff(), UsualEstimate.of(table, row))
        + (result.findings().mayBeOnlyPrognostic(result.cohort().patients().outcome().type(), row)
            ? String.format(
                Locale.ROOT,
                " It is also prognostic (z = %.1f), which alone can change an absolute benefit.",
                table.value(Column.Z_PROGNOSTIC, row))
            : "");
  }

  private String cutoff(Cutoff cutoff, UsualEstimate estimate) {
    Wording wording = Wording.of(result.cohort());
    return switch (cutoff.kind()) {
      case NONE ->
          "No cut-off can be given, as the effect "
              + (Double.isNaN(estimate.effect()) ? "has no finite estimate." : "is too uncertain.");
      case OUTSIDE_RANGE ->
          "No cut-off: throughout its range, the model gives %s on %s."
              .formatted(wording.gain(), wording.gainingArm(cutoff.sign()));
      case WITHIN_RANGE ->
          "Cut-off %s%s (95%% CI %s to %s)%s: the model gives %s on %s above it, and on %s below."
              .formatted(
                  number(cutoff.value()),
                  result.options().get(MethodOptions.TRANSFORM) == Transform.LOG_CPM
                      ? " counts per million"
                      : "",
                  number(cutoff.low()),
                  number(cutoff.high()),
                  centresWithinStrata(result) ? " in an average stratum" : "",
                  wording.gain(),
                  wording.gainingArm(cutoff.sign()),
                  wording.gainingArm(-cutoff.sign()));
    };
  }

  public static boolean centresWithinStrata(Result result) {
    return Preprocessing.of(result.options()).centresWithinStrata(result.cohort().patients());
  }

  private static String number(double value) {
    return Double.isNaN(value) ? "beyond the observed values" : Performance.number(value);
  }

  /** The candidates' rows, the findings among them first. */
  public List<Reported> candidates() {
    return result.reported().stream()
        .filter(one -> result.findings().candidates().containsKey(one.row()))
        .toList();
  }

  /** The clinical variables that are selected in their family, best first. */
  public List<VariableTest> selectedVariables() {
    return result.variables().stream()
        .filter(test -> test.q() <= result.findings().selection().fdr())
        .toList();
  }
}
