package odpscreen.stats.propensity;

import static odpscreen.stats.propensity.ObservationalStudy.fromR;
import static odpscreen.stats.propensity.ObservationalStudy.tiles;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.numeric.Vectors;
import odpscreen.base.option.Options;
import odpscreen.base.progress.Progress;
import odpscreen.data.patient.Patients;
import odpscreen.data.patient.PropensitySummary;
import odpscreen.data.tile.Preprocessing;
import odpscreen.data.tile.Standardiser;
import odpscreen.data.tile.Tile;
import odpscreen.engine.InMemory;
import odpscreen.engine.Matrix;
import odpscreen.engine.Partitioned;
import odpscreen.engine.spark.SparkEngine;
import odpscreen.error.InputException;
import odpscreen.report.check.PropensityChecks;
import odpscreen.testing.TestSpark;
import org.junit.jupiter.api.Test;

class LassoTest {
  private static final ObservationalStudy STUDY = new ObservationalStudy();
  private static final Partitioned<Tile> MATRIX =
      InMemory.ONE_THREAD.distribute(tiles(STUDY.x, 64), 1);
  private static final Lasso.Fit PLAIN =
      fit(MATRIX, STUDY.patients, Long.MAX_VALUE, false, new Warnings());

  private final Warnings warnings = new Warnings();

  private static Lasso.Fit fit(
      Partitioned<Tile> tiles,
      Patients patients,
      long maxValues,
      boolean crossFit,
      Warnings warnings) {
    Lasso.Fit fit =
        new Lasso(
                Matrix.of(tiles, patients.size(), Preprocessing.of(Options.DEFAULTS)),
                patients,
                STUDY.folds,
                maxValues)
            .fit(crossFit, Progress.SILENT);
    new PropensityChecks(patients, Options.DEFAULTS, warnings).lassoPath(fit);
    return fit;
  }

  @Test
  void agreesWithGlmnet() {
    PropensitySummary.Lasso chosen = PLAIN.chosen();
    List<PropensitySummary.Term> terms =
        chosen.biomarkers().stream()
            .sorted(Comparator.comparingInt(term -> Integer.parseInt(term.biomarker())))
            .toList();

    assertThat(chosen.step()).isEqualTo((int) fromR("step")[0]);
    assertThat(chosen.lambda()).isCloseTo(fromR("lambda")[0], within(1e-9));
    assertThat(terms.stream().mapToDouble(term -> Double.parseDouble(term.biomarker())).toArray())
        .containsExactly(fromR("biomarkers"));
    assertThat(terms.stream().mapToDouble(PropensitySummary.Term::coefficient).toArray())
        .containsExactly(fromR("coefficients"), within(1e-4));
    assertThat(PLAIN.values()).containsExactly(fromR("lasso"), within(1e-4));
  }

  @Test
  void crossFittingGivesGlmnetsHeldOutPredictions() {
    assertThat(fit(MATRIX, STUDY.patients, Long.MAX_VALUE, true, warnings).values())
        .containsExactly(fromR("cross_fit"), within(1e-4));
  }

  @Test
  void tilesPartitionsAndUnusableBiomarkersChangeNoBit() {
    double[][] more = Arrays.copyOf(STUDY.x, STUDY.x.length + 2);
    more[STUDY.x.length] = new double[ObservationalStudy.PATIENTS];
    more[STUDY.x.length + 1] =
        IntStream.range(0, ObservationalStudy.PATIENTS)
            .mapToDouble(i -> i % 2 == 0 ? Double.NaN : STUDY.patients.treated()[i] ? 1 : 0)
            .toArray();
    List<Tile> shuffled = tiles(more, 37);
    Collections.shuffle(shuffled, new Random(1));

    Lasso.Fit spread =
        fit(
            new SparkEngine(TestSpark.session()).distribute(shuffled, 3),
            STUDY.patients,
            Long.MAX_VALUE,
            false,
            warnings);

    assertThat(spread.values()).containsExactly(PLAIN.values());
    assertThat(spread.chosen()).isEqualTo(PLAIN.chosen());
  }

  @Test
  void aDriverWithLittleRoomFindsTheSameFitOrSaysWhyNot() {
    Lasso.Fit cramped =
        fit(MATRIX, STUDY.patients, 150L * ObservationalStudy.PATIENTS, false, warnings);

    assertThat(cramped.values()).containsExactly(fromR("lasso"), within(1e-4));
    assertThat(warnings.messages()).singleElement().asString().contains("path was cut");
    assertThatThrownBy(
            () -> fit(MATRIX, STUDY.patients, 8L * ObservationalStudy.PATIENTS, false, warnings))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("more memory");
  }

  @Test
  void aCovariateThatSeparatesTheArmsLeavesNothingToSelect() {
    boolean[] treated = STUDY.patients.treated();
    double[] copy =
        IntStream.range(0, treated.length).mapToDouble(i -> treated[i] ? 1 : 0).toArray();

    Lasso.Fit result =
        fit(MATRIX, ObservationalStudy.patients(treated, copy), Long.MAX_VALUE, false, warnings);

    assertThat(result.chosen().biomarkers()).isEmpty();
    assertThat(result.values()).containsExactly(copy, within(1e-6));
  }

  @Test
  void aLevelWithOnePatientIsSeparatedInSomeFoldsAndAbsentInAnother() {
    double[] rare = new double[ObservationalStudy.PATIENTS];
    rare[7] = 1;

    Lasso.Fit result =
        fit(
            MATRIX,
            ObservationalStudy.patients(STUDY.patients.treated(), rare),
            Long.MAX_VALUE,
            false,
            warnings);

    assertThat(result.values()[7]).isCloseTo(STUDY.patients.treated()[7] ? 1 : 0, within(1e-6));
    assertThat(result.chosen().biomarkers())
        .extracting(PropensitySummary.Term::biomarker)
        .contains("50", "200");
  }

  @Test
  void theShortcutNeverHidesABreach() {
    Random random = new Random(1);
    int n = 50;
    List<double[]> residuals = new ArrayList<>();
    double[] residual =
        DoubleStream.generate(() -> 0.05 * random.nextGaussian()).limit(n).toArray();
    for (int fit = 0; fit < 12; fit++) {
      Arrays.setAll(residual, i -> residual[i] + 0.01 * random.nextGaussian());
      residuals.add(residual.clone());
    }
    PathResiduals ahead = new PathResiduals(residuals, List.of(), 1);
    Standardiser standardiser = new Standardiser(Preprocessing.of(Options.DEFAULTS));
    double[] products = new double[residuals.size()];
    int breaches = 0;
    for (int trial = 0; trial < 2000; trial++) {
      double[] x = DoubleStream.generate(random::nextGaussian).limit(n).toArray();
      standardiser.standardise("x", x);
      ahead.products(x, products);
      for (int fit = 0; fit < products.length; fit++) {
        boolean violated = PathResiduals.violatesOptimality(Vectors.dot(x, residuals.get(fit)));
        assertThat(PathResiduals.violatesOptimality(products[fit])).isEqualTo(violated);
        breaches += violated ? 1 : 0;
      }
    }
    assertThat(breaches).isPositive();
  }
}
