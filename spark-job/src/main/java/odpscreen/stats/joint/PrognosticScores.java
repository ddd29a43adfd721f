package odpscreen.stats.joint;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import odpscreen.base.numeric.Order;
import odpscreen.base.numeric.Vectors;
import odpscreen.data.patient.PrognosticScore;
import odpscreen.data.tile.Preprocessing;
import odpscreen.data.tile.Standardiser;
import odpscreen.data.tile.Status;
import odpscreen.engine.Matrix;
import odpscreen.stats.model.AddedVariableFit;
import odpscreen.stats.model.BaseModel;
import odpscreen.stats.model.Contrast;

/**
 * Learns a score that predicts the outcome in either arm, and finds how much of it a score
 * explains.
 */
public final class PrognosticScores {
  public static final int FOLDS = 10;

  /** A steeper slope on the scale of log odds or log hazards is nearly separation. */
  private static final double STEEPEST = 3;

  private static final double STEP_TOLERANCE = 1e-9;

  private PrognosticScores() {}

  /** Gives each patient a fold, from 0, by the seed and their rank alone. */
  public static int[] folds(int patients, long seed) {
    int[] shuffled = Order.ascending(new SplittableRandom(seed).doubles(patients).toArray());
    int[] folds = new int[patients];
    for (int turn = 0; turn < patients; turn++) {
      folds[shuffled[turn]] = turn % FOLDS;
    }
    return folds;
  }

  /**
   * Scores each fold by the joint model of the other nine, which sees no arm and no propensity. The
   * scores are not scaled. The matrix is read twice.
   */
  public static double[] learn(Matrix matrix, Contrast contrast, long seed) {
    int[] folds = folds(contrast.size(), seed);
    List<TrainingSet> sets =
        IntStream.range(0, FOLDS).mapToObj(fold -> without(fold, folds, contrast)).toList();
    List<JointFit> fits = JointModel.PROGNOSTIC.fit(matrix, contrast.patients(), sets, seed);
    return IntStream.range(0, folds.length)
        .mapToDouble(i -> fits.get(folds[i]).prognosis()[i])
        .toArray();
  }

  private static TrainingSet without(int fold, int[] folds, Contrast contrast) {
    int[] members = IntStream.range(0, folds.length).filter(i -> folds[i] != fold).toArray();
    // Pseudo-values, a size or cut points made on everybody would have seen the fold, and the arms.
    BaseModel model = BaseModel.blind(contrast.subset(members).coded(false));
    return new TrainingSet(
        contrast.patients().stratum(),
        members,
        model.frame().inContrastOrder(model.residuals()),
        new double[members.length]);
  }

  /**
   * Scales a score, and fits its slope by adding it to the base model of a contrast that has no
   * prognosis.
   */
  public static PrognosticScore weigh(double[] score, Contrast contrast) {
    int n = score.length;
    double[] values = score.clone();
    if (new Standardiser(Preprocessing.NONE).standardise("", values) != Status.OK) {
      return new PrognosticScore(new double[n], 0, 0);
    }
    BaseModel base = BaseModel.of(contrast);
    double[] column = base.frame().pick(values);
    AddedVariableFit fit = new AddedVariableFit(base.fit());
    if (!fit.start(column, Vectors.maxAbs(column, n))) {
      return new PrognosticScore(values, 0, 0);
    }
    double steepest = contrast.family().estimatesDispersion() ? Double.POSITIVE_INFINITY : STEEPEST;
    // A slope with no finite maximum has run far in its own direction, and is held like any other.
    fit.finish(STEP_TOLERANCE);
    double slope = fit.estimate() > 0 ? Math.min(steepest, fit.estimate()) : 0;
    base.basis(Vectors.filled(n, 1)).residual(column, column);
    double sizes = Vectors.norm(column) * Vectors.norm(base.residuals());
    return new PrognosticScore(
        values, slope, sizes > 0 ? Vectors.dot(column, base.residuals()) / sizes : 0);
  }
}
