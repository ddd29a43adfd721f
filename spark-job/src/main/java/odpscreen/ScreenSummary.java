package odpscreen;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import odpscreen.base.choice.Choice;
import odpscreen.base.choice.Method;
import odpscreen.data.patient.Outcome;
import odpscreen.data.result.BiomarkerTable;
import odpscreen.data.result.Calibration;
import odpscreen.data.result.Findings;
import odpscreen.data.result.Result;
import odpscreen.report.Verdict;
import odpscreen.stats.model.OutcomeFamily;

/** A screen's counts, warnings and verdict. A method is odp-p, odp-n, calibrated, t or s. */
public final class ScreenSummary {
  private final Result result;

  ScreenSummary(Result result) {
    this.result = result;
  }

  /** How many patients were analysed. */
  public int patients() {
    return result.cohort().patients().size();
  }

  /** How many of the analysed patients were treated. */
  public int treated() {
    return result.cohort().patients().treatedCount();
  }

  /**
   * The count that limits a model, such as the events, the rarer of a binary outcome's two values,
   * or for a continuous outcome the patients. For summary.json's {@code events}, see {@link
   * #observedEvents}.
   */
  public int events() {
    Outcome outcome = result.cohort().patients().outcome();
    return OutcomeFamily.of(outcome.type()).limitingCount(outcome);
  }

  /** The patients with the event or the positive outcome, or the sum of a count; else empty. */
  public OptionalInt observedEvents() {
    return result.cohort().patients().outcome().observedEvents();
  }

  /** How many patients were left out, by reason. */
  public Map<String, Long> excluded() {
    return result.cohort().exclusionsByReason();
  }

  /** How many biomarkers have each status. */
  public Map<String, Integer> biomarkers() {
    Map<String, Integer> counts = new LinkedHashMap<>();
    result
        .findings()
        .statusCounts()
        .forEach((status, count) -> counts.put(status.spelling(), count));
    return counts;
  }

  /** The names of the selected biomarkers, best first. */
  public List<String> selected() {
    BiomarkerTable table = result.findings().table();
    return IntStream.range(0, table.size())
        .map(table::rowAt)
        .filter(result.findings()::selected)
        .mapToObj(table::name)
        .toList();
  }

  /**
   * How many selected biomarkers the calibrated procedure selects too; empty where it was not run.
   */
  public OptionalInt confirmed() {
    return result.findings().calibration() == null
        ? OptionalInt.empty()
        : OptionalInt.of(result.counts().confirmed().biomarkers());
  }

  /** How many biomarkers a method selects at a false discovery rate; empty where it was not run. */
  public OptionalInt discoveries(String method, double fdr) {
    Method chosen = Choice.parse("The method", method, Method.values());
    Findings findings = result.findings();
    return findings.selection().computes(chosen)
        ? OptionalInt.of(findings.discoveries(chosen, fdr))
        : OptionalInt.empty();
  }

  /** A method's estimate of the share of biomarkers with no effect; empty where it was not run. */
  public OptionalDouble priorNull(String method) {
    Double share =
        result
            .findings()
            .nullProportions()
            .get(Choice.parse("The method", method, Method.values()));
    return share == null ? OptionalDouble.empty() : OptionalDouble.of(share);
  }

  /** The p-value of "no biomarker is predictive"; empty where it was not tested. */
  public OptionalDouble signalP() {
    Calibration calibration = result.findings().calibration();
    return calibration == null ? OptionalDouble.empty() : OptionalDouble.of(calibration.signalP());
  }

  /** What the run noticed and went on with. */
  public List<String> warnings() {
    return result.run().warnings();
  }

  /** The conclusion, in a sentence or two. */
  public String verdict() {
    return Verdict.of(result).text();
  }
}
