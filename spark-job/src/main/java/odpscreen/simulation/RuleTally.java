package odpscreen.simulation;

import java.io.Serializable;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import odpscreen.data.result.StudyResult;
import odpscreen.data.rule.Threshold;
import odpscreen.stats.rule.ScoreSums;
import odpscreen.stats.rule.SequentialRule;
import org.jspecify.annotations.Nullable;

/**
 * How the treatment rule of one replicate did. A gain is the true mean outcome of fresh patients in
 * their advised arms, less that in the better single arm; NaN where the truth is unknown.
 */
public final class RuleTally implements Serializable {
  private static final long serialVersionUID = 1L;

  final boolean validated;
  final double gain;
  final double oracleGain;

  public RuleTally(SequentialRule rule, Trials.@Nullable Fresh fresh) {
    validated = rule.validation().validated();
    if (fresh == null) {
      gain = Double.NaN;
      oracleGain = Double.NaN;
      return;
    }
    oracleGain = gain(fresh, i -> fresh.meanIfTreated()[i] > fresh.meanIfControl()[i]);
    Threshold threshold = rule.threshold();
    if (threshold == null) {
      gain = 0;
    } else {
      double[] scores = ScoreSums.scores(rule.signature(), fresh.matrix());
      gain = gain(fresh, i -> threshold.advisesTreated(scores[i]));
    }
  }

  static double gain(Trials.Fresh fresh, IntPredicate treat) {
    return mean(fresh, treat) - Math.max(mean(fresh, i -> true), mean(fresh, i -> false));
  }

  private static double mean(Trials.Fresh fresh, IntPredicate treat) {
    return IntStream.range(0, fresh.meanIfTreated().length)
        .mapToDouble(i -> (treat.test(i) ? fresh.meanIfTreated() : fresh.meanIfControl())[i])
        .average()
        .orElseThrow();
  }

  /** The means of those measures that are known. */
  static List<StudyResult.Measure> summarise(List<RuleTally> tallies) {
    return Stream.of(
            measure(
                "validated", "Share of rules validated", tallies, tally -> tally.validated ? 1 : 0),
            measure("gain", "The rule's gain over the better arm", tallies, tally -> tally.gain),
            measure("oracle_gain", "An oracle's gain", tallies, tally -> tally.oracleGain))
        .filter(measure -> !Double.isNaN(measure.estimate().mean()))
        .toList();
  }

  private static StudyResult.Measure measure(
      String key, String title, List<RuleTally> tallies, ToDoubleFunction<RuleTally> value) {
    return new StudyResult.Measure(
        key, title, StudyResult.Estimate.of(tallies.stream().mapToDouble(value).toArray()));
  }
}
