package odpscreen.stats.components;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import odpscreen.app.pipeline.Analysis;
import odpscreen.base.choice.Method;
import odpscreen.base.choice.OutcomeType;
import odpscreen.base.diagnostic.Diagnostic;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.numeric.Vectors;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Options;
import odpscreen.data.tile.Preprocessing;
import odpscreen.data.tile.Tile;
import odpscreen.engine.InMemory;
import odpscreen.engine.Matrix;
import odpscreen.engine.Partitioned;
import odpscreen.engine.spark.SparkEngine;
import odpscreen.error.InputException;
import odpscreen.report.MethodsText;
import odpscreen.testing.TestSpark;
import odpscreen.testing.Trial;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComponentsTest {
  private static final int PATIENTS = 40;
  private static final Trial TRIAL = trial();

  /** Three factors of falling strength; the first biomarker is constant, and so takes no part. */
  private static Trial trial() {
    Trial trial = Trial.simulated(OutcomeType.CONTINUOUS, PATIENTS, 4500, 5);
    Random random = new Random(2);
    for (double strength : new double[] {1, 0.6, 0.3}) {
      double[] factor =
          IntStream.range(0, PATIENTS).mapToDouble(i -> random.nextGaussian()).toArray();
      for (double[] x : trial.biomarkers()) {
        Vectors.add(x, strength * (0.3 + random.nextGaussian()), factor);
      }
    }
    Arrays.fill(trial.biomarkers()[0], 1);
    return trial;
  }

  private static Components of(Partitioned<Tile> tiles, int most, boolean direct, boolean byGram) {
    return Components.of(
        3,
        new BiomarkerChunks(Matrix.of(tiles, PATIENTS, Preprocessing.NONE), TRIAL.patients(), most),
        direct
            ? Components.Algorithm.WHOLE_GRAM
            : byGram ? Components.Algorithm.LANCZOS_ON_GRAM : Components.Algorithm.LANCZOS);
  }

  private static Partitioned<Tile> inMemory() {
    return InMemory.ONE_THREAD.distribute(TRIAL.tiles(700), 1);
  }

  @ParameterizedTest
  @CsvSource({"4500, true, true", "4500, false, true", "4500, false, false", "1500, true, true"})
  void agreeWithTheSingularVectors(int most, boolean direct, boolean byGram) {
    int stride = 4500 / most;
    double[][] x =
        IntStream.range(1, 4500)
            .filter(k -> (k + 1) % stride == 0)
            .mapToObj(k -> StatUtils.normalize(TRIAL.biomarkers()[k]))
            .toArray(double[][]::new);
    SingularValueDecomposition svd =
        new SingularValueDecomposition(MatrixUtils.createRealMatrix(x));

    Components found = of(inMemory(), most, direct, byGram);

    for (int j = 0; j < 3; j++) {
      double sign = Math.signum(StatUtils.sum(svd.getU().getColumn(j)));
      assertThat(found.scores()[j])
          .containsExactly(
              Vectors.times(sign, StatUtils.normalize(svd.getV().getColumn(j))), within(1e-5));
      assertThat(found.varianceExplained()[j])
          .isCloseTo(
              Math.pow(svd.getSingularValues()[j], 2) / StatUtils.sumSq(svd.getSingularValues()),
              within(1e-9));
    }
    assertThat(MethodsText.origin(found))
        .startsWith(stride > 1 ? "an even sample of 1,500" : "all 4,499")
        .contains(direct ? "decomposed whole" : "Lanczos")
        .doesNotContain("stopped");
  }

  @ParameterizedTest
  @CsvSource({"4500, true", "4100, false"})
  void areTheSameBitsOnAnyPartitions(int most, boolean byGram) {
    List<Tile> tiles = new ArrayList<>(TRIAL.tiles(333));
    Collections.shuffle(tiles, new Random(1));
    try (SparkEngine engine = new SparkEngine(TestSpark.session())) {
      assertThat(of(engine.distribute(tiles, 3), most, byGram, byGram).scores())
          .isDeepEqualTo(of(inMemory(), most, byGram, byGram).scores());
    }
  }

  @Test
  void asManyAsTheBiomarkersAreRefused() {
    Trial few = TRIAL.with(Arrays.copyOf(TRIAL.biomarkers(), 4));
    assertThatThrownBy(
            () -> few.prepared(Options.DEFAULTS.with(MethodOptions.COMPONENTS, 3), new Warnings()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("--components 3")
        .hasMessageContaining("3 biomarkers");
  }

  @Test
  void aFactorThatPredictsIsFoundInItsComponentAndNoLongerInEveryBiomarker() {
    Trial trial = Trial.simulated(OutcomeType.CONTINUOUS, 300, 123, 8);
    double[] burden = Vectors.times(1, trial.biomarkers()[0]);
    Vectors.add(burden, -1, trial.biomarkers()[1]);
    double[][] genes = Arrays.copyOfRange(trial.biomarkers(), 3, 123);
    Arrays.stream(genes).forEach(gene -> Vectors.add(gene, 0.6, burden));
    Options adjusted = Options.DEFAULTS.with(MethodOptions.COMPONENTS, 1);

    Warnings plain = new Warnings();
    Warnings cured = new Warnings();
    assertThat(trial.with(genes).analyse(Options.DEFAULTS, plain).discoveries(Method.ODP_P, 0.2))
        .isGreaterThan(100);
    assertThat(trial.with(genes).analyse(adjusted, cured).discoveries(Method.ODP_P, 0.2))
        .isLessThan(5);
    assertThat(plain.all()).extracting(Diagnostic::code).contains(DiagnosticCode.COMMON_CAUSE);
    assertThat(cured.all())
        .extracting(Diagnostic::code)
        .doesNotContain(DiagnosticCode.COMMON_CAUSE);
    Analysis.Prepared prepared = trial.with(genes).prepared(adjusted, cured);
    assertThat(prepared.components().tests(prepared.contrast()).get(0).z()).isGreaterThan(5);
  }
}
