package odpscreen.stats.kernel;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A logistic likelihood about a base fit η⁰. With t = tanh(η / 2), a patient's residual is centre +
 * slope·t and their curvature peak·(1 − t²). The addition formula gives t from tanh(η⁰ / 2) and
 * tanh(δ / 2), so only δ need be small.
 */
public record LogisticTerms(double[] baseTanh, double[] centre, double[] slope, double[] peak) {
  /** Takes each patient's η⁰, and their weighted successes and failures. */
  public static LogisticTerms of(double[] eta, double[] successes, double[] failures) {
    double[] trials =
        IntStream.range(0, eta.length).mapToDouble(i -> successes[i] + failures[i]).toArray();
    return new LogisticTerms(
        Arrays.stream(eta).map(value -> StrictMath.tanh(value / 2)).toArray(),
        IntStream.range(0, eta.length).mapToDouble(i -> (successes[i] - failures[i]) / 2).toArray(),
        Arrays.stream(trials).map(count -> -count / 2).toArray(),
        Arrays.stream(trials).map(count -> count / 4).toArray());
  }
}
