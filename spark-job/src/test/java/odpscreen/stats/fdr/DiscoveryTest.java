package odpscreen.stats.fdr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import odpscreen.base.numeric.Chebyshev;
import odpscreen.base.numeric.SmoothCurve.Curve;
import odpscreen.base.numeric.Vectors;
import odpscreen.base.parallel.Threads;
import odpscreen.base.progress.Progress;
import odpscreen.data.result.Calibration;
import odpscreen.data.result.Prior;
import odpscreen.engine.InMemory;
import odpscreen.stats.test.RedrawCounts;
import odpscreen.testing.Curves;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiscoveryTest {
  /** Every hundredth row is given by its values, as one that no series fits would be. */
  private static KnotMatrix normalMatrix(double[] beta, double[] se, KnotGrid grid) {
    Chebyshev span = Chebyshev.spanning(grid.knots());
    List<LogRatios> pieces = new ArrayList<>();
    for (int first = 0; first < beta.length; first += 512) {
      List<Curve> curves = new ArrayList<>();
      for (int k = first; k < Math.min(beta.length, first + 512); k++) {
        Curve series = new Curve(span.quadratic(beta[k] / se[k] / se[k], 1 / se[k] / se[k]), true);
        curves.add(k % 100 == 0 ? new Curve(Curves.values(series, grid.knots()), false) : series);
      }
      pieces.add(0, LogRatios.of(first, curves));
    }
    return new KnotMatrix(
        InMemory.ONE_THREAD.distribute(pieces, 3), beta.length, grid, InMemory.ONE_THREAD);
  }

  @ParameterizedTest
  @CsvSource({"0,1,true", "0.3,2,true", "0.002,8,true", "1,1.5,true", "0.05,25,false"})
  void aLargeStudyLearnsTheSamePriorOnItsNodes(double share, double effect, boolean fewer) {
    Random random = new Random(1);
    double[] se = random.doubles(11_000).map(u -> u < 0.01 ? 0.3 : 0.9 + u).toArray();
    double[] beta =
        Arrays.stream(se)
            .map(s -> s * random.nextGaussian() + (random.nextDouble() < share ? effect : 0))
            .toArray();
    double[] knots = Knots.over(beta, se, 100).effects();
    KnotGrid grid = new KnotGrid(knots, beta, se);
    KnotGrid small = new KnotGrid(knots, new double[1], new double[] {1});
    assertThat(grid.nodes().length < knots.length).isEqualTo(fewer);
    assertThat(grid.nodes()).isNotEmpty();
    assertThat(small.nodes()).isEmpty();
    double[][] statistics = new double[2][beta.length];
    double[][] nulls = new double[2][beta.length];
    for (int way = 0; way < 2; way++) {
      KnotMatrix matrix = normalMatrix(beta, se, way == 0 ? grid : small);
      int row = way;
      matrix.posteriors(
          Em.fit(matrix, knots, 0, 100, Progress.SILENT),
          part -> {
            System.arraycopy(part.logStatistic, 0, statistics[row], part.first, part.mean.length);
            System.arraycopy(part.probabilityNull, 0, nulls[row], part.first, part.mean.length);
          });
    }
    assertThat(statistics[0]).containsExactly(statistics[1], within(2e-5));
    assertThat(nulls[0]).containsExactly(nulls[1], within(2e-6));
  }

  @Property(tries = 10, seed = "1")
  void emNeverLowersTheLikelihood(@ForAll long seed) {
    Random random = new Random(seed);
    double[] knots = {-3, -1.5, -0.2, 0.4, 2, 4};
    double[] z =
        DoubleStream.generate(() -> random.nextGaussian() + (random.nextInt(4) == 0 ? 3 : 0))
            .limit(300)
            .toArray();
    double[] se = new double[z.length];
    Arrays.fill(se, 1);
    KnotMatrix matrix = normalMatrix(z, se, new KnotGrid(knots, z, se));
    ToDoubleFunction<Prior> logLikelihood =
        prior ->
            Arrays.stream(z)
                .map(
                    value ->
                        Math.log(
                            prior.nullProportion()
                                + (1 - prior.nullProportion())
                                    * IntStream.range(0, knots.length)
                                        .mapToDouble(
                                            l ->
                                                prior.masses()[l]
                                                    * Math.exp(knots[l] * (value - knots[l] / 2)))
                                        .sum()))
                .sum();
    Prior prior = Em.start(knots);
    for (int step = 0; step < 60; step++) {
      Prior next = Em.step(matrix, prior);
      assertThat(logLikelihood.applyAsDouble(next))
          .isGreaterThan(logLikelihood.applyAsDouble(prior));
      assertThat(Arrays.stream(next.masses()).sum()).isCloseTo(1, within(1e-12));
      prior = next;
    }
  }

  @Test
  void knotsLeaveOutAWildFitAndZero() {
    assertThat(Knots.over(new double[] {-1, 0.5, 3, 90}, new double[] {1, 1, 1, 5.1}, 5).effects())
        .containsExactly(-1, 1, 2, 3);
  }

  @Test
  void tiedStatisticsShareAQValue() {
    double[] nulls = {0.4, 0.1, 0.9, 0.4};
    assertThat(QValues.ofOdp(new double[] {1, 5, -2, 1}, k -> nulls[k]))
        .containsExactly(new double[] {0.3, 0.1, 0.45, 0.3}, within(1e-15));
  }

  @Test
  void aMissingPValueIsNotCounted() {
    double[] q = QValues.ofPValues(new double[] {0.04, Double.NaN, 0.01, 0.05}, 0.5);
    assertThat(q[1]).isNaN();
    assertThat(new double[] {q[0], q[2], q[3]})
        .containsExactly(new double[] {0.025, 0.015, 0.025}, within(1e-15));
  }

  @Test
  void storeysShareIsQvaluesOrOneWhereThatFails() {
    // qvalue::pi0est(((1:1000 - 0.5) / 1000)^2)$pi0, qvalue 2.30.0
    double[] p = IntStream.range(0, 1000).mapToDouble(i -> Math.pow((i + 0.5) / 1000, 2)).toArray();
    assertThat(Storey.nullProportion(p)).isCloseTo(0.495909, within(1e-4));
    assertThat(Storey.nullProportion(Arrays.copyOf(p, 900))).isEqualTo(1);
    assertThat(Storey.nullProportion(new double[] {Double.NaN})).isEqualTo(1);
  }

  private static Calibration calibrate(double[] z, double redrawnSd) {
    return tests(z, redrawnSd, 1).calibration();
  }

  private static CalibratedTests tests(double[] z, double redrawnSd, double secondOverFirst) {
    Random random = new Random(3);
    RedrawCounts counts = new RedrawCounts(19);
    for (double observed : z) {
      IntStream.range(0, 19).forEach(draw -> counts.add(draw, redrawnSd * random.nextGaussian()));
      counts.addObserved(observed, secondOverFirst * observed);
    }
    return CalibratedTests.of(z, new double[z.length], counts, new Threads(1));
  }

  @Test
  void theScoresMustSpreadWidelyInBothTests() {
    double[] z = Vectors.filled(200, 2);
    assertThat(tests(z, 1, 1).calibration().overdispersionP()).isEqualTo(1 / 20.0);
    assertThat(tests(z, 1, 0.2).calibration().overdispersionP()).isEqualTo(1);
    assertThat(tests(Vectors.filled(200, 0.4), 1, 5).calibration().overdispersionP()).isEqualTo(1);
  }

  @Test
  void underFiftyTestsNothingIsLearntSoThatEqualTestsHaveTheirPAsTheirQ() {
    for (int size : new int[] {1, 49}) {
      CalibratedTests few = tests(Vectors.filled(size, 3), 1, 1);
      assertThat(few.calibration().overdispersionP()).isEqualTo(1 / 20.0);
      assertThat(few.q()).containsExactly(few.p(), within(1e-15));
      assertThat(few.calibration().nullProportion()).isEqualTo(1);
    }
    CalibratedTests enough = tests(Vectors.filled(50, 3), 1, 1);
    assertThat(enough.q()[0]).isLessThan(enough.p()[0] / 2);
  }

  @Test
  void scoresOnABinsEdgeFareAlikeWithEitherSign() {
    assertThat(EffectMixture.of(Vectors.filled(60, 1.9)).shrunkenZ(1.9))
        .isCloseTo(-EffectMixture.of(Vectors.filled(60, -1.9)).shrunkenZ(-1.9), within(1e-12));
  }

  @Test
  void manySmallEffectsAreJudgedAgainstTheRedrawsAndOneLargeOneByItself() {
    Random random = new Random(3);
    double[] z =
        IntStream.range(0, 2000)
            .mapToDouble(k -> Math.min(2.5, random.nextGaussian() + (k < 400 ? 1.5 : 0)))
            .toArray();
    Calibration narrow = calibrate(z, 1);
    assertThat(narrow.overdispersionP()).isEqualTo(1 / 20.0);
    assertThat(narrow.signalP()).isEqualTo(2 / 20.0);
    assertThat(narrow.nullProportion())
        .isGreaterThan(narrow.mixture().nullProportion())
        .isLessThan(0.9);
    Calibration wide = calibrate(z, 2.5);
    assertThat(List.of(wide.overdispersionP(), wide.nullProportion())).containsOnly(1.0);
    assertThat(wide.signalP()).isGreaterThan(0.2);
    z[0] = 6;
    assertThat(calibrate(z, 2.5).signalP()).isCloseTo(2 * 2000 * 1.973e-9, withinPercentage(0.1));
  }

  @Test
  void learntPValuesAreUniformUnderTheNullAndRankAsTheStatisticDoes() {
    Random random = new Random(4);
    double[] z =
        IntStream.range(0, 1000)
            .mapToDouble(k -> random.nextGaussian() + (k < 300 ? 2.5 : 0))
            .toArray();
    DiscoveryStatistic ranking = EffectMixture.of(z).discoveryStatistic();
    DiscoveryPValue statistic = new DiscoveryPValue(ranking);
    for (double own : new double[] {-4, -1.5, -0.7, 0, 1, 3}) {
      double level = ranking.at(own).value();
      double tails =
          IntStream.range(-40_000, 40_000)
              .mapToDouble(i -> (i + 0.5) / 5000)
              .filter(other -> ranking.at(other).value() >= level)
              .map(other -> Math.exp(-other * other / 2) / Math.sqrt(2 * Math.PI) / 5000)
              .sum();
      assertThat(statistic.pValue(own)).isCloseTo(tails, withinPercentage(0.1));
    }
    assertThat(statistic.pValue(3)).isLessThan(statistic.pValue(-3));
    assertThat(statistic.pValue(300)).isZero();
  }
}
