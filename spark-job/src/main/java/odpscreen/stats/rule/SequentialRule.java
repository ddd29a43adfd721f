package odpscreen.stats.rule;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import odpscreen.base.numeric.Vectors;
import odpscreen.data.patient.Patients;
import odpscreen.data.rule.Evaluation;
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
 * @param unscoredBlocks how many validation blocks had too few patients before them to train on
 */
public record SequentialRule(
    Signature signature,
    SequentialScores sequence,
    long biomarkers,
    Evaluation evaluation,
    int unscoredBlocks) {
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
   */
  public static Optional<SequentialRule> of(
      Training training, Contrast contrast, int[] blocks, int sign) {
    Optional<Training.Trained> whole = training.trained(BLOCKS - FIRST_VALIDATED + 1);
    if (whole.isEmpty()) {
      return Optional.empty();
    }
    double[] validationScores = Vectors.filled(blocks.length, Double.NaN);
    int unscored = 0;
    for (int block = FIRST_VALIDATED; block <= BLOCKS; block++) {
      Optional<Training.Trained> earlier = training.trained(block - FIRST_VALIDATED);
      unscored += earlier.isEmpty() ? 1 : 0;
      for (int i : patientsIn(blocks, block, block)) {
        validationScores[i] = earlier.isEmpty() ? 0 : earlier.get().scores()[i];
      }
    }
    int[] validated = validationPatients(blocks);
    Contrast heldOut = contrast.subset(validated);
    double[] tested = Vectors.pick(validationScores, validated);
    Validation validation = ScoreValidation.test(heldOut, tested);
    Threshold threshold =
        validation.validated() ? threshold(EffectLine.of(heldOut, tested), sign) : null;
    return Optional.of(
        new SequentialRule(
            whole.get().signature(),
            new SequentialScores(blocks, validationScores, whole.get().scores()),
            training.biomarkers(),
            new Evaluation(
                heldOut.patients(), heldOut.propensity(), tested, validation, threshold, sign),
            unscored));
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
