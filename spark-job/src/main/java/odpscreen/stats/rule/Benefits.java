package odpscreen.stats.rule;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import odpscreen.base.numeric.Normal;
import odpscreen.base.numeric.Vectors;
import odpscreen.data.rule.Gain;
import odpscreen.stats.model.Contrast;
import odpscreen.stats.model.ModelFrame;
import odpscreen.stats.model.OrthonormalBasis;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/**
 * Estimates each patient's benefit from treatment, and from those a rule's gain. With A for
 * treated, e the propensity, and m₁ and m₀ the outcome's predictions in the two arms,
 *
 * <pre>ψ = m₁ − m₀ + (A − e)·(y − m of the patient's arm) / e(1 − e)</pre>
 *
 * <p>The mean of ψ is right however poor the predictions are; good ones only narrow its interval.
 * They come from least squares within each arm, on the strata, Z, W and some scores.
 */
public final class Benefits {

  private final Contrast contrast;
  private final ModelFrame frame;
  private final double[] y;
  private final double horizon;
  private final List<double[]> columns;

  /**
   * Prepares the estimates for some of a study's patients. Their outcomes are put in their own
   * units among all of its patients.
   *
   * @param patients their indices, in rising order. All other arrays here have a value for each of
   *     these.
   * @param sign +1 where a positive effect on the linear predictor is a benefit, else −1
   * @param horizon NaN for an outcome that has no times
   */
  public Benefits(Contrast study, int[] patients, int sign, double horizon, double[]... scores) {
    this.horizon = horizon;
    contrast = study.subset(patients);
    frame = new ModelFrame(contrast);
    int direction = sign * study.patients().outcome().type().direction();
    y =
        Vectors.times(
            direction,
            Vectors.pick(study.family().inOwnUnits(study.patients(), horizon), patients));
    columns = frame.plainTerms();
    ModelFrame.standardised(scores).forEach(score -> columns.add(frame.pick(score)));
  }

  /** Returns everybody's ψ, with the predictions from a regression on some of them. */
  public double[] regressingOn(IntPredicate included) {
    double[] ifTreated = predictions(true, included);
    double[] ifControl = predictions(false, included);
    double[] benefits = new double[y.length];
    for (int i = 0; i < y.length; i++) {
      double e = contrast.propensity()[i];
      double correction =
          contrast.patients().treated()[i]
              ? (y[i] - ifTreated[i]) / e
              : (ifControl[i] - y[i]) / (1 - e);
      benefits[i] = ifTreated[i] - ifControl[i] + correction;
    }
    return benefits;
  }

  /** Patients who are not fitted have weight 0, so the regression's residuals extend to them. */
  private double[] predictions(boolean treated, IntPredicate included) {
    int[] fitted = Arrays.stream(contrast.patients().arm(treated)).filter(included).toArray();
    double[] weights = new double[y.length];
    Arrays.stream(fitted).forEach(i -> weights[i] = 1);
    // A stratum that has nobody to fit then gets the arm's mean for an intercept, and not 0.
    double mean = Arrays.stream(Vectors.pick(y, fitted)).average().orElse(0);
    double[] residuals = frame.pick(y);
    Vectors.shift(residuals, -mean, 0, y.length);
    OrthonormalBasis.weighted(frame.pick(weights), frame.strata(), columns)
        .residual(residuals, residuals);
    double[] predictions = y.clone();
    Vectors.add(predictions, -1, frame.inContrastOrder(residuals));
    return predictions;
  }

  /** The gain of some advice, given each patient's ψ. */
  public Gain gain(double[] benefits, IntPredicate advisedTreatment) {
    return new Gain(
        meanOf(i -> advisedTreatment.test(i) ? 0 : -benefits[i]),
        meanOf(i -> advisedTreatment.test(i) ? benefits[i] : 0),
        horizon);
  }

  private Gain.Interval meanOf(IntToDoubleFunction gains) {
    SummaryStatistics all = new SummaryStatistics();
    IntStream.range(0, y.length).mapToDouble(gains).forEach(all::addValue);
    double margin = Normal.Z_95 * all.getStandardDeviation() / Math.sqrt(y.length);
    return new Gain.Interval(all.getMean(), all.getMean() - margin, all.getMean() + margin);
  }
}
