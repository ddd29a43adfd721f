package odpscreen.simulation;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import odpscreen.data.rule.Gain;
import odpscreen.data.rule.Signature;
import odpscreen.data.rule.Threshold;
import odpscreen.stats.rule.BlockRule;
import odpscreen.stats.rule.ScoreSums;
import odpscreen.stats.rule.SequentialRule;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.jspecify.annotations.Nullable;

/** How one replicate's treatment rule did, against the truth where that is known. */
public enum RuleMeasure {
  VALIDATED("Share of rules validated"),
  GAIN("The rule's gain over the better arm"),
  ORACLE_GAIN("An oracle's gain"),
  MARGINAL_GAIN("The marginal learner's gain"),
  CORRELATION("The score's correlation with the true effect"),
  INTERVAL_HOLDS("If validated, the gain's interval holds the truth"),
  INTERVAL_ABOVE("If validated, it lies above the truth");

  /** The truth that an interval is held to must be far more precise than the interval. */
  private static final int COHORTS_FOR_TRUTH = 5;

  private final String title;

  RuleMeasure(String title) {
    this.title = title;
  }

  String title() {
    return title;
  }

  String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /**
   * Takes the measures that can be known.
   *
   * @param marginal a second rule of the same patients, if there is one
   * @param cohorts gives fresh patients by their cohort's number, from 1, or null where there are
   *     none
   */
  public static Map<RuleMeasure, Double> of(
      SequentialRule rule,
      @Nullable SequentialRule marginal,
      IntFunction<Trials.@Nullable Fresh> cohorts) {
    Map<RuleMeasure, Double> measures = new EnumMap<>(RuleMeasure.class);
    measures.put(VALIDATED, share(rule.validation().validated()));
    Trials.Fresh fresh = cohorts.apply(1);
    if (fresh == null) {
      return measures;
    }
    double[] benefits = fresh.benefits(fresh.family()::mean);
    double[] scores = ScoreSums.scores(rule.signature(), fresh.matrix());
    measures.put(GAIN, gain(rule.threshold(), scores, benefits));
    measures.put(ORACLE_GAIN, overBetterArm(benefits, i -> share(benefits[i] > 0)));
    if (marginal != null) {
      measures.put(
          MARGINAL_GAIN,
          gain(
              marginal.threshold(),
              ScoreSums.scores(marginal.signature(), fresh.matrix()),
              benefits));
    }
    measures.put(
        CORRELATION,
        rule.evaluation().sign() * new PearsonsCorrelation().correlation(scores, benefits));
    if (rule.validation().validated()) {
      Gain estimate = Objects.requireNonNull(rule.evaluation().gain());
      double truth = trueGainOfBlocks(rule.blockRules(), estimate.horizon(), cohorts);
      Gain.Interval interval = estimate.overBetterArm();
      measures.put(INTERVAL_HOLDS, share(interval.low() <= truth && truth <= interval.high()));
      measures.put(INTERVAL_ABOVE, share(interval.low() > truth));
    }
    return measures;
  }

  /** A rule that advises nothing leaves everybody the better arm. */
  private static double gain(@Nullable Threshold threshold, double[] scores, double[] benefits) {
    return threshold == null
        ? 0
        : overBetterArm(benefits, i -> share(threshold.advisesTreated(scores[i])));
  }

  /** The mean gain of the blocks' rules, each counted by its patients. */
  private static double trueGainOfBlocks(
      List<BlockRule> rules, double horizon, IntFunction<Trials.@Nullable Fresh> cohorts) {
    DoubleStream.Builder benefits = DoubleStream.builder();
    DoubleStream.Builder chances = DoubleStream.builder();
    int validated = rules.stream().mapToInt(BlockRule::patients).sum();
    for (int cohort = 1; cohort <= COHORTS_FOR_TRUTH; cohort++) {
      Trials.Fresh fresh = Objects.requireNonNull(cohorts.apply(cohort));
      int[] advising = new int[fresh.ifTreated().size()];
      for (BlockRule rule : rules) {
        Signature signature = rule.signature();
        double[] scores =
            signature == null
                ? new double[advising.length]
                : ScoreSums.scores(signature, fresh.matrix());
        Arrays.setAll(
            advising, i -> advising[i] + (rule.advisesTreated(scores[i]) ? rule.patients() : 0));
      }
      Arrays.stream(advising).forEach(count -> chances.add((double) count / validated));
      Arrays.stream(fresh.benefits(fresh.family().meanInOwnUnits(fresh.observed(), horizon)))
          .forEach(benefits);
    }
    double[] chance = chances.build().toArray();
    return overBetterArm(benefits.build().toArray(), i -> chance[i]);
  }

  /**
   * The true mean outcome when each patient is treated with some chance, less that in the better
   * single arm.
   */
  static double overBetterArm(double[] benefits, IntToDoubleFunction chance) {
    double overControl =
        IntStream.range(0, benefits.length)
            .mapToDouble(i -> chance.applyAsDouble(i) * benefits[i])
            .sum();
    return (overControl - Math.max(0, Arrays.stream(benefits).sum())) / benefits.length;
  }

  private static double share(boolean holds) {
    return holds ? 1 : 0;
  }
}
