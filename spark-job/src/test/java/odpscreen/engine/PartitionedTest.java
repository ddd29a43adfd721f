package odpscreen.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import odpscreen.engine.spark.SparkEngine;
import odpscreen.testing.TestSpark;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Both engines keep the promises of {@link Partitioned}. */
class PartitionedTest {
  /** Spark's tasks run in this JVM too, so they count here. */
  private static final AtomicInteger OPEN_STREAMS = new AtomicInteger();

  static Stream<Engine> engines() {
    return Stream.of(InMemory.ONE_THREAD, new SparkEngine(TestSpark.session()));
  }

  private static <T> List<T> all(Partitioned<T> elements) {
    List<T> all = new ArrayList<>();
    elements.collect(1, all::add);
    return all;
  }

  private static Stream<Integer> counted(Stream<Integer> stream) {
    OPEN_STREAMS.incrementAndGet();
    return stream.onClose(OPEN_STREAMS::decrementAndGet);
  }

  @ParameterizedTest
  @MethodSource("engines")
  void aShuffleReachesEveryPartitionEvenAnEmptyOne(Engine engine) {
    Partitioned<String> sums =
        engine
            .distribute(List.of(1, 2, 3, 4), 2)
            .shuffle(
                number -> 2 * (number % 2),
                3,
                (partition, numbers) -> {
                  int sum = 0;
                  while (numbers.hasNext()) {
                    sum += numbers.next();
                  }
                  return List.of(partition + ":" + sum).iterator();
                });

    assertThat(all(sums)).containsExactly("0:6", "1:0", "2:4");
  }

  @ParameterizedTest
  @MethodSource("engines")
  void streamsAreClosedHoweverTheirTaskEnds(Engine engine) {
    Partitioned<Integer> ranges =
        engine
            .distribute(List.of(0, 1, 2), 1)
            .flatMapStreams(n -> counted(IntStream.range(0, n).boxed()));
    assertThat(all(ranges)).containsExactly(0, 0, 1);
    assertThat(ranges.first()).contains(0);
    Partitioned<Integer> failing =
        engine.distribute(List.of(0), 1).flatMapStreams(n -> counted(Stream.of(n).map(x -> 1 / x)));
    assertThatThrownBy(() -> all(failing)).hasMessageContaining("by zero");

    assertThat(OPEN_STREAMS).hasValue(0);
  }

  @ParameterizedTest
  @MethodSource("engines")
  void aUnionKeepsItsOrderAndTheFirstElementMayBeInAnyPartition(Engine engine) {
    Partitioned<Integer> none = engine.distribute(List.<Integer>of(), 2);
    Partitioned<Integer> some = none.union(engine.distribute(List.of(5, 6), 2));

    assertThat(all(some)).containsExactly(5, 6);
    assertThat(some.first()).contains(5);
    assertThat(none.first()).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("engines")
  void anUnorderedReductionSeesEveryElementAndASharedValue(Engine engine) {
    Shared<Integer> factor = engine.share(10);
    int total =
        engine
            .distribute(IntStream.rangeClosed(1, 20).boxed().toList(), 9)
            .reduceUnordered(
                numbers -> {
                  int sum = 0;
                  while (numbers.hasNext()) {
                    sum += factor.get() * numbers.next();
                  }
                  return sum;
                },
                Integer::sum);

    assertThat(total).isEqualTo(2100);
  }
}
