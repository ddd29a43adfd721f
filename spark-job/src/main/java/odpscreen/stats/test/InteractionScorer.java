package odpscreen.stats.test;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import odpscreen.base.numeric.Vectors;
import odpscreen.data.patient.Patients;
import odpscreen.data.tile.Status;
import odpscreen.stats.model.AddedVariableFit;
import odpscreen.stats.model.BaseModel;
import odpscreen.stats.model.Contrast;
import odpscreen.stats.model.ModelFrame;
import odpscreen.stats.model.OrthonormalBasis;
import org.jspecify.annotations.Nullable;

/**
 * The calibrated procedure's test of one biomarker x: a score test of its interaction with
 * treatment, with its own effect in the model, against the null of drawing treatment again. It
 * reuses its buffers, so each task has its own.
 *
 * <p>With A for treated, e the propensity, s = A − e and k = e(1 − e), the {@link BaseModel} has
 * the residuals r⁰ and the curvatures v. The statistic is u = Σ s·r·x̃, with r the residuals once x
 * is added, and x̃ the residual of x's regression on 1 and Z with weights k·v. Had treatment been
 * drawn again it would be Σ c·s*, with c = r·x̃ / sqrt(1 − leverage).
 *
 * <p>That first test allows for unequal arms by one φ for all biomarkers, which is too little for a
 * rare or skewed one where the few large residuals sit in one arm. So a large score must also pass
 * a second test, in which Σ x̃·w is compared with its value had each patient's w = (s − s̄)·r⁰ been
 * resampled from everybody's.
 */
public final class InteractionScorer {
  /**
   * One biomarker's test.
   *
   * @param status that of its own refit; unless it is {@code OK}, z is 0 and is no evidence
   * @param zLinear the second test's u₀, which adds up over cohorts without bias
   * @param information Σ k·v·x̃² / σ²
   * @param draw what {@link Redraws} needs of it; null unless the status is {@code OK}
   */
  public record Score(
      Status status,
      double z,
      double zPrognostic,
      double zLinear,
      double information,
      @Nullable ObservedDraw draw) {}

  /**
   * The observed scores with no saddlepoint, which is how the redraws' scores are found, and the
   * terms from which those follow.
   *
   * @param z u / sqrt(φ)
   * @param contributions c, scaled so that Σ k·c² = 1. The array is reused for the next biomarker.
   * @param expectedSum Σ c·e
   */
  record ObservedDraw(
      double z, double[] contributions, double expectedSum, double maxAbsContribution) {}

  /** Below this φ, z would be rounding error over rounding error. */
  static final double MIN_PHI = 1e-6;

  /** Up to here the first test stands alone, and the second takes no score below it. */
  private static final double TAIL_START = 1.9;

  private static final double COLLINEAR = 1e-8;
  private static final double MAX_LEVERAGE = 0.9;

  private final int n;
  private final ModelFrame frame;
  private final boolean riskSets;
  private final boolean firstIsTreated;
  private final double[] propensity;
  private final double[] centredTreatment;
  private final double[] treatmentVariance;
  private final double[] baseResiduals;
  private final double[] curvatures;
  private final double[] interactionWeights;
  private final double[] leverages;
  private final double totalCurvature;
  private final double dispersion;
  private final double phi;
  private final boolean comparable;
  private final OrthonormalBasis baseBasis;
  private final OrthonormalBasis covariateBasis;
  private final @Nullable PrognosticTest withoutPrognosis;
  private final AddedVariableFit refit;
  private final RandomisationTail randomisation;
  private final ResamplingTail resampling;
  private final double[] ordered;
  private final double[] adjustedBiomarker;
  private final double[] squaredResiduals;
  private final double[] products;
  private final double[] contributions;

