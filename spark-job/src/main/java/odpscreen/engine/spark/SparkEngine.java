package odpscreen.engine.spark;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import odpscreen.base.parallel.Threads;
import odpscreen.engine.Engine;
import odpscreen.engine.InMemory;
import odpscreen.engine.Partitioned;
import odpscreen.engine.Partitioned.Task;
import odpscreen.engine.Shared;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.SparkSession;

/**
 * Runs work on Spark's executors. What the driver may collect and hold follows from its heap and
 * Spark's limit on results. Closing it frees every cache and broadcast, however the run ended, in a
 * session that goes on.
 */
public final class SparkEngine implements Engine, AutoCloseable {
  /**
   * A command sets this key if it stops its session next, which frees everything. Spark prints a
   * stack trace if it is stopped while an executor has yet to answer a request to free something.
   */
  public static final String SESSION_ENDS_WITH_RUN = "spark.odpscreen.sessionEndsWithRun";

  /** Overrides the size up to which working data come to the driver; tests force either way. */
  private static final String HELD_BYTES = "spark.odpscreen.driverMatrixBytes";

  private static final Pattern LOCAL = Pattern.compile("local(?:\\[(\\d+|\\*).*)?");

  private final SparkSession session;
  private final JavaSparkContext context;
  private final Threads threads;
  private final long heap;
  private final long collectBytes;
  private final long heldBytes;
  private final boolean sessionEndsWithRun;
  private final List<Runnable> releases = new ArrayList<>();

  public SparkEngine(SparkSession session) {
    this(session, session.sparkContext().getConf(), Runtime.getRuntime().maxMemory());
  }

  SparkEngine(SparkSession session, SparkConf conf, long heap) {
    this.session = session;
    context = JavaSparkContext.fromSparkContext(session.sparkContext());
    this.heap = heap;
    threads = threadsOf(conf);
    long resultLimit = conf.getSizeAsBytes("spark.driver.maxResultSize", "1g");
    // A result is in memory up to three times: as bytes, as objects, and where it ends up.
    collectBytes = Math.min(heap / 8, resultLimit > 0 ? resultLimit / 2 : Long.MAX_VALUE);
    heldBytes = conf.getSizeAsBytes(HELD_BYTES, heap / 3);
    sessionEndsWithRun = conf.getBoolean(SESSION_ENDS_WITH_RUN, false);
  }

  /** How many tasks share a process; 0 where that is as many as it has cores. */
  public static int tasksInAProcess(SparkConf conf) {
    Matcher local = LOCAL.matcher(conf.get("spark.master"));
    if (!local.matches()) {
      return conf.getInt("spark.executor.cores", 0) / conf.getInt("spark.task.cpus", 1);
    }
    return local.group(1) == null ? 1 : Integer.parseInt(local.group(1).replace('*', '0'));
  }

  /** The driver's cores: under {@code local[N]}, no more than N. */
  public static Threads threadsOf(SparkConf conf) {
    int cores = Runtime.getRuntime().availableProcessors();
    int limit = LOCAL.matcher(conf.get("spark.master")).matches() ? tasksInAProcess(conf) : 0;
    return new Threads(limit > 0 ? Math.min(cores, limit) : cores);
  }

  public SparkSession session() {
    return session;
  }

  public <T> Partitioned<T> of(JavaRDD<T> rdd) {
    return new RddPartitions<>(this, rdd);
  }

  @Override
  public <T> Partitioned<T> distribute(List<T> elements, int partitions) {
    return of(context.parallelize(elements, partitions));
  }

  @Override
  public int parallelism() {
    return context.defaultParallelism();
  }

  @Override
  public Threads threads() {
    return threads;
  }

  @Override
  public long collectBytes() {
    return collectBytes;
  }

  @Override
  public Engine holding(long bytes) {
    return bytes <= heldBytes ? new InMemory(threads()) : this;
  }

  @Override
  public IntFunction<ByteBuffer> memoryFor(long bytes) {
    return bytes <= heap / 4 ? ByteBuffer::allocate : MappedMemory::allocate;
  }

  @Override
  public <T> Shared<T> share(T value) {
    Broadcast<T> broadcast = context.broadcast(value);
    releases.add(broadcast::destroy);
    return broadcast::value;
  }

  /** Ships a task with the jobs that need it, and frees it when the engine is closed. */
  <A, B> ShippedTask<A, B> ship(Task<A, B> task) {
    ShippedTask<A, B> shipped = new ShippedTask<>(context, task);
    releases.add(shipped::destroy);
    return shipped;
  }

  void onClose(Runnable release) {
    releases.add(release);
  }

  /**
   * Returns what frees every cache and broadcast that is made from now on, and none made before.
   */
  public Runnable checkpoint() {
    int kept = releases.size();
    return () -> {
      List<Runnable> later = releases.subList(kept, releases.size());
      later.forEach(Runnable::run);
      later.clear();
    };
  }

  @Override
  public void close() {
    if (!sessionEndsWithRun && !context.sc().isStopped()) {
      releases.forEach(Runnable::run);
    }
  }
}
