package odpscreen.app.session;

import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.util.function.BiFunction;
import odpscreen.app.terminal.ProgressDisplay;
import odpscreen.base.progress.Progress;
import odpscreen.base.text.Words;
import odpscreen.error.InputException;
import org.apache.spark.SparkContext;
import org.apache.spark.sql.SparkSession;

/**
 * One command's Spark session, from start to stop. A session that exists already is used as it is.
 */
public final class SparkRun {
  private static final long POLL_MILLIS = 250;
  private static final int QUIET_POLLS = 4;
  private static final int MAX_POLLS = 80;

  private static volatile boolean started;

  private final Master master;
  private final boolean verbose;
  private final PrintWriter err;
  private final ProgressDisplay progress;

  public SparkRun(Master master, boolean verbose, PrintWriter err, ProgressDisplay progress) {
    this.master = master;
    this.verbose = verbose;
    this.err = err;
    this.progress = progress;
  }

  /** Starts and stops a session if there has been none, which makes YARN listen to this driver. */
  public static void ensureRegistered() {
    if (!started) {
      SparkSession.builder().getOrCreate().stop();
    }
  }

  /** Says whether the JVM is shutting down, as it is after Ctrl-C. */
  public static boolean shuttingDown() {
    try {
      Runtime.getRuntime().removeShutdownHook(new Thread(() -> {}));
      return false;
    } catch (IllegalStateException shutdownInProgress) {
      return true;
    }
  }

  /** Returns the work's result. A session that this starts is stopped by then. */
  public <T> T run(BiFunction<SparkSession, Progress, T> work) {
    if (SparkSession.getDefaultSession().isDefined()) {
      return work.apply(SparkSession.getDefaultSession().get(), progress);
    }
    SparkLog.configure(verbose, notice -> err.println("note: " + notice));
    VectorModule.addHere();
    if (!master.submitted()) {
      HeadStart.begin();
    }
    Thread onInterrupt = new Thread(this::sayInterrupted, "odp-screen-interrupted");
    Runtime.getRuntime().addShutdownHook(onInterrupt);
    try {
      SparkSession spark = start();
      try {
        awaitExecutors(spark.sparkContext());
        return work.apply(spark, progress);
      } finally {
        stop(spark);
      }
    } finally {
      if (!shuttingDown()) {
        Runtime.getRuntime().removeShutdownHook(onInterrupt);
      }
    }
  }

  /**
   * Spark's threads print a stack trace, past the log, if it stops while they still clean up or
   * report a failed task. That says nothing of the run, and would bury its own error.
   */
  private void stop(SparkSession spark) {
    PrintStream stderr = System.err;
    if (!verbose) {
      System.setErr(new PrintStream(OutputStream.nullOutputStream()));
    }
    try {
      spark.stop();
    } finally {
      System.setErr(stderr);
    }
  }

  private SparkSession start() {
    started = true;
    try {
      return SparkSession.builder().config(SparkSettings.of(master)).getOrCreate();
    } catch (IllegalArgumentException | IllegalStateException | NullPointerException e) {
      // Spark gives up on another thread, and its start then trips over the stopped context.
      if (SparkLog.masterWasSilent()) {
        throw silentMaster();
      }
      throw e;
    }
  }

  /**
   * A standalone master hands out executors after the session has started, and partitions are sized
   * from the cores that Spark knows of. So this waits until no more arrive.
   */
  private void awaitExecutors(SparkContext context) {
    if (SparkLog.masterWasSilent()) {
      throw silentMaster();
    }
    if (!master.isStandalone()
        || context.getConf().getBoolean("spark.dynamicAllocation.enabled", false)) {
      return;
    }
    int known = 0;
    int quietPolls = 0;
    for (int poll = 0; poll < MAX_POLLS && quietPolls < QUIET_POLLS; poll++) {
      try {
        Thread.sleep(POLL_MILLIS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        return;
      }
      // The driver is in the list too.
      int executors = context.statusTracker().getExecutorInfos().length - 1;
      quietPolls = executors > 0 && executors == known ? quietPolls + 1 : 0;
      known = executors;
    }
  }

  private InputException silentMaster() {
    return new InputException(
        "The Spark master "
            + Words.quote(master.url())
            + " does not answer. Check its host and port, and that it runs the same version of Spark.");
  }

  private void sayInterrupted() {
    progress.close();
    err.println("Stopped before the end.");
  }
}
