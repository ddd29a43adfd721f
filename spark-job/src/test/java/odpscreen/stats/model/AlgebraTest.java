package odpscreen.stats.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import odpscreen.base.choice.Ties;
import odpscreen.base.numeric.Vectors;
import odpscreen.data.tile.Status;
import odpscreen.stats.kernel.Kernel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Weighted cases with ties, small enough to work by hand. */
class AlgebraTest {
  private static final double[] ONES = {1, 1, 1, 1, 1, 1};
  private static final double[] GROUP = {0, 0, 0, 1, 1, 1};
  private static final double[] WEIGHT = {1, 2, 3, 2, 2, 1};

  private static final int[] NO_INTERCEPT = {};
  private static final int[] SIX = {0, 6};
  private static final int[] FIVE = {0, 5};

  private static AddedVariableFit fit(
      Supplier<Likelihood> likelihood, int[] intercepts, double[] x) {
    AddedVariableFit fit =
        new AddedVariableFit(new BaseFit(likelihood, intercepts, List.of(), new double[x.length]));
    assertThat(fit.start(x, Vectors.maxAbs(x, x.length))).isTrue();
    assertThat(fit.finish(AddedVariableFit.STEP_TOLERANCE)).isEqualTo(Status.OK);
    return fit;
  }

  @Test
  void theLogisticFitIsTheLogOddsRatioOfAWeightedTable() {
    // Responders and the others weigh 1 and 5 in group 0, and 4 and 1 in group 1.
    AddedVariableFit fit =
        fit(
            () ->
                new LogisticLikelihood(
                    Vectors.times(new double[] {1, 0, 0, 1, 1, 0}, WEIGHT),
                    Vectors.times(new double[] {0, 1, 1, 0, 0, 1}, WEIGHT)),
            SIX,
            GROUP);
    double[] eta = new double[6];
    fit.linearPredictor(eta);
    assertThat(eta[0]).isCloseTo(Math.log(1 / 5.0), within(1e-7));
    assertThat(fit.estimate()).isCloseTo(Math.log(4 * 5), within(1e-7));
    assertThat(1 / fit.information()).isCloseTo(1 + 1 / 5.0 + 1 / 4.0 + 1, within(1e-5));
  }

  @Test
  void theLinearFitIsADifferenceOfWeightedMeans() {
    // The means are 18 / 6 = 3 and 35 / 5 = 7; the squared errors weigh 9 + 0 + 3 and 2 + 2 + 16.
    AddedVariableFit fit =
        fit(() -> new LinearLikelihood(new double[] {0, 3, 4, 6, 6, 11}, WEIGHT, SIX), SIX, GROUP);
    assertThat(fit.estimate()).isCloseTo(4, within(1e-12));
    assertThat(fit.dispersion()).isCloseTo(32.0 / (6 - 2), within(1e-12));
    assertThat(1 / fit.information()).isCloseTo(1 / 6.0 + 1 / 5.0, within(1e-12));
  }

  // Latest first: censored last; censored at a death time; two tied deaths; a death at time 0.
  private static final double[] TIME = {9, 4, 4, 4, 0};
  private static final double[] EVENT = {0, 0, 1, 1, 1};
  private static final double[] COX_WEIGHT = {2, 1, 3, 1, 2};
  private static final double[] X = {0, 1, 1, 0, 0};

  /** The risk sets are a·r + b with r = exp β, each row giving its weight, a and b. */
  private static double[][] terms(Ties ties) {
    return ties == Ties.BRESLOW
        ? new double[][] {{4, 4, 3}, {2, 4, 5}}
        : new double[][] {{2, 4, 3}, {2, 2.5, 2.5}, {2, 4, 5}};
  }

  @ParameterizedTest
  @EnumSource
  void theCoxLikelihoodAndItsDerivativesAreAsWrittenOut(Ties ties) {
    AddedVariableFit fit =
        fit(() -> new CoxLikelihood(EVENT, TIME, COX_WEIGHT, FIVE, ties), NO_INTERCEPT, X);
    for (double beta : new double[] {0, 0.7, fit.estimate()}) {
      double r = Math.exp(beta);
      double logLikelihood = 3 * beta;
      double score = 3;
      double information = 0;
      for (double[] term : terms(ties)) {
        double mean = term[1] * r / (term[1] * r + term[2]);
        logLikelihood -= term[0] * Math.log(term[1] * r + term[2]);
        score -= term[0] * mean;
        information += term[0] * mean * (1 - mean);
      }
      Likelihood cox = new CoxLikelihood(EVENT, TIME, COX_WEIGHT, FIVE, ties);
      double[] eta = Arrays.stream(X).map(x -> beta * x).toArray();
      double[] scores = new double[5];
      cox.evaluateAt(eta, 1);
      cox.scores(X, scores);
      assertThat(cox.logLikelihood(eta, 1)).isCloseTo(logLikelihood, within(1e-12));
      assertThat(cox.logLikelihood(eta, 1000))
          .as("rescaled")
          .isCloseTo(logLikelihood, within(1e-12));
      assertThat(Vectors.sum(scores, 5)).isCloseTo(score, within(1e-12));
      if (beta == fit.estimate()) {
        assertThat(score).isCloseTo(0, within(1e-10));
        assertThat(fit.information()).isCloseTo(information, within(1e-5));
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void wholeWeightsAreRepeatedRowsUnderBreslowOnly(Ties ties) {
    UnaryOperator<double[]> repeat =
        values ->
            IntStream.range(0, 5)
                .boxed()
                .flatMapToDouble(
                    i -> DoubleStream.generate(() -> values[i]).limit((long) COX_WEIGHT[i]))
                .toArray();
    double weighted =
        fit(() -> new CoxLikelihood(EVENT, TIME, COX_WEIGHT, FIVE, ties), NO_INTERCEPT, X)
            .estimate();
    double repeated =
        fit(
                () ->
                    new CoxLikelihood(
                        repeat.apply(EVENT),
                        repeat.apply(TIME),
                        repeat.apply(ONES),
                        new int[] {0, 9},
                        ties),
                NO_INTERCEPT,
                repeat.apply(X))
            .estimate();
    assertThat(Math.abs(weighted - repeated) < 1e-9).isEqualTo(ties == Ties.BRESLOW);
  }

  @Test
  void aFitThatCannotSettleIsNotConverged() {
    Likelihood restless =
        new Likelihood() {
          @Override
          public boolean evaluateAt(double[] eta, double bound) {
            return true;
          }

          @Override
          public double[] residuals() {
            return new double[] {0.5};
          }

          @Override
          public double[] curvatures() {
            return new double[] {1};
          }

          @Override
          public double logLikelihood(double[] eta, double bound) {
            return eta[0];
          }

          @Override
          public LaneLikelihood inLanes(Kernel kernel, double[] eta) {
            throw new UnsupportedOperationException();
          }
        };
    assertThat(
            new BaseFit(() -> restless, new int[0], List.of(new double[] {1}), new double[1])
                .status())
        .isEqualTo(Status.NOT_CONVERGED);
  }
}
