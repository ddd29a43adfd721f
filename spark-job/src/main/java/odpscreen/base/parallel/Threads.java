package odpscreen.base.parallel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The cores that one process may use. A parallel stream would take all of the machine's. */
public record Threads(int count) {
  private static final int BATCH_SIZE = 4096;

  /**
   * Applies a function to 0, …, {@code size} − 1 in parallel, and returns the results in that
   * order.
   */
  public <R> List<R> map(int size, IntFunction<R> function) {
    List<R> results = new ArrayList<>(Collections.nCopies(size, null));
    AtomicInteger next = new AtomicInteger();
    IntStream.range(0, Math.min(count, size))
        .parallel()
        .forEach(
            thread -> {
              for (int i = next.getAndIncrement(); i < size; i = next.getAndIncrement()) {
                results.set(i, function.apply(i));
              }
            });
    return results;
  }

  /** Applies a function to each value, in parallel. */
  public double[] map(double[] values, DoubleUnaryOperator function) {
    double[] results = new double[values.length];
    map(
        (values.length + BATCH_SIZE - 1) / BATCH_SIZE,
        batch -> {
          for (int k = batch * BATCH_SIZE;
              k < Math.min(values.length, (batch + 1L) * BATCH_SIZE);
              k++) {
            results[k] = function.applyAsDouble(values[k]);
          }
          return batch;
        });
    return results;
  }
}
