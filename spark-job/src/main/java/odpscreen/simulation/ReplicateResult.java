package odpscreen.simulation;

import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.data.result.Calibration;
import odpscreen.data.result.Findings;

/** What the screen of one replicate found, against the truth. */
public final class ReplicateResult implements Serializable {
  private static final long serialVersionUID = 1L;

  /**
   * The counts are by {@link Selector} and then by level, and empty for a replicate that was
   * skipped.
   */
  final int[][] truePositives;

  final int[][] falsePositives;
  final int predictive;
  final double signalP;

  /** By {@link RuleMeasure}, with NaN for one that was not taken. */
  final double[] rule;

  /** The warnings, or the one reason for which the study was skipped. */
  final String[] messages;

  /** Records a replicate that could not be analysed. */
  public ReplicateResult(String reasonToSkip) {
    truePositives = new int[0][];
    falsePositives = new int[0][];
    predictive = 0;
    signalP = Double.NaN;
    rule = new double[0];
    messages = new String[] {reasonToSkip};
  }

  /** Counts a screen's discoveries. {@code truth} holds the rows of the predictive biomarkers. */
  public ReplicateResult(
      Findings findings, BitSet truth, Map<RuleMeasure, Double> rule, Warnings warnings) {
    this.rule =
        Arrays.stream(RuleMeasure.values())
            .mapToDouble(measure -> rule.getOrDefault(measure, Double.NaN))
            .toArray();
    List<Selector> selectors = Selector.of(findings.selection());
    List<Double> levels = findings.selection().levels();
    truePositives = new int[selectors.size()][levels.size()];
    falsePositives = new int[selectors.size()][levels.size()];
    for (int s = 0; s < selectors.size(); s++) {
      double[] q = selectors.get(s).qValues().apply(findings);
      for (int l = 0; l < levels.size(); l++) {
        double level = levels.get(l);
        for (int row : IntStream.range(0, q.length).filter(k -> q[k] <= level).toArray()) {
          (truth.get(row) ? truePositives : falsePositives)[s][l]++;
        }
      }
    }
    predictive = truth.cardinality();
    Calibration calibration = findings.calibration();
    signalP = calibration == null ? Double.NaN : calibration.signalP();
    messages = warnings.messages().toArray(new String[0]);
  }

  boolean isSkipped() {
    return truePositives.length == 0;
  }
}