  /** Fits the base model. */
  public InteractionScorer(Contrast contrast) {
    Patients patients = contrast.patients();
    n = contrast.size();
    BaseModel base = BaseModel.of(contrast);
    frame = base.frame();
    riskSets = contrast.family().hasRiskSets();
    firstIsTreated = patients.treated()[0];
    double[] e = frame.pick(contrast.propensity());
    propensity = e;
    centredTreatment = frame.pick(contrast.centredTreatment());
    treatmentVariance = each(i -> e[i] * (1 - e[i]));
    refit = new AddedVariableFit(base.fit());
    baseResiduals = base.residuals();
    curvatures = base.curvatures();
    totalCurvature = Vectors.sum(curvatures, n);
    dispersion = base.dispersion();
    baseBasis = base.basis(curvatures);
    withoutPrognosis = contrast.hasPrognosis() ? new PrognosticTest(contrast) : null;
    leverages = baseBasis.leverages();
    interactionWeights = Vectors.times(treatmentVariance, curvatures);
    covariateBasis =
        OrthonormalBasis.weighted(interactionWeights, new int[] {0, n}, frame.covariates());
    phi = phi(centredTreatment);
    comparable =
        phi >= MIN_PHI
            && Stream.of(true, false)
                .map(arm -> patients.outcome().subset(patients.arm(arm)))
                .allMatch(contrast.family()::isInformative);
    randomisation = new RandomisationTail(e);
    double meanTreatment = weightedMean(centredTreatment);
    resampling =
        new ResamplingTail(each(i -> (centredTreatment[i] - meanTreatment) * baseResiduals[i]));
    ordered = new double[n];
    adjustedBiomarker = new double[n];
    squaredResiduals = new double[n];
    products = new double[n];
    contributions = new double[n];
  }

  /** False where no ratio between the arms exists, as when one has no event. Every z is then 0. */
  public boolean comparable() {
    return comparable;
  }

  /**
   * Scores a biomarker on any scale.
   *
   * @param x in the patients' order, with none missing; with strata, a {@link Standardiser} has
   *     centred it within them
   */
  public Score score(double[] x) {
    double mean = Vectors.sum(x, n) / n;
    double[] scaled = each(i -> x[i] - mean);
    double sd = Math.sqrt(Vectors.dot(scaled, scaled, n) / (n - 1));
    Vectors.scale(scaled, sd > 0 ? 1 / sd : 0, n, scaled);
    return score(scaled, Vectors.maxAbs(scaled, n));
  }

  /** Scores an x with mean 0 and standard deviation 1, given its largest absolute value. */
  public Score score(double[] x, double maxAbs) {
    double[] column = frame.reorder(x, ordered);
    boolean started = refit.start(column, maxAbs);
    double information = refit.information();
    double prognosticScore = refit.score();
    if (riskSets) {
      // The refit's own direction comes from the risk sets, not from the curvatures alone.
      baseBasis.residual(column, adjustedBiomarker);
      Vectors.multiply(adjustedBiomarker, adjustedBiomarker, n, squaredResiduals);
      information = Vectors.dot(curvatures, squaredResiduals, n);
      prognosticScore = Vectors.dot(adjustedBiomarker, baseResiduals, n);
    } else {
      Vectors.multiply(refit.direction(), refit.direction(), n, squaredResiduals);
    }
    covariateBasis.residual(column, adjustedBiomarker);
    if (!(information >= COLLINEAR * totalCurvature && information * dispersion > 0)) {
      return new Score(Status.SINGULAR, 0, 0, 0, interactionInformation(), null);
    }
    double zPrognostic =
        withoutPrognosis == null
            ? prognosticScore / Math.sqrt(dispersion * information)
            : withoutPrognosis.z(column);
    Status status = comparable && started ? refit.finishForResiduals() : Status.SINGULAR;
    if (status == Status.OK) {
      refit.residuals(products);
    }
    return test(status, zPrognostic, 1 / information);
  }

  /** Whether the base model's columns, its strata among them, explain a standardised x. */
  public boolean isInBase(double[] x) {
    baseBasis.residual(frame.reorder(x, ordered), adjustedBiomarker);
    return Vectors.weightedSquares(curvatures, adjustedBiomarker, n) < COLLINEAR * totalCurvature;
  }

  /** Scores a standardised x that {@link #isInBase}, and so needs no refit. */
  public Score scoreInBase(double[] x) {
    covariateBasis.residual(frame.reorder(x, ordered), adjustedBiomarker);
    System.arraycopy(baseResiduals, 0, products, 0, n);
    boolean beyondCovariates =
        Vectors.weightedSquares(interactionWeights, adjustedBiomarker, n)
            >= COLLINEAR * Vectors.sum(interactionWeights, n);
    return test(comparable && beyondCovariates ? Status.OK : Status.SINGULAR, 0, 0);
  }

