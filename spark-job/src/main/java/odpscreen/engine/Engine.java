package odpscreen.engine;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.IntFunction;
import odpscreen.base.parallel.Threads;

/**
 * Runs partitioned work, on Spark's executors or in this process. The statistics and the readers of
 * files know Spark only through this.
 */
public interface Engine {
  <T> Partitioned<T> distribute(List<T> elements, int partitions);

  /** How many tasks run side by side. */
  int parallelism();

  /** The cores of the process that collects. */
  Threads threads();

  /** How many bytes one job may return to the driver. */
  long collectBytes();

  /** The engine on which to keep working data of this size: the driver's own, if they fit there. */
  Engine holding(long bytes);

  /** Allocates the parts of a result of this size. */
  IntFunction<ByteBuffer> memoryFor(long bytes);

  /** Shares a value with the tasks until the engine is closed. Like an element, it is no record. */
  default <T> Shared<T> share(T value) {
    return () -> value;
  }
}
