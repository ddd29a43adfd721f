package odpscreen.stats.test;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import odpscreen.base.numeric.Vectors;
import odpscreen.data.patient.Patients;
import odpscreen.data.tile.Status;
import odpscreen.stats.kernel.Moments;
import odpscreen.stats.kernel.ScoreTerms;
import odpscreen.stats.model.BaseModel;
import odpscreen.stats.model.Batch;
import odpscreen.stats.model.BiomarkerFits;
import odpscreen.stats.model.Contrast;
import odpscreen.stats.model.LaneBasis;
import odpscreen.stats.model.ModelFrame;
import odpscreen.stats.model.OrthonormalBasis;
import odpscreen.stats.model.Precision;
import org.jspecify.annotations.Nullable;

/**
 * The calibrated procedure's test of each biomarker x in a {@link Batch}: a score test of its
 * interaction with treatment, with its own effect in the model, against the null of drawing
 * treatment again. It reuses its buffers, so each task has its own.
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
   * @param scale times the {@link #contributions}, it gives c such that Σ k·c² = 1
   * @param expectedSum Σ c·e
   */
  record ObservedDraw(double z, double scale, double expectedSum, double maxAbsContribution) {}

  /** Below this φ, z would be rounding error over rounding error. */
  static final double MIN_PHI = 1e-6;

  /** Up to here the first test stands alone, and the second takes no score below it. */
  private static final double TAIL_START = 1.9;

  private static final double COLLINEAR = 1e-8;

  private final int n;
  private final Batch batch;
  private final ModelFrame frame;
  private final boolean firstIsTreated;
  private final double[] propensity;
  private final double[] treatmentVariance;
  private final double[] baseResiduals;
  private final double[] curvatures;
  private final double[] interactionWeights;
  private final double totalCurvature;
  private final double dispersion;
  private final double phi;
  private final boolean comparable;
  private final PrognosticTest ownEffect;

  /** The same but for the contrast's prognosis, which hides the biomarkers that it is made of. */
  private final PrognosticTest withoutPrognosis;

  private final LaneBasis covariateBasis;
  private final BiomarkerFits refits;
  private final RandomisationTail randomisation;
  private final ResamplingTail resampling;
  private final double[] x;
  private final ScoreTerms terms;
  private final Moments beyondCovariates;
  private final double[] cumulants;
  private final double[] plain;
  private final Score[] scores;

  /** Fits the base model, to score one biomarker at a time. */
  public InteractionScorer(Contrast contrast) {
    this(contrast, Batch.single(contrast.size()));
  }

  /** Fits the base model. */
  public InteractionScorer(Contrast contrast, Batch batch) {
    this.batch = batch;
    Patients patients = contrast.patients();
    n = contrast.size();
    BaseModel base = BaseModel.of(contrast);
    frame = base.frame();
    firstIsTreated = patients.treated()[0];
    double[] e = frame.pick(contrast.propensity());
    propensity = e;
    double[] centredTreatment = frame.pick(contrast.centredTreatment());
    treatmentVariance = each(i -> e[i] * (1 - e[i]));
    refits = BiomarkerFits.ofBiomarker(batch, frame, base.fit(), Precision.RESIDUALS);
    baseResiduals = base.residuals();
    curvatures = base.curvatures();
    totalCurvature = Vectors.sum(curvatures, n);
    dispersion = base.dispersion();
    ownEffect = new PrognosticTest(base, batch);
    withoutPrognosis =
        contrast.hasPrognosis()
            ? new PrognosticTest(BaseModel.of(contrast.withPrognosis(new double[n])), batch)
            : ownEffect;
    interactionWeights = Vectors.times(treatmentVariance, curvatures);
    covariateBasis =
        new LaneBasis(
            batch.kernel(),
            OrthonormalBasis.weighted(interactionWeights, new int[] {0, n}, frame.covariates()));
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
    int width = batch.width();
    x = batch.lanesIn(frame);
    // Each patient's x° is read just before their c is written.
    terms =
        new ScoreTerms(
            ownEffect.leverages(),
            curvatures,
            centredTreatment,
            treatmentVariance,
            propensity,
            refits.residuals(),
            ownEffect.beyondBase(),
            new double[x.length],
            new double[width],
            ownEffect.beyondBase(),
            new double[ScoreTerms.SLOTS * width]);
    beyondCovariates = new Moments(batch.kernel());
    cumulants = new double[RandomisationTail.CUMULANTS * width];
    plain = new double[n];
    scores = new Score[width];
  }

  /** False where no ratio between the arms exists, as when one has no event. Every z is then 0. */
  public boolean comparable() {
    return comparable;
  }

  /**
   * Scores one biomarker on any scale.
   *
   * @param values in the patients' order, with none missing; with strata, a {@link Standardiser}
   *     has centred it within them
   */
  public Score score(double[] values) {
    double mean = Vectors.sum(values, n) / n;
    double[] scaled = each(i -> values[i] - mean);
    double sd = Math.sqrt(Vectors.dot(scaled, scaled, n) / (n - 1));
    Vectors.scale(scaled, sd > 0 ? 1 / sd : 0, n, scaled);
    batch.hold(scaled, Vectors.maxAbs(scaled, n));
    scoreBatch();
    return of(0);
  }

  /** Scores the batch's biomarkers. */
  public void scoreBatch() {
    if (comparable) {
      refits.fit(false, false);
    }
    ownEffect.run();
    if (withoutPrognosis != ownEffect) {
      withoutPrognosis.run();
    }
    Arrays.setAll(terms.variance(), lane -> 1 / ownEffect.information(lane));
    findContributions();
    for (int lane = 0; lane < batch.size(); lane++) {
      scores[lane] =
          isCollinear(lane) || !(dispersion > 0)
              ? new Score(Status.SINGULAR, 0, 0, 0, interactionInformation(lane), null)
              : test(lane, refits.of(lane).status(), withoutPrognosis.z(lane));
    }
  }

  /** The last score of a lane. */
  public Score of(int lane) {
    return scores[lane];
  }

  /** Whether the base model's columns, its strata among them, explain the batch's one biomarker. */
  public boolean isInBase() {
    ownEffect.run();
    return isCollinear(0);
  }

  /** Scores a biomarker that {@link #isInBase}, and so needs no refit. */
  public Score scoreInBase() {
    batch.insert(baseResiduals, 0, terms.residuals());
    terms.variance()[0] = 0;
    findContributions();
    boolean isNoCovariate =
        beyondCovariates.weightedSquares(0) >= COLLINEAR * Vectors.sum(interactionWeights, n);
    return test(0, comparable && isNoCovariate ? Status.OK : Status.SINGULAR, 0);
  }

  private boolean isCollinear(int lane) {
    return !(ownEffect.information(lane) >= COLLINEAR * totalCurvature);
  }

  private double interactionInformation(int lane) {
    return beyondCovariates.weightedSquares(lane) / dispersion;
  }

  /** Finds x̃, c and their sums, once the residuals and x° are there. */
  private void findContributions() {
    covariateBasis.residual(x, terms.beyondCovariates());
    beyondCovariates.of(terms.beyondCovariates(), resampling.values(), interactionWeights);
    Arrays.fill(terms.sums(), 0);
    batch.kernel().inStretches(n, (from, to) -> batch.kernel().contributions(terms, from, to));
    randomisation.cumulants(batch.kernel(), terms.contributions(), cumulants);
  }

  /** Makes both tests. The contributions mean something only if the refit is {@code OK}. */
  private Score test(int lane, Status refitted, double zPrognostic) {
    double zLinear =
        comparable ? beyondCovariates.linear(lane) / Math.sqrt(beyondCovariates.squares(lane)) : 0;
    double information = interactionInformation(lane);
    double variance = sum(ScoreTerms.VARIANCE, lane);
    if (refitted != Status.OK || !(variance > 0)) {
      Status status = refitted == Status.OK ? Status.SINGULAR : refitted;
      return new Score(status, 0, zPrognostic, zLinear, information, null);
    }
    double scale = 1 / Math.sqrt(variance);
    double u = scale * sum(ScoreTerms.SCORE, lane);
    double maxAbs = scale * Math.sqrt(sum(ScoreTerms.MAX_SQUARE, lane));
    double[] series = RandomisationTail.series(cumulants, lane, scale);
    double z = randomisation.bySeries(series, maxAbs, u);
    if (Double.isNaN(z)) {
      batch.extract(terms.contributions(), lane, scale, plain);
      z = randomisation.beyondSeries(series, plain, maxAbs, u);
    }
    z /= Math.sqrt(phi);
    if (Math.abs(z) > TAIL_START) {
      batch.extract(terms.beyondCovariates(), lane, 1, plain);
      double second = resampling.deviate(plain, Math.signum(z));
      z = Math.copySign(Math.min(Math.abs(z), Math.max(TAIL_START, second)), z);
    }
    ObservedDraw draw =
        new ObservedDraw(u / Math.sqrt(phi), scale, scale * sum(ScoreTerms.EXPECTED, lane), maxAbs);
    return new Score(Status.OK, z, zPrognostic, zLinear, information, draw);
  }

  private double sum(int slot, int lane) {
    return terms.sums()[slot * batch.width() + lane];
  }

  Batch batch() {
    return batch;
  }

  /** The lane array of the last batch's c, before scaling. */
  double[] contributions() {
    return terms.contributions();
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
