package odpscreen;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import odpscreen.base.choice.Choice;
import odpscreen.base.choice.Method;
import odpscreen.base.option.MethodOptions;
import odpscreen.data.patient.Outcome;
import odpscreen.data.result.BiomarkerTable;
import odpscreen.data.result.Calibration;
import odpscreen.data.result.Findings;
import odpscreen.data.result.Screening;
import odpscreen.stats.model.OutcomeFamily;

/** A screen's counts, warnings and verdict. A method is odp-p, odp-n, calibrated, t or s. */
public final class ScreenSummary {
  private final Screening screening;

  ScreenSummary(Screening screening) {
    this.screening = screening;
  }

  /** How many patients were analysed. */
  public int patients() {
    return screening.cohort().patients().size();
  }

  /** How many of them were treated. */
  public int treated() {
    return screening.cohort().patients().treatedCount();
  }

  /**
   * The count that limits a model: the events, the rarer of a binary outcome's two values, or for a
   * continuous outcome the patients. For summary.json's {@code events}, see {@link
   * #observedEvents}.
   */
  public int events() {
    Outcome outcome = screening.cohort().patients().outcome();
    return OutcomeFamily.of(outcome.type()).limitingCount(outcome);
  }

  /** The patients with the event or the positive outcome; empty for a continuous one. */
  public OptionalInt observedEvents() {
    return screening.cohort().patients().outcome().observedEvents();
  }

  /** How many patients were left out, by reason. */
  public Map<String, Long> excluded() {
    return screening.cohort().exclusionsByReason();
  }

  /** How many biomarkers have each status. */
  public Map<String, Integer> biomarkers() {
    Map<String, Integer> counts = new LinkedHashMap<>();
    screening
        .findings()
        .statusCounts()
        .forEach((status, count) -> counts.put(status.spelling(), count));
    return counts;
  }

  /** The names of the selected biomarkers, best first. */
  public List<String> selected() {
    BiomarkerTable table = screening.findings().table();
    return IntStream.range(0, table.size())
        .map(table::rowAt)
        .filter(screening.findings()::selected)
        .mapToObj(table::name)
        .toList();
  }

  /** How many of them the calibrated procedure selects too; empty where it was not run. */
  public OptionalInt confirmed() {
    return screening.findings().calibration() == null
        ? OptionalInt.empty()
        : OptionalInt.of(screening.verdict().counts().confirmed().biomarkers());
  }

  /** How many biomarkers a method selects at a false discovery rate; empty where it was not run. */
  public OptionalInt discoveries(String method, double fdr) {
    Method chosen = Choice.parse("The method", method, Method.values());
    Findings findings = screening.findings();
    return MethodOptions.computes(findings.options(), chosen)
        ? OptionalInt.of(findings.discoveries(chosen, fdr))
        : OptionalInt.empty();
  }

  /** A method's estimate of the share of biomarkers with no effect; empty where it was not run. */
  public OptionalDouble priorNull(String method) {
    Double share =
        screening.findings().nullShares().get(Choice.parse("The method", method, Method.values()));
    return share == null ? OptionalDouble.empty() : OptionalDouble.of(share);
  }

  /** The p-value of "no biomarker is predictive"; empty where it was not tested. */
  public OptionalDouble signalP() {
    Calibration calibration = screening.findings().calibration();
    return calibration == null ? OptionalDouble.empty() : OptionalDouble.of(calibration.signalP());
  }

  /** What the run noticed and went on with. */
  public List<String> warnings() {
    return screening.warnings();
  }

  /** The conclusion, in a sentence or two. */
  public String verdict() {
    return screening.verdict().text();
  }
}
