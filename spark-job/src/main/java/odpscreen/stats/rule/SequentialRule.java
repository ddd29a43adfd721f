package odpscreen.stats.rule;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import odpscreen.base.choice.Better;
import odpscreen.base.choice.OutcomeType;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.numeric.Vectors;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Options;
import odpscreen.base.option.RuleOptions;
import odpscreen.base.progress.Progress;
import odpscreen.base.text.Words;
import odpscreen.data.patient.Patients;
import odpscreen.data.rule.Evaluation;
import odpscreen.data.rule.Signature;
import odpscreen.data.rule.Threshold;
import odpscreen.data.rule.Validation;
import odpscreen.error.InputException;
import odpscreen.report.check.SmallStrata;
import odpscreen.stats.model.EffectLine;
import odpscreen.stats.scan.PreparedStudy;
import org.jspecify.annotations.Nullable;

/**
 * A score trained on everybody, and validated in sequence: the patients are dealt into ten blocks,
 * and each from the fourth on is scored by a score trained on the blocks before it. Ordinary
 * cross-validation would not do, as its folds train on each other and its test fires too often.
 *
 * @param blocks each patient's, from 1
 * @param validationScores NaN in the blocks that only train
 * @param scores by the score that was trained on everybody
 * @param biomarkers how many the matrix has
 */
public record SequentialRule(
    Signature signature,
    int[] blocks,
    double[] validationScores,
    double[] scores,
    long biomarkers,
    Evaluation evaluation) {
  public static final String TRAINING = "training";

  private static final int BLOCKS = 10;
  private static final int FIRST_VALIDATED = 4;

  /** Reads the study's biomarkers once. */
  public static SequentialRule of(PreparedStudy study, Progress progress, Warnings warnings) {
    return of(
        study, deal(study.patients(), study.options().get(MethodOptions.SEED)), progress, warnings);
  }

  static SequentialRule of(
      PreparedStudy study, int[] blocks, Progress progress, Warnings warnings) {
    OutcomeType type = study.patients().outcome().type();
    int sign = better(study.options(), type).sign(type);
    int[] validated = placesIn(blocks, FIRST_VALIDATED, BLOCKS);
    PreparedStudy heldOut = study.subset(validated);
    Validation.requireFit(heldOut);

    progress.start(TRAINING);
    List<int[]> sets =
        IntStream.rangeClosed(FIRST_VALIDATED - 1, BLOCKS)
            .mapToObj(last -> placesIn(blocks, 1, last))
            .toList();
    Training training = new Training(withCachedTiles(study), sets);
    training.survey().warn(study.options(), warnings);
    Training.Trained whole =
        training
            .trained(sets.size() - 1)
            .orElseThrow(() -> untrainable(study, training.biomarkers()));

    double[] validationScores = Vectors.filled(blocks.length, Double.NaN);
    int unscored = 0;
    for (int block = FIRST_VALIDATED; block <= BLOCKS; block++) {
      Optional<Training.Trained> earlier = training.trained(block - FIRST_VALIDATED);
      unscored += earlier.isEmpty() ? 1 : 0;
      for (int i : placesIn(blocks, block, block)) {
        validationScores[i] = earlier.isEmpty() ? 0 : earlier.get().scores()[i];
      }
    }
    if (unscored > 0) {
      warnings.add(
          DiagnosticCode.BLOCKS_UNSCORED,
          "For %s of the 7 validation blocks, the patients before it were too few to train on. Its patients score 0, which weakens the validation."
              .formatted(unscored));
    }
    double[] tested = Vectors.pick(validationScores, validated);
    Validation validation = Validation.of(heldOut, tested);
    Threshold threshold =
        validation.validated() ? threshold(heldOut, tested, sign, warnings) : null;
    return new SequentialRule(
        whole.signature(),
        blocks,
        validationScores,
        whole.scores(),
        training.biomarkers(),
        new Evaluation(heldOut, tested, validation, threshold, sign));
  }

  public Validation validation() {
    return evaluation.validation();
  }

  /** Null where the rule advises nothing. */
  public @Nullable Threshold threshold() {
    return evaluation.threshold();
  }

  /** As the options give it. Only for survival is there a default. */
  public static Better better(Options options, OutcomeType type) {
    Better given = options.find(RuleOptions.BETTER);
    if (given == null && !type.isRead(OutcomeType.Reading.TIME_AND_EVENT)) {
      throw new InputException(
          "Say which outcome is the good one: --better higher (as for a response) or --better lower (as for a relapse or a tumour's size).");
    }
    return given == null ? Better.HIGHER : given;
  }

  /** Shuffled within each arm and stratum, and dealt round like cards. It sees no outcome. */
  static int[] deal(Patients patients, long seed) {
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

  private static int[] placesIn(int[] blocks, int first, int last) {
    return IntStream.range(0, blocks.length)
        .filter(i -> blocks[i] >= first && blocks[i] <= last)
        .toArray();
  }

  private static PreparedStudy withCachedTiles(PreparedStudy study) {
    return new PreparedStudy(
        study.options(),
        study.patients(),
        study.propensity(),
        study.components(),
        study.tiles().cached("biomarkers"),
        study.annotationColumns());
  }

  private static @Nullable Threshold threshold(
      PreparedStudy study, double[] scores, int sign, Warnings warnings) {
    EffectLine line = EffectLine.of(study.model(), scores);
    Threshold threshold = Threshold.of(line, sign);
    // A line that slopes against the test would advise each patient the arm that the test speaks
    // against.
    if (threshold == null || !(line.slope() > 0)) {
      warnings.add(
          DiagnosticCode.NO_THRESHOLD,
          "The score passed its test, but the fitted effect of treatment does not rise with it, as when a few extreme scores decide. So there is no threshold, and no advice. A --transform may help.");
      return null;
    }
    return threshold;
  }

  private static InputException untrainable(PreparedStudy study, long biomarkers) {
    return new InputException(
        biomarkers == 0
            ? "The biomarker input holds no biomarker."
            : "None of the %s can enter a score: each is constant, too often missing, or explained by the covariates or the outcome. See what was read with odp-screen inspect."
                    .formatted(Words.count(biomarkers, "biomarker"))
                + SmallStrata.asCause(study.patients(), study.options()));
  }
}
