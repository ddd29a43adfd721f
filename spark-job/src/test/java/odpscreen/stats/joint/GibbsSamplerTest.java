package odpscreen.stats.joint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import odpscreen.base.numeric.Floats;
import odpscreen.base.numeric.Vectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Two correlated biomarkers have 65² pairs of components. Given a pair and σ², the model is normal.
 * The shares integrate out of their Dirichlet prior, and σ², whose prior is 1/σ², is summed on a
 * grid.
 */
class GibbsSamplerTest {
  private static final int N = 48;
  private static final int BIOMARKERS = 6;
  private static final double[][] PATTERNS = {
    {1, 0}, {0, 1}, {1, 1}, {1, -1}, {1, 1.0 / 3}, {1, -1.0 / 3}, {1, 0.1}, {1, -0.1}
  };

  /** No effect has the pattern (0, 0), under which the size is immaterial. */
  private record Component(double main, double interaction, double mean, double variance) {}

  private final double[] s =
      IntStream.range(0, N).mapToDouble(i -> i < N / 3 ? Math.sqrt(2) : -Math.sqrt(0.5)).toArray();
  private final double[][] x = new double[2][];
  private final double[] r;

  /** All columns are centred within arms, so that the intercept and the treatment play no part. */
  GibbsSamplerTest() {
    Random random = new Random(4);
    x[0] = centred(i -> random.nextGaussian());
    x[1] = centred(i -> 0.7 * x[0][i] + 0.7 * random.nextGaussian());
    r =
        centred(
            i ->
                0.42 * x[0][i] * (1 + 0.3 * s[i])
                    - 0.15 * x[1][i] * s[i]
                    + 0.55 * random.nextGaussian());
  }

  private static double[] centred(IntToDoubleFunction value) {
    double[] values = IntStream.range(0, N).mapToDouble(value).toArray();
    Vectors.shift(values, -Vectors.sum(values, 0, N / 3) / (N / 3.0), 0, N / 3);
    Vectors.shift(values, -Vectors.sum(values, N / 3, N) / (2 * N / 3.0), N / 3, N);
    return values;
  }

  @ParameterizedTest(name = "{0} patterns")
  @ValueSource(ints = {1, 8})
  void agreesWithTheExactPosterior(int patterns) {
    double[] exact = exactMeans(patterns);
    GibbsSampler.Estimates sampled =
        new GibbsSampler(
                new float[][] {Floats.of(x[0]), Floats.of(x[1])},
                r,
                patterns == 1 ? new double[N] : s,
                new EffectPrior(
                    patterns == 1 ? EffectPattern.PROGNOSTIC : EffectPattern.ALL, N, BIOMARKERS),
                1)
            .run(patterns == 1 ? 200_000 : 60_000);

    assertThat(exact[0]).isGreaterThan(0.05);
    assertThat(
            new double[] {
              sampled.main()[0],
              sampled.main()[1],
              sampled.interaction()[0],
              sampled.interaction()[1]
            })
        .containsExactly(exact, within(0.003));
  }

  /** The posterior means of both main effects, and then of both interactions. */
  private double[] exactMeans(int patterns) {
    List<Component> components = new ArrayList<>(List.of(new Component(0, 0, 0, 1)));
    for (double[] pattern : Arrays.copyOf(PATTERNS, patterns)) {
      for (double v : new double[] {1.0 / N, 6.0 / N, 36.0 / N, 216.0 / N}) {
        components.add(new Component(pattern[0], pattern[1], Math.sqrt(0.7 * v), 0.3 * v));
        components.add(new Component(pattern[0], pattern[1], -Math.sqrt(0.7 * v), 0.3 * v));
      }
    }
    double[] sums = new double[5];
    for (int j = 0; j < components.size(); j++) {
      for (int k = 0; k < components.size(); k++) {
        // Pólya's urn, which already holds the four biomarkers that are off the shortlist.
        double prior =
            (0.05 + (j == 0 ? BIOMARKERS - 2 : 0))
                * (0.05 + (k == 0 ? BIOMARKERS - 2 : 0) + (j == k ? 1 : 0));
        add(components.get(j), components.get(k), prior, sums);
      }
    }
    return Arrays.stream(sums, 0, 4).map(sum -> sum / sums[4]).toArray();
  }

  private void add(Component one, Component other, double prior, double[] sums) {
    double[] f =
        IntStream.range(0, N)
            .mapToDouble(i -> x[0][i] * (one.main + one.interaction * s[i]))
            .toArray();
    double[] g =
        IntStream.range(0, N)
            .mapToDouble(i -> x[1][i] * (other.main + other.interaction * s[i]))
            .toArray();
    for (int step = 0; step < 100; step++) {
      double variance = Math.pow(100, -step / 100.0);
      double a = Vectors.dot(f, f) / variance + 1 / one.variance;
      double b = Vectors.dot(f, g) / variance;
      double d = Vectors.dot(g, g) / variance + 1 / other.variance;
      double u = Vectors.dot(f, r) / variance + one.mean / one.variance;
      double w = Vectors.dot(g, r) / variance + other.mean / other.variance;
      double determinant = a * d - b * b;
      double first = (d * u - b * w) / determinant;
      double second = (a * w - b * u) / determinant;
      double deviance =
          N * Math.log(variance)
              + Vectors.dot(r, r) / variance
              + one.mean * one.mean / one.variance
              + other.mean * other.mean / other.variance
              - first * u
              - second * w
              + Math.log(determinant * one.variance * other.variance);
      double[] terms = {
        first * one.main,
        second * other.main,
        first * one.interaction,
        second * other.interaction,
        1
      };
      Vectors.add(sums, prior * Math.exp(-deviance / 2), terms);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 7, 32, 1001})
  void aSinglePrecisionProductIsThePlainOne(int n) {
    double[] a = new Random(n).doubles(n + 3).toArray();
    double[] b = new Random(-n).doubles(n + 3).toArray();

    assertThat(Floats.dot(Floats.of(a), Floats.of(b), n, Floats.partialSums(n)))
        .isCloseTo(IntStream.range(0, n).mapToDouble(i -> a[i] * b[i]).sum(), within(1e-6 * n));
  }
}
