package odpscreen.stats.rule;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import odpscreen.data.rule.Candidate;
import odpscreen.engine.Matrix;
import odpscreen.stats.joint.JointFit;
import odpscreen.stats.joint.JointModel;
import odpscreen.stats.joint.TrainingSet;
import odpscreen.stats.model.BaseModel;
import odpscreen.stats.model.Contrast;
import org.jspecify.annotations.Nullable;

/**
 * Weighs each biomarker by its interaction in the {@link JointModel} of the base model's residuals.
 */
final class JointLearner {
  /** Unless a size is asked for, the heaviest terms are kept that hold this share of Σ weight². */
  private static final double KEPT = 0.99;

  private JointLearner() {}

  static List<Weighting> weigh(
      Matrix matrix, Contrast contrast, List<int[]> sets, @Nullable Integer size, long seed) {
    List<int[]> trainable =
        sets.stream().filter(set -> ScoreValidation.canFit(contrast.subset(set))).toList();
    List<JointFit> fits =
        trainable.isEmpty()
            ? List.of()
            : JointModel.PREDICTIVE.fit(
                matrix,
                contrast.patients(),
                trainable.stream().map(set -> trainingSet(contrast, matrix, set)).toList(),
                seed);
    return sets.stream()
        .map(trainable::indexOf)
        .map(
            index ->
                index < 0
                    ? new Weighting(List.of(), new double[contrast.size()])
                    : heaviest(fits.get(index), size))
        .toList();
  }

  private static TrainingSet trainingSet(Contrast everybody, Matrix matrix, int[] members) {
    Contrast contrast = everybody.subset(members);
    BaseModel base = BaseModel.of(contrast);
    return new TrainingSet(
        matrix.preprocessing().centredWithin(everybody.patients()),
        members,
        base.frame().inContrastOrder(base.residuals()),
        contrast.centredTreatment());
  }

  private static Weighting heaviest(JointFit fit, @Nullable Integer size) {
    List<Candidate> biomarkers = fit.biomarkers();
    return Weighting.ofHeaviest(
        IntStream.range(0, biomarkers.size())
            .mapToObj(k -> new Weighting.Weighted(biomarkers.get(k), fit.interactions()[k])),
        size == null ? holdingMost(fit.interactions()) : size,
        fit.prognosis());
  }

  private static int holdingMost(double[] weights) {
    double[] squares =
        Arrays.stream(weights).map(w -> w * w).filter(square -> square > 0).sorted().toArray();
    double left = KEPT * Arrays.stream(squares).sum();
    int count = 0;
    while (left > 0 && count < squares.length) {
      left -= squares[squares.length - ++count];
    }
    return count;
  }
}
