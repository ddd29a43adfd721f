package odpscreen.engine;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import odpscreen.base.parallel.Threads;

/** Runs work in this process: on the driver, or inside one task, as a simulated study does. */
public record InMemory(Threads threads) implements Engine {
  public static final InMemory ONE_THREAD = new InMemory(new Threads(1));

  @Override
  public <T> Partitioned<T> distribute(List<T> elements, int partitions) {
    long size = elements.size();
    return new Lists<>(
        this,
        partitions,
        at ->
            elements
                .subList((int) (size * at / partitions), (int) (size * (at + 1) / partitions))
                .iterator());
  }

  @Override
  public int parallelism() {
    return threads.count();
  }

  @Override
  public long collectBytes() {
    return Long.MAX_VALUE;
  }

  @Override
  public Engine holding(long bytes) {
    return this;
  }

  @Override
  public IntFunction<ByteBuffer> memoryFor(long bytes) {
    return ByteBuffer::allocate;
  }

  private record Lists<T>(Engine engine, int partitions, IntFunction<Iterator<T>> elementsOf)
      implements Partitioned<T> {
    @Override
    public <R> Partitioned<R> mapPartitions(Task<Iterator<T>, Iterator<R>> task) {
      return new Lists<>(engine, partitions, at -> task.apply(elementsOf.apply(at)));
    }

    @Override
    public <R> Partitioned<R> regroup(Task<T, Integer> key, int count, Task<List<T>, R> join) {
      TreeMap<Integer, List<T>> groups =
          engine.threads().map(partitions, this::compute).stream()
              .flatMap(List::stream)
              .collect(Collectors.groupingBy(key::apply, TreeMap::new, Collectors.toList()));
      return engine.distribute(List.copyOf(groups.values()), count).map(join);
    }

    @Override
    public <R> Partitioned<R> flatMapStreams(Task<T, Stream<R>> open) {
      return flatMap(
          element -> {
            try (Stream<R> stream = open.apply(element)) {
              return stream.toList();
            }
          });
    }

    @Override
    public <R> Partitioned<R> shuffle(Task<T, Integer> target, int count, Receiver<T, R> receiver) {
      List<List<T>> sorted = Stream.<List<T>>generate(ArrayList::new).limit(count).toList();
      collect(1, element -> sorted.get(target.apply(element)).add(element));
      return new Lists<>(engine, count, at -> receiver.apply(at, sorted.get(at).iterator()));
    }

    @Override
    public Partitioned<T> union(Partitioned<T> other) {
      List<T> elements = new ArrayList<>();
      collect(1, elements::add);
      other.collect(1, elements::add);
      return engine.distribute(elements, partitions + other.partitions());
    }

    @Override
    public Partitioned<T> cached(String name) {
      List<List<T>> all = engine.threads().map(partitions, this::compute);
      return new Lists<>(engine, partitions, at -> all.get(at).iterator());
    }

    @Override
    public void release() {}

    @Override
    public List<List<T>> collectPartitions(int[] wanted) {
      return engine.threads().map(wanted.length, i -> compute(wanted[i]));
    }

    private List<T> compute(int partition) {
      List<T> elements = new ArrayList<>();
      elementsOf.apply(partition).forEachRemaining(elements::add);
      return elements;
    }
  }
}
