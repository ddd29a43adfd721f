package odpscreen.app.terminal;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import odpscreen.base.text.Words;

/** Progress for a log: a line for each stage, and one more every half minute of a long stage. */
final class ProgressLines implements ProgressDisplay {
  private static final long PAUSE_NANOS = TimeUnit.SECONDS.toNanos(30);

  private final PrintWriter err;
  private final LongSupplier nanos;
  private final long began;
  private long lastLine;
  private String stage = "";
  private boolean closed;

  ProgressLines(PrintWriter err, LongSupplier nanos) {
    this.err = err;
    this.nanos = nanos;
    this.began = nanos.getAsLong();
    this.lastLine = began;
  }

  @Override
  public synchronized void start(String stage) {
    this.stage = Words.printable(stage);
    print(this.stage);
  }

  @Override
  public synchronized void advance(long done, long total) {
    if (total > 0 && nanos.getAsLong() - lastLine >= PAUSE_NANOS) {
      print(stage + ": " + 100 * Math.min(done, total) / total + "%");
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
  }

  private void print(String message) {
    if (!closed) {
      lastLine = nanos.getAsLong();
      err.printf(Locale.ROOT, "[%6.1f s] %s%n", (lastLine - began) / 1e9, message);
      err.flush();
    }
  }
}
