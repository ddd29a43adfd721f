package odpscreen.engine;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import odpscreen.base.parallel.Lazily;

/**
 * Elements distributed over an {@link Engine}'s partitions, and computed when they are collected.
 * An element must be no record, which Spark 3.5's Kryo can't write; a task may hold any.
 */
public interface Partitioned<T> {
  /** A function that can travel to the executors, with all that it captures. */
  interface Task<A, B> extends Serializable {
    B apply(A input);
  }

  /** The work on the elements that a shuffle has brought to one partition. */
  interface Receiver<T, R> extends Serializable {
    Iterator<R> apply(int partition, Iterator<T> elements);
  }

  /** Combines two results into one. It may change and return the first. */
  interface Merge<R> extends BinaryOperator<R>, Serializable {}

  Engine engine();

  int partitions();

  <R> Partitioned<R> mapPartitions(Task<Iterator<T>, Iterator<R>> task);

  /**
   * Brings the elements with one key together, in no fixed order. Where the keys are 0 to {@code
   * partitions} − 1, each is its partition's number.
   */
  <R> Partitioned<R> regroup(Task<T, Integer> key, int partitions, Task<List<T>, R> join);

  /** These elements, computed once and kept until they are released or the engine is closed. */
  Partitioned<T> cached(String name);

  /** Lets go of what is cached. It can still be computed again. */
  void release();

  /** The elements of some partitions. */
  List<List<T>> collectPartitions(int[] partitions);

  default <R> Partitioned<R> map(Task<T, R> task) {
    return flatMap(element -> List.of(task.apply(element)));
  }

  default <R> Partitioned<R> flatMap(Task<T, List<R>> task) {
    return mapPartitions(elements -> Lazily.flatMap(elements, task::apply));
  }

  /**
   * Replaces each element by those of a stream that holds a resource, such as an open file. The
   * stream is closed however its task ends.
   */
  <R> Partitioned<R> flatMapStreams(Task<T, Stream<R>> open);

  /**
   * Sends each element to the partition that {@code target} names. Unlike {@link #regroup}, it
   * hands a partition's elements over one at a time, and calls the receiver for empty partitions
   * too.
   */
  <R> Partitioned<R> shuffle(Task<T, Integer> target, int partitions, Receiver<T, R> receiver);

  /** These partitions, followed by those of {@code other} on the same engine. */
  Partitioned<T> union(Partitioned<T> other);

  /** The first element. No more is computed than it takes to find one. */
  default Optional<T> first() {
    Partitioned<T> firsts =
        mapPartitions(
            elements -> (elements.hasNext() ? List.of(elements.next()) : List.<T>of()).iterator());
    for (int partition = 0; partition < partitions(); partition++) {
      List<T> found = firsts.collectPartitions(new int[] {partition}).get(0);
      if (!found.isEmpty()) {
        return Optional.of(found.get(0));
      }
    }
    return Optional.empty();
  }

  /**
   * Merges each partition's result in no fixed order, so that an engine can merge large results
   * before they reach the driver.
   */
  default <R> R reduceUnordered(Task<Iterator<T>, R> task, Merge<R> merge) {
    return reduce(task, 1, merge);
  }

  /** Merges each partition's result, in the partitions' order. */
  default <R> R reduce(Task<Iterator<T>, R> task, long bytesEach, BinaryOperator<R> merge) {
    List<R> total = new ArrayList<>(List.of(task.apply(Collections.emptyIterator())));
    mapPartitions(elements -> List.of(task.apply(elements)).iterator())
        .collect(bytesEach, part -> total.set(0, merge.apply(total.get(0), part)));
    return total.get(0);
  }

  /** Hands over every element, from partitions of about this size. */
  default void collect(long bytesEach, Consumer<T> receiver) {
    long[] bytes = new long[partitions()];
    Arrays.fill(bytes, Math.max(1, bytesEach));
    collect(bytes, receiver);
  }

  /**
   * Hands over the elements in order, fetching only as many partitions at once as the driver can
   * take.
   *
   * @param bytes about how large each partition is; those of size 0 are left out
   */
  default void collect(long[] bytes, Consumer<T> receiver) {
    int[] wanted = IntStream.range(0, bytes.length).filter(i -> bytes[i] > 0).toArray();
    for (int first = 0, next = 0; first < wanted.length; first = next) {
      long total = bytes[wanted[next++]];
      while (next < wanted.length && total + bytes[wanted[next]] <= engine().collectBytes()) {
        total += bytes[wanted[next++]];
      }
      collectPartitions(Arrays.copyOfRange(wanted, first, next))
          .forEach(partition -> partition.forEach(receiver));
    }
  }
}
