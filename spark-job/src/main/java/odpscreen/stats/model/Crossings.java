package odpscreen.stats.model;

import java.util.ArrayList;
import java.util.List;
import odpscreen.base.numeric.Normal;
import odpscreen.base.numeric.Vectors;
import odpscreen.data.tile.Status;

/**
 * Finds where the {@link UsualModel}'s treatment effect at the mean covariates, δ₀ + δ₁·x, changes
 * sign, with Fieller's 95% interval: the x at which that effect is within 1.96 standard errors of
 * 0. Not thread-safe.
 */
final class Crossings {
  /** {@code low} is NaN where the interval has no ends, as it has none unless δ₁ is clear of 0. */
  record Crossing(double intercept, double slope, double low, double high) {
    static final Crossing NONE = new Crossing(Double.NaN, Double.NaN, Double.NaN, Double.NaN);

    /** The x at which the effect is 0. */
    double value() {
      return -intercept / slope;
    }
  }

  private final BaseModel base;
  private final boolean sandwich;
  private final AddedVariableFit fit;
  private final Likelihood likelihood;
  private final OrthonormalBasis basis;

  /** The base model's columns but s. */
  private final List<double[]> others;

  private final double[] treatment;

  Crossings(Contrast contrast) {
    base = BaseModel.of(contrast);
    sandwich = contrast.family().estimatesDispersion();
    fit = new AddedVariableFit(base.fit());
    likelihood = base.fit().newLikelihood();
    basis = base.fit().basis().another(1);
    others = new ArrayList<>(base.columns());
    treatment = others.remove(BaseModel.treatmentColumn(base.frame()));
  }

  /** Fits a standardised biomarker, whose usual model has a finite estimate. */
  Crossing of(double[] values) {
    double[] x = base.frame().pick(values);
    double[] product = Vectors.times(treatment, x);
    if (!fit.adjustFor(x)
        || !fit.start(product, Vectors.maxAbs(product, x.length))
        || fit.finish(AddedVariableFit.STEP_TOLERANCE) != Status.OK) {
      return Crossing.NONE;
    }
    double[] terms = new double[x.length];
    fit.linearPredictor(terms);
    likelihood.evaluateAt(terms, Vectors.maxAbs(terms, x.length));
    Vectors.add(terms, -1, base.fit().offset());
    basis.rebuild(likelihood, others);
    basis.append(likelihood, x);
    double treatmentNorm = Math.sqrt(basis.append(likelihood, treatment));
    double productNorm = Math.sqrt(basis.append(likelihood, product));
    if (treatmentNorm == 0 || productNorm == 0) {
      return Crossing.NONE;
    }
    // For these two, a'Hη is the coefficient of s or of s·x, and a'Hb their covariance.
    List<double[]> columns = basis.columns();
    double[] coordinates = new double[basis.size()];
    basis.coordinates(product, coordinates);
    double[] second = Vectors.times(1 / productNorm, columns.get(columns.size() - 1));
    double[] first = Vectors.times(1 / treatmentNorm, columns.get(columns.size() - 2));
    Vectors.add(first, -coordinates[basis.last() - 1] / treatmentNorm, second);
    return from(first, second, terms);
  }

  private Crossing from(double[] first, double[] second, double[] terms) {
    double[] timesFirst = new double[terms.length];
    double[] timesSecond = new double[terms.length];
    likelihood.times(first, timesFirst);
    likelihood.times(second, timesSecond);
    double intercept = Vectors.dot(timesFirst, terms);
    double slope = Vectors.dot(timesSecond, terms);
    double dispersion = likelihood.dispersion(basis.rank());
    Crossing model =
        fieller(
            intercept,
            slope,
            dispersion * Vectors.dot(first, timesFirst),
            dispersion * Vectors.dot(first, timesSecond),
            dispersion * Vectors.dot(second, timesSecond));
    if (!sandwich) {
      return model;
    }
    // As for the effect's standard error, the sandwich counts where it is the more cautious.
    likelihood.scores(first, timesFirst);
    likelihood.scores(second, timesSecond);
    Crossing robust =
        fieller(
            intercept,
            slope,
            Vectors.dot(timesFirst, timesFirst),
            Vectors.dot(timesFirst, timesSecond),
            Vectors.dot(timesSecond, timesSecond));
    return new Crossing(
        intercept, slope, Math.min(model.low, robust.low), Math.max(model.high, robust.high));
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
