package odpscreen.engine.spark;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import odpscreen.engine.Partitioned;
import odpscreen.engine.Partitioned.Task;
import org.apache.commons.collections4.IteratorUtils;
import org.apache.commons.collections4.iterators.LazyIteratorChain;
import org.apache.spark.HashPartitioner;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.storage.StorageLevel;
import org.apache.spark.util.TaskCompletionListener;
import org.jspecify.annotations.Nullable;

/** The elements of an RDD, behind the interface that knows no Spark. */
record RddPartitions<T>(SparkEngine engine, JavaRDD<T> rdd) implements Partitioned<T> {
  @Override
  public int partitions() {
    return rdd.getNumPartitions();
  }

  @Override
  public <R> Partitioned<R> mapPartitions(Task<Iterator<T>, Iterator<R>> task) {
    ShippedTask<Iterator<T>, Iterator<R>> shipped = engine.ship(task);
    return engine.of(rdd.mapPartitions(elements -> shipped.unpack().apply(cancellable(elements))));
  }

  @Override
  public <R> Partitioned<R> flatMapStreams(Task<T, Stream<R>> open) {
    return mapPartitions(elements -> oneAfterAnother(elements, open));
  }

  @Override
  public <R> Partitioned<R> regroup(Task<T, Integer> key, int partitions, Task<List<T>, R> join) {
    return engine
        .of(rdd.keyBy(key::apply).groupByKey(partitions).values())
        .map(
            group -> {
              List<T> elements = new ArrayList<>();
              group.forEach(elements::add);
              return join.apply(elements);
            });
  }

  @Override
  public <R> Partitioned<R> shuffle(
      Task<T, Integer> target, int partitions, Receiver<T, R> receiver) {
    ShippedTask<Integer, Task<Iterator<T>, Iterator<R>>> shipped =
        engine.ship(partition -> elements -> receiver.apply(partition, elements));
    return engine.of(
        rdd.keyBy(target::apply)
            .partitionBy(new HashPartitioner(partitions))
            .values()
            .mapPartitionsWithIndex(
                (partition, elements) -> shipped.unpack().apply(partition).apply(elements), false));
  }

  @Override
  public Partitioned<T> union(Partitioned<T> other) {
    return engine.of(rdd.union(((RddPartitions<T>) other).rdd));
  }

  @Override
  public <R> R reduceUnordered(Task<Iterator<T>, R> task, Merge<R> merge) {
    if (partitions() == 0) {
      return task.apply(Collections.emptyIterator());
    }
    return rdd.mapPartitions(elements -> List.of(task.apply(elements)).iterator())
        .treeReduce(merge::apply);
  }

  @Override
  public Partitioned<T> cached(String name) {
    rdd.setName(name).persist(StorageLevel.MEMORY_AND_DISK());
    engine.onClose(this::release);
    return this;
  }

  @Override
  public void release() {
    if (rdd.getStorageLevel().isValid()) {
      rdd.unpersist(false);
    }
  }

  @Override
  public List<List<T>> collectPartitions(int[] partitions) {
    return List.of(rdd.collectPartitions(partitions));
  }

  /** Lets a cancelled job stop between two elements. */
  private static <T> Iterator<T> cancellable(Iterator<T> elements) {
    return IteratorUtils.transformedIterator(
        elements,
        element -> {
          TaskContext.get().killTaskIfInterrupted();
          return element;
        });
  }

  private static <T, R> Iterator<R> oneAfterAnother(Iterator<T> elements, Task<T, Stream<R>> open) {
    return new LazyIteratorChain<R>() {
      @Override
      protected @Nullable Iterator<R> nextIterator(int count) {
        return elements.hasNext() ? closedWithTask(open.apply(elements.next())) : null;
      }
    };
  }

  private static <R> Iterator<R> closedWithTask(Stream<R> stream) {
    TaskContext.get().addTaskCompletionListener((TaskCompletionListener) task -> stream.close());
    return stream.iterator();
  }
}
