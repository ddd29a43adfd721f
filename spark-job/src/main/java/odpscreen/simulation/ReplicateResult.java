package odpscreen.simulation;

import java.io.Serializable;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.data.result.Calibration;
import odpscreen.data.result.Findings;
import odpscreen.data.rule.Threshold;
import odpscreen.stats.rule.ScoreSums;
import odpscreen.stats.rule.SequentialRule;
import org.jspecify.annotations.Nullable;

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

  /** What {@link #measure} returned; empty where no rule was trained. */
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
  public ReplicateResult(Findings findings, BitSet truth, double[] rule, Warnings warnings) {
    this.rule = rule;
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

  /**
   * Measures a rule by three numbers: 1 if it was validated and else 0, its gain among fresh
   * patients, and an oracle's gain. The gains are NaN without such patients.
   */
  public static double[] measure(SequentialRule rule, Trials.@Nullable Fresh fresh) {
    double validated = rule.validation().validated() ? 1 : 0;
    if (fresh == null) {
      return new double[] {validated, Double.NaN, Double.NaN};
    }
    double oracle = fresh.gain(i -> fresh.meanIfTreated()[i] > fresh.meanIfControl()[i]);
    Threshold threshold = rule.threshold();
    if (threshold == null) {
      return new double[] {validated, 0, oracle};
    }
    double[] scores = ScoreSums.scores(rule.signature(), fresh.matrix());
    return new double[] {validated, fresh.gain(i -> threshold.advisesTreated(scores[i])), oracle};
  }

  boolean isSkipped() {
    return truePositives.length == 0;
  }
}
