package odpscreen.stats.model;

import java.util.ArrayList;
import java.util.List;
import odpscreen.base.numeric.Normal;
import odpscreen.base.numeric.Vectors;

/**
 * Where the {@link UsualModel}'s treatment effect at the mean covariates, δ₀ + δ₁·x, changes sign,
 * with Fieller's 95% interval: the x at which that effect is within 1.96 standard errors of 0.
 *
 * @param low NaN where the interval has no ends, as it has none unless δ₁ is clear of 0
 */
public record Crossing(double intercept, double slope, double low, double high) {
  /** The x at which the effect is 0. */
  public double value() {
    return -intercept / slope;
  }

  /** Fits a standardised biomarker, whose usual model has a finite estimate. */
  public static Crossing of(Contrast contrast, double[] x) {
    ModelFrame frame = new ModelFrame(contrast);
    List<double[]> columns = BaseModel.columnsOf(contrast, frame);
    columns.add(frame.pick(x));
    columns.add(frame.pick(Vectors.times(contrast.centredTreatment(), x)));
    BaseFit fit = frame.fit(columns);
    Likelihood likelihood = fit.likelihood();
    double[] first = influence(fit, columns, BaseModel.treatmentColumn(frame));
    double[] second = influence(fit, columns, columns.size() - 1);
    double[] timesFirst = new double[x.length];
    double[] timesSecond = new double[x.length];
    likelihood.times(first, timesFirst);
    likelihood.times(second, timesSecond);
    double intercept = Vectors.dot(timesFirst, fit.fittedTerms());
    double slope = Vectors.dot(timesSecond, fit.fittedTerms());
    double dispersion = likelihood.dispersion(fit.fullRank());
    Crossing model =
        fieller(
            intercept,
            slope,
            dispersion * Vectors.dot(first, timesFirst),
            dispersion * Vectors.dot(first, timesSecond),
            dispersion * Vectors.dot(second, timesSecond));
    if (!contrast.family().estimatesDispersion()) {
      return model;
    }
    // As for the effect's standard error, the sandwich counts where it is the more cautious.
    likelihood.scores(first, timesFirst);
    likelihood.scores(second, timesSecond);
    Crossing sandwich =
        fieller(
            intercept,
            slope,
            Vectors.dot(timesFirst, timesFirst),
            Vectors.dot(timesFirst, timesSecond),
            Vectors.dot(timesSecond, timesSecond));
    return new Crossing(
        intercept, slope, Math.min(model.low, sandwich.low), Math.max(model.high, sandwich.high));
  }

  /**
   * A column's residual on the others, over its information. For two such vectors a and b, a'Hη is
   * the column's coefficient, and a'Hb the covariance of the two coefficients.
   */
  private static double[] influence(BaseFit fit, List<double[]> columns, int index) {
    List<double[]> others = new ArrayList<>(columns);
    double[] residual = others.remove(index).clone();
    OrthonormalBasis basis = fit.basis().another();
    basis.rebuild(fit.likelihood(), others);
    basis.residual(residual, residual);
    return Vectors.times(1 / fit.likelihood().quadraticForm(residual), residual);
  }

  private static Crossing fieller(
      double intercept,
      double slope,
      double interceptVariance,
      double covariance,
      double slopeVariance) {
    double limit = Normal.Z_95 * Normal.Z_95;
    double a = slope * slope - limit * slopeVariance;
    double b = intercept * slope - limit * covariance;
    double c = intercept * intercept - limit * interceptVariance;
    double root = a > 0 ? Math.sqrt(b * b - a * c) : Double.NaN;
    return new Crossing(intercept, slope, (-b - root) / a, (-b + root) / a);
  }
}