  private double interactionInformation() {
    return Vectors.weightedSquares(interactionWeights, adjustedBiomarker, n) / dispersion;
  }

  /**
   * Makes both tests, once x̃ is found and, if the refit's status is {@code OK}, its residuals.
   *
   * @param variance that of x's own coefficient, by which it adds to the leverage
   */
  private Score test(Status refitted, double zPrognostic, double variance) {
    double zLinear = comparable ? resampling.standardised(adjustedBiomarker) : 0;
    Normalised first = null;
    if (refitted == Status.OK) {
      Vectors.multiply(products, adjustedBiomarker, n, products);
      adjustForLeverage(variance);
      first = normalise();
    }
    if (first == null) {
      return new Score(
          refitted == Status.OK ? Status.SINGULAR : refitted,
          0,
          zPrognostic,
          zLinear,
          interactionInformation(),
          null);
    }
    double z = randomisation.deviate(contributions, first.maxAbs(), first.u()) / Math.sqrt(phi);
    if (Math.abs(z) > TAIL_START) {
      double second = resampling.deviate(adjustedBiomarker, Math.signum(z));
      z = Math.copySign(Math.min(Math.abs(z), Math.max(TAIL_START, second)), z);
    }
    return new Score(
        Status.OK,
        z,
        zPrognostic,
        zLinear,
        interactionInformation(),
        new ObservedDraw(
            first.u() / Math.sqrt(phi), contributions, first.expectedSum(), first.maxAbs()));
  }

  /** Sets c = r·x̃ / sqrt(1 − h), where h is the leverage in the model with x. */
  private void adjustForLeverage(double variance) {
    for (int i = 0; i < n; i++) {
      double leverage = leverages[i] + curvatures[i] * squaredResiduals[i] * variance;
      contributions[i] = products[i] / Math.sqrt(1 - Math.min(MAX_LEVERAGE, leverage));
    }
  }

  /** The statistic u, Σ c·e and the largest |c|, on the scale where Σ k·c² = 1. */
  private record Normalised(double u, double expectedSum, double maxAbs) {}

  /** Scales c in place; null where it is 0. */
  private @Nullable Normalised normalise() {
    double sum = 0;
    double variance = 0;
    double mean = 0;
    double maxAbs = 0;
    for (int i = 0; i < n; i++) {
      double square = contributions[i] * contributions[i];
      sum += centredTreatment[i] * products[i];
      variance += treatmentVariance[i] * square;
      mean += propensity[i] * contributions[i];
      if (square > maxAbs) {
        maxAbs = square;
      }
    }
    double scale = 1 / Math.sqrt(variance);
    Vectors.scale(contributions, scale, n, contributions);
    return variance > 0
        ? new Normalised(sum * scale, mean * scale, Math.sqrt(maxAbs) * scale)
        : null;
  }

  /**
   * φ = Σ (s − s̄)²·r⁰² / Σ k·r⁰², s̄ being the v-weighted mean. It corrects for arms whose
   * outcomes vary unequally.
   */
  double phi(double[] s) {
    double mean = weightedMean(s);
    double drawn = 0;
    double expected = 0;
    for (int i = 0; i < n; i++) {
      double square = baseResiduals[i] * baseResiduals[i];
      drawn += (s[i] - mean) * (s[i] - mean) * square;
      expected += treatmentVariance[i] * square;
    }
    return drawn / expected;
  }

  /** The mean s̄, weighted by the curvatures. */
  private double weightedMean(double[] s) {
    return Vectors.dot(s, curvatures, n) / totalCurvature;
  }

  /** The patients' indices in the contrast, in the order of the arrays here. */
  int[] indices() {
    return frame.indices();
  }

  boolean firstIsTreated() {
    return firstIsTreated;
  }

  double[] propensity() {
    return propensity;
  }

  private double[] each(IntToDoubleFunction value) {
    double[] values = new double[n];
    Arrays.setAll(values, value);
    return values;
  }
}
