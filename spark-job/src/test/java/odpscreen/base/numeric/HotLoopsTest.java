package odpscreen.base.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import odpscreen.base.numeric.SmoothCurve.Curve;
import odpscreen.testing.Curves;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each tuned loop against the obvious one. */
class HotLoopsTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 7, 64, 1001})
  void linearLoops(int n) {
    Random random = new Random(n);
    double[][] columns =
        Stream.generate(() -> random.doubles(n + 3, -2, 2).toArray())
            .limit(11)
            .toArray(double[][]::new);
    double[] a = random.doubles(n + 11, -2, 2).toArray();
    assertThat(Vectors.sum(a, n)).isCloseTo(Arrays.stream(a, 0, n).sum(), within(1e-11));
    assertThat(Vectors.weightedSquares(columns[0], a, n))
        .isCloseTo(
            IntStream.range(0, n).mapToDouble(i -> columns[0][i] * a[i] * a[i]).sum(),
            within(1e-11));
    assertThat(Vectors.maxAbs(a, n))
        .isEqualTo(Arrays.stream(a, 0, n).map(Math::abs).max().orElseThrow());
    for (int count = 0; count <= columns.length; count++) {
      double[] dots = new double[count];
      double[] combination = new double[n];
      for (int j = 0; j < count; j++) {
        for (int i = 0; i < n; i++) {
          dots[j] += a[i] * columns[j][i];
          combination[i] += a[j] * columns[j][i];
        }
      }
      double[] tunedDots = new double[count];
      double[] tunedCombination = random.doubles(n).toArray();
      Vectors.dots(a, columns, count, n, tunedDots);
      Vectors.combine(columns, a, count, n, tunedCombination);
      assertThat(tunedDots).containsExactly(dots, within(1e-11));
      assertThat(tunedCombination).containsExactly(combination, within(1e-13));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1,1",
    "7,16",
    "1001,0.001",
    "1001,2.5",
    "1001,2.6",
    "1001,16",
    "1001,17",
    "1001,1e300"
  })
  void exponentials(int n, double bound) {
    double[] x = new Random(n).doubles(n, -bound, bound).toArray();
    x[0] = bound;
    double[] tuned = new double[n];
    Elementary.exp(x, bound, 300, n, tuned);
    double[] negative = Arrays.stream(x).map(value -> -40 * Math.abs(value)).toArray();
    double[] tunedNegative = negative.clone();
    Elementary.expOfNegative(tunedNegative, n);
    for (int i = 0; i < n; i++) {
      assertThat(tuned[i] / Math.exp(Math.max(-300, Math.min(300, x[i]))))
          .isCloseTo(1, within(3e-14));
      assertThat(tunedNegative[i] / Math.exp(Math.max(-512, negative[i])))
          .isCloseTo(1, within(1e-12));
    }
  }

  @Test
  void selectionFindsWhatSortingDoesAmongTies() {
    Random random = new Random(3);
    for (int levels : new int[] {1, 2, 5, 1000}) {
      double[] values = random.ints(41, 0, levels).asDoubleStream().toArray();
      double[] sorted = Arrays.stream(values).sorted().toArray();
      for (int place = 0; place < values.length; place++) {
        assertThat(Order.select(values.clone(), place)).isEqualTo(sorted[place]);
      }
    }
  }

  @Test
  void tanhByItsContinuedFraction() {
    double[] x = IntStream.rangeClosed(-500, 500).mapToDouble(i -> i / 500.0).toArray();
    double[] tuned = new double[x.length];
    Elementary.tanhOfHalf(Vectors.times(Elementary.TANH_RANGE, x), x.length, tuned);
    for (int i = 0; i < x.length; i++) {
      assertThat(tuned[i]).isCloseTo(Math.tanh(Elementary.TANH_RANGE * x[i] / 2), within(1e-12));
    }
  }

  @Test
  void logarithms() {
    for (double bound : new double[] {3, 3.1, 16, 1e4}) {
      double[] x = IntStream.rangeClosed(-500, 500).mapToDouble(i -> bound * i / 500).toArray();
      double[] tuned = new double[x.length];
      Elementary.logCosh(x, bound, x.length, new double[x.length], tuned);
      assertThat(tuned)
          .containsExactly(
              Arrays.stream(x)
                  .map(Math::abs)
                  .map(size -> size / 2 + Math.log1p(Math.exp(-size)))
                  .toArray(),
              within(2e-14));
    }
    new Random(1)
        .doubles(20_000, -700, 700)
        .flatMap(x -> DoubleStream.of(Math.exp(x), Math.exp(x / 700)))
        .forEach(
            x ->
                assertThat(Elementary.log(x))
                    .isCloseTo(Math.log(x), within(1e-14 * Math.max(1, Math.abs(Math.log(x))))));
  }

  @Test
  void orderIsAStableSortWithNaNLast() {
    Random random = new Random(2);
    double[] odd = {
      Double.NaN,
      0.0,
      -0.0,
      Double.NEGATIVE_INFINITY,
      Double.POSITIVE_INFINITY,
      Double.MIN_VALUE,
      1,
      -1,
      Math.nextUp(1.0)
    };
    double[] values =
        DoubleStream.generate(
                () ->
                    random.nextBoolean() ? odd[random.nextInt(odd.length)] : random.nextGaussian())
            .limit(3000)
            .toArray();
    IntFunction<int[]> plain =
        sign ->
            IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> sign * values[i] + 0.0))
                .mapToInt(i -> i)
                .toArray();
    assertThat(Order.ascending(values)).isEqualTo(plain.apply(1));
    assertThat(Order.descending(values)).isEqualTo(plain.apply(-1));
  }

  @Test
  void aSmoothCurveSavesWorkAndNoticesWhenItWasPromisedTooMuch() {
    double[] points = IntStream.range(0, 200).mapToDouble(l -> l / 100.0 - 0.7).toArray();
    for (double steepness : new double[] {1, 8, 500}) {
      int[] calls = {0};
      DoubleUnaryOperator softplus = a -> Math.log1p(Math.exp(steepness * a));
      Curve curve =
          new SmoothCurve(points, 1e-7)
              .fit(
                  a -> {
                    calls[0]++;
                    return softplus.applyAsDouble(a);
                  },
                  Math.PI);
      assertThat(curve.isSeries()).isEqualTo(steepness < 500);
      assertThat(Curves.values(curve, points))
          .containsExactly(
              Arrays.stream(points).map(a -> softplus.applyAsDouble(a) - Math.log(2)).toArray(),
              within(1e-6));
      assertThat(calls[0] < 25).isEqualTo(steepness == 1);
    }
  }

  @Test
  void normalTailsAreRs() {
    // pnorm(c(0, 0.3, 1, -2.5, 6, 20, 37), lower.tail = FALSE), R 4.2.2
    double[] z = {0, 0.3, 1, -2.5, 6, 20, 37};
    double[] tails = {
      0.5,
      0.382088577811047,
      0.158655253931457,
      0.993790334674224,
      9.86587645037698e-10,
      2.75362411860623e-89,
      5.72557122252458e-300
    };
    for (int i = 0; i < z.length; i++) {
      assertThat(Normal.upperTail(z[i]) / tails[i]).isCloseTo(1, within(1e-11));
    }
    for (double at = -9; at < 9; at += 0.0173) {
      assertThat(2 * Normal.upperTail(at) / Erf.erfc(at / Math.sqrt(2)))
          .isCloseTo(1, within(1e-11));
    }
  }
}
