package odpscreen.stats.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import odpscreen.base.numeric.Normal;
import odpscreen.base.numeric.Vectors;
import odpscreen.data.patient.Patients;
import odpscreen.data.tile.Status;
import org.apache.commons.math3.distribution.TDistribution;

/**
 * The treatment's odds ratio, hazard ratio or difference in means among some patients, treated
 * against control, with its 95% interval. All are NaN where there is no finite estimate.
 *
 * <p>The model holds treatment, the strata and the offset, and no other column. A patient's weight
 * is ē/e if treated and (1 − ē)/(1 − e) if not, with ē the mean propensity of their stratum, so a
 * randomised trial is fitted unweighted. The variance is the larger of the model's and the
 * sandwich.
 */
public record TreatmentEffect(double estimate, double low, double high) {
  public static final TreatmentEffect NONE =
      new TreatmentEffect(Double.NaN, Double.NaN, Double.NaN);

  /** The effect among the patients at some indices, given in any order. */
  public static TreatmentEffect of(Contrast all, int[] members) {
    // A stratum with one arm says nothing of treatment.
    int[] indices = all.patients().inStrataWithBothArms(members);
    if (indices.length == 0) {
      return NONE;
    }
    Contrast contrast = all.subset(indices);
    Patients patients = contrast.patients();
    double[] sign = new double[indices.length];
    Arrays.setAll(sign, i -> patients.treated()[i] ? 1 : -1);
    ModelFrame frame = new ModelFrame(contrast);
    AddedVariableFit fit =
        new AddedVariableFit(
            frame.fit(stabilisedWeights(patients, contrast.propensity()), true, List.of()));
    if (!fit.start(frame.pick(sign), 1)
        || fit.finish(AddedVariableFit.STEP_TOLERANCE) != Status.OK) {
      return NONE;
    }
    // The arms' signs differ by 2.
    double effect = 2 * fit.estimate();
    double se = 2 * Math.sqrt(Math.max(fit.dispersion() / fit.information(), fit.robustVariance()));
    int degreesOfFreedom = indices.length - patients.strata() - 1;
    double margin =
        se
            * (contrast.family().estimatesDispersion()
                ? new TDistribution(null, degreesOfFreedom).inverseCumulativeProbability(0.975)
                : Normal.Z_95);
    DoubleUnaryOperator scale =
        contrast.family().traits().ratio() ? Math::exp : difference -> difference;
    return new TreatmentEffect(
        scale.applyAsDouble(effect),
        scale.applyAsDouble(effect - margin),
        scale.applyAsDouble(effect + margin));
  }

  /** The weights are scaled to mean 1. */
  private static double[] stabilisedWeights(Patients patients, double[] propensity) {
    int[] stratum = patients.stratum();
    double[] sums = new double[patients.strata()];
    int[] sizes = new int[sums.length];
    for (int i = 0; i < stratum.length; i++) {
      sums[stratum[i]] += propensity[i];
      sizes[stratum[i]]++;
    }
    double[] weight = new double[stratum.length];
    for (int i = 0; i < weight.length; i++) {
      double stratumMean = sums[stratum[i]] / sizes[stratum[i]];
      weight[i] =
          patients.treated()[i]
              ? stratumMean / propensity[i]
              : (1 - stratumMean) / (1 - propensity[i]);
    }
    double mean = Vectors.sum(weight, weight.length) / weight.length;
    Arrays.setAll(weight, i -> weight[i] / mean);
    return weight;
  }
}
