/**
 * Runs partitioned work, so that the statistics and the readers of files need not know Spark.
 *
 * <p>An {@link Engine} distributes elements as a {@link Partitioned}, which is mapped, shuffled,
 * cached and collected. {@link InMemory} does so in this process, and {@code spark.SparkEngine} on
 * the executors. An element is never a record; a task may capture anything serialisable, and a
 * large value that many tasks need is {@link Shared}.
 *
 * <p>It may use {@code base}, {@code error} and {@code data}. Only {@code spark} may use Spark.
 */
package odpscreen.engine;
