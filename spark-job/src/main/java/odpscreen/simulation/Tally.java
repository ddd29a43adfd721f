package odpscreen.simulation;

import java.io.Serializable;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import odpscreen.app.pipeline.Analysis;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.option.SimulationOptions;
import odpscreen.base.progress.Progress;
import odpscreen.data.result.Calibration;
import odpscreen.data.result.Findings;
import odpscreen.error.InputException;
import odpscreen.stats.rule.SequentialRule;
import odpscreen.stats.scan.FittedStudy;
import org.jspecify.annotations.Nullable;

/** What the screen of one replicate found, against the truth. */
final class Tally implements Serializable {
  private static final long serialVersionUID = 1L;

  /** By {@link Selector}, then by level; both are empty for a study that was skipped. */
  final int[][] truePositives;

  final int[][] falsePositives;
  final int predictive;
  final double signalP;
  final @Nullable RuleTally rule;

  /** The warnings, or the one reason for which the study was skipped. */
  final String[] messages;

  private Tally(String reasonToSkip) {
    truePositives = new int[0][];
    falsePositives = new int[0][];
    predictive = 0;
    signalP = Double.NaN;
    rule = null;
    messages = new String[] {reasonToSkip};
  }

  private Tally(Trials trials, int number) {
    Warnings warnings = new Warnings();
    Trials.Replicate replicate = trials.make(number, warnings);
    rule =
        trials.options().get(SimulationOptions.RULE)
            ? new RuleTally(
                SequentialRule.of(replicate.study(), Progress.SILENT, warnings),
                trials.fresh(number))
            : null;
    Findings findings = Analysis.of(new FittedStudy(replicate.study(), Progress.SILENT, warnings));
    BitSet truth = replicate.predictive();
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

  static Tally of(Trials trials, int number) {
    try {
      return new Tally(trials, number);
    } catch (InputException unfit) {
      return new Tally(String.valueOf(unfit.getMessage()));
    }
  }

  boolean isSkipped() {
    return truePositives.length == 0;
  }
}
