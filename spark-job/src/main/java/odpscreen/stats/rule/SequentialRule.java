package odpscreen.stats.rule;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import odpscreen.base.numeric.Vectors;
import odpscreen.data.patient.Patients;
import odpscreen.data.rule.Evaluation;
import odpscreen.data.rule.Gain;
import odpscreen.data.rule.SequentialScores;
import odpscreen.data.rule.Signature;
import odpscreen.data.rule.Threshold;
import odpscreen.data.rule.Validation;
import odpscreen.stats.model.Contrast;
import odpscreen.stats.model.EffectLine;
import org.jspecify.annotations.Nullable;

/**
 * A score trained on everybody, and validated in sequence: the patients are split into ten blocks,
 * and each from the fourth on is scored by a score trained on the blocks before it. Ordinary
 * cross-validation would not do, as its folds train on each other and its test fires too often.
 *
 * @param biomarkers how many the matrix has
 * @param blockRules one for each validation block. The evaluation's gain is theirs.
 */
public record SequentialRule(
    Signature signature,
    SequentialScores sequence,
    long biomarkers,
    Evaluation evaluation,
    List<BlockRule> blockRules) {
  private static final int BLOCKS = 10;
  private static final int FIRST_VALIDATED = 4;

  /**
   * Gives each patient a block, from 1. Patients are shuffled within each arm and stratum and
   * assigned in rotation, without a look at any outcome.
   */
  public static int[] assignBlocks(Patients patients, long seed) {
    double[] draws = new SplittableRandom(seed).doubles(patients.size()).toArray();
    List<Integer> order =
        IntStream.range(0, draws.length)
            .boxed()
            .sorted(
                Comparator.<Integer, Boolean>comparing(i -> patients.treated()[i])
                    .thenComparingInt(i -> patients.stratum()[i])
                    .thenComparingDouble(i -> draws[i]))
            .toList();
    int[] blocks = new int[draws.length];
    for (int turn = 0; turn < blocks.length; turn++) {
      blocks[order.get(turn)] = 1 + turn % BLOCKS;
    }
    return blocks;
  }

  /** Lists the patients before each validation block, and lastly everybody. */
  public static List<int[]> trainingSets(int[] blocks) {
    return IntStream.rangeClosed(FIRST_VALIDATED - 1, BLOCKS)
        .mapToObj(last -> patientsIn(blocks, 1, last))
        .toList();
  }

  public static int[] validationPatients(int[] blocks) {
    return patientsIn(blocks, FIRST_VALIDATED, BLOCKS);
  }

  /**
   * Validates the scores of the {@link #trainingSets}. Empty where not even all patients together
   * allow a score.
   *
   * @param sign +1 where a positive effect on the linear predictor is a benefit, else −1
   * @param horizon of the gain; NaN for an outcome that has no times
   */
  public static Optional<SequentialRule> of(
      Training training, Contrast contrast, int[] blocks, int sign, double horizon) {
    Optional<Training.Trained> whole = training.trained(BLOCKS - FIRST_VALIDATED + 1);
    if (whole.isEmpty()) {
      return Optional.empty();
    }
    double[] validationScores = Vectors.filled(blocks.length, Double.NaN);
    double[] prognosis = new double[blocks.length];
    List<Optional<Training.Trained>> earlier =
        IntStream.rangeClosed(0, BLOCKS - FIRST_VALIDATED).mapToObj(training::trained).toList();
    int[] validated = validationPatients(blocks);
    for (int i : validated) {
      Optional<Training.Trained> own = earlier.get(blocks[i] - FIRST_VALIDATED);
      validationScores[i] = own.map(trained -> trained.scores()[i]).orElse(0.0);
      prognosis[i] = own.map(trained -> trained.prognosis()[i]).orElse(0.0);
    }
    Contrast heldOut = contrast.subset(validated);
    double[] tested = Vectors.pick(validationScores, validated);
    Validation validation = ScoreValidation.test(heldOut, tested, training.preprocessing());
    Threshold threshold =
        validation.validated() ? threshold(EffectLine.of(heldOut, tested), sign) : null;

    int[] blockOf = Arrays.stream(validated).map(i -> blocks[i] - FIRST_VALIDATED).toArray();
    List<BlockRule> rules = blockRules(earlier, heldOut, tested, blockOf, sign);
    Benefits benefits =
        new Benefits(
            contrast, validated, sign, horizon, tested, Vectors.pick(prognosis, validated));
    return Optional.of(
        new SequentialRule(
            whole.get().signature(),
            new SequentialScores(blocks, validationScores, whole.get().scores()),
            training.biomarkers(),
            new Evaluation(
                heldOut.patients(),
                heldOut.propensity(),
                tested,
                validation,
                threshold,
                sign,
                gain(benefits, rules, tested, blockOf)),
            rules));
  }

  /** {@code blockOf} counts the validation blocks from 0. */
  private static List<BlockRule> blockRules(
      List<Optional<Training.Trained>> earlier,
      Contrast heldOut,
      double[] scores,
      int[] blockOf,
      int sign) {
    return IntStream.range(0, earlier.size())
        .mapToObj(
            block -> {
              int[] others =
                  IntStream.range(0, blockOf.length).filter(i -> blockOf[i] != block).toArray();
              return new BlockRule(
                  earlier.get(block).map(Training.Trained::signature).orElse(null),
                  EffectLine.of(heldOut.subset(others), Vectors.pick(scores, others)),
                  sign,
                  blockOf.length - others.length);
            })
        .toList();
  }

  /** Each block's advice, and the regression behind its benefits, come from the other blocks. */
  private static Gain gain(
      Benefits benefits, List<BlockRule> rules, double[] scores, int[] blockOf) {
    List<double[]> byBlock =
        IntStream.range(0, rules.size())
            .mapToObj(block -> benefits.regressingOn(i -> blockOf[i] != block))
            .toList();
    return benefits.gain(
        IntStream.range(0, blockOf.length).mapToDouble(i -> byBlock.get(blockOf[i])[i]).toArray(),
        i -> rules.get(blockOf[i]).advisesTreated(scores[i]));
  }

  /** How many validation blocks had too few patients before them to train on. */
  public long unscoredBlocks() {
    return blockRules.stream().filter(rule -> rule.signature() == null).count();
  }

  public Validation validation() {
    return evaluation.validation();
  }

  /** The threshold is null where the rule advises nothing. */
  public @Nullable Threshold threshold() {
    return evaluation.threshold();
  }

  private static int[] patientsIn(int[] blocks, int first, int last) {
    return IntStream.range(0, blocks.length)
        .filter(i -> blocks[i] >= first && blocks[i] <= last)
        .toArray();
  }

  /**
   * The score at which δ₀ + δ₁·score is 0. A line that falls has none, since it would advise each
   * patient the arm that the test speaks against.
   */
  private static @Nullable Threshold threshold(EffectLine line, int sign) {
    double crossing = -line.intercept() / line.slope();
    return Double.isFinite(crossing) && line.slope() > 0 ? new Threshold(crossing, sign > 0) : null;
  }
}
