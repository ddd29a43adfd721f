package odpscreen.stats.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import odpscreen.base.choice.OutcomeType;
import odpscreen.base.numeric.Vectors;
import odpscreen.data.tile.Preprocessing;
import odpscreen.data.tile.Standardiser;
import odpscreen.data.tile.Status;
import odpscreen.testing.Designs;
import odpscreen.testing.Trial;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The fits in lanes, against fits made one at a time and to the last digit. */
class LaneNewtonTest {
  private static final int PATIENTS = 700;
  private static final int BIOMARKERS = 60;

  @ParameterizedTest
  @MethodSource("odpscreen.testing.Designs#all")
  void mostBiomarkersConvergeInLanesAndToTheirPrecision(OutcomeType type, Designs design) {
    Trial trial = Designs.trial(type, PATIENTS, BIOMARKERS);
    Contrast contrast = design.contrast(trial);
    Batch batch = Batch.single(PATIENTS);
    InteractionModel model = InteractionModel.of(contrast);
    boolean mainEffects = model.form().mainEffects();
    BiomarkerFits fits = model.fits(batch);
    LaneNewton lanes =
        new LaneNewton(
            batch, model.frame(), model.base(), model.multiplier(), mainEffects, Precision.WALD);
    AddedVariableFit exact = new AddedVariableFit(InteractionModel.of(contrast).base());
    Standardiser standardiser = new Standardiser(Preprocessing.NONE, contrast.patients());
    int inLanes = 0;
    for (double[] values : trial.biomarkers()) {
      double[] x = values.clone();
      if (standardiser.standardise("", x) != Status.OK) {
        continue;
      }
      batch.hold(x, standardiser.maxAbs());
      lanes.run();
      inLanes += lanes.lane(0).converged() ? 1 : 0;
      fits.fit(true, false);
      double[] column = Vectors.times(model.frame().pick(x), model.multiplier());
      boolean started =
          (!mainEffects || exact.adjustFor(model.frame().pick(x)))
              && exact.start(column, Vectors.maxAbs(column, PATIENTS));

      BiomarkerFits.Fit fit = fits.of(0);
      assertThat(fit.status()).isEqualTo(started ? exact.finish(1e-9) : Status.SINGULAR);
      if (fit.status() == Status.OK) {
        double variance = exact.dispersion() / exact.information();
        assertThat(fit.estimate()).isCloseTo(exact.estimate(), within(1e-6 * Math.sqrt(variance)));
        assertThat(fit.variance()).isCloseTo(variance, withinPercentage(0.01));
        assertThat(fit.robustVariance()).isCloseTo(exact.robustVariance(), withinPercentage(0.015));
      }
    }
    assertThat(inLanes).isGreaterThan(BIOMARKERS * 3 / 4);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void theTinySandwichOfAFewCarriersHoldsToo(int carriers) {
    Contrast contrast = Designs.PLAIN.contrast(Designs.trial(OutcomeType.SURVIVAL, PATIENTS, 12));
    Batch batch = Batch.single(PATIENTS);
    InteractionModel model = InteractionModel.of(contrast);
    BiomarkerFits fits = model.fits(batch);
    AddedVariableFit exact = new AddedVariableFit(InteractionModel.of(contrast).base());
    Standardiser standardiser = new Standardiser(Preprocessing.NONE);
    for (int first = 0; first < 300; first++) {
      double[] x = new double[PATIENTS];
      Arrays.fill(x, first, first + carriers, 1);
      standardiser.standardise("", x);
      batch.hold(x, standardiser.maxAbs());
      fits.fit(true, false);

      if (fits.of(0).status() == Status.OK) {
        double[] column = Vectors.times(model.frame().pick(x), model.multiplier());
        exact.start(column, standardiser.maxAbs());
        assertThat(exact.finish(1e-9)).isEqualTo(Status.OK);
        assertThat(fits.of(0).robustVariance())
            .isCloseTo(exact.robustVariance(), withinPercentage(0.01));
      }
    }
  }

  /** Centred overall, a biomarker may lie almost wholly between Cox's strata. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-3, 3e-3, 0.03, 0.3})
  void aBiomarkerThatHardlyVariesWithinRiskSetsGetsItsOwnFit(double spread) {
    Trial trial = Designs.trial(OutcomeType.SURVIVAL, PATIENTS, BIOMARKERS);
    Contrast contrast = Designs.STRATA.contrast(trial);
    Batch batch = Batch.single(PATIENTS);
    UsualModel usual = new UsualModel(contrast, batch);
    BaseModel base = BaseModel.of(contrast);
    AddedVariableFit exact = new AddedVariableFit(base.fit());
    Standardiser overall = new Standardiser(Preprocessing.NONE);
    for (int k = 12; k < BIOMARKERS; k += 3) {
      double[] x = Arrays.stream(contrast.patients().stratum()).asDoubleStream().toArray();
      Vectors.add(x, spread, trial.biomarkers()[k]);
      overall.standardise("", x);
      batch.hold(x, overall.maxAbs());
      usual.fit(false);

      double[] column = base.frame().pick(Vectors.times(x, contrast.centredTreatment()));
      boolean started =
          exact.adjustFor(base.frame().pick(x)) && exact.start(column, overall.maxAbs());
      assertThat(usual.status(0)).isEqualTo(started ? exact.finish(1e-9) : Status.SINGULAR);
      if (usual.status(0) == Status.OK) {
        double se = 1 / Math.sqrt(exact.information());
        assertThat(usual.effect(0)).isCloseTo(exact.estimate(), within(1e-4 * se));
        assertThat(usual.standardError(0)).isCloseTo(se, withinPercentage(0.05));
      }
    }
  }
}
