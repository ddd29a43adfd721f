/**
 * Runs the engine's work on Spark.
 *
 * <p>The entry point is {@link SparkEngine}, which sizes what the driver may collect and frees
 * every cache and broadcast when it is closed. {@link RddPartitions} is an RDD behind the engine's
 * interface, and {@link ShippedTask} carries a task to the executors. {@link HadoopSettings} gives
 * a session's settings for files, and {@link JobProgress} names and counts its jobs.
 *
 * <p>It may use {@code engine}, {@code base} and {@code error}.
 */
package odpscreen.engine.spark;
