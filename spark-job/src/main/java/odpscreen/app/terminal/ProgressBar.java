package odpscreen.app.terminal;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import odpscreen.base.text.Words;

/** Progress for a terminal: one line, redrawn in place and erased at the end. */
final class ProgressBar implements ProgressDisplay {
  private static final long TICK_MILLIS = 125;
  private static final int WIDEST = 80;
  private static final int LONGEST_STAGE = 28;
  private static final int SWEEP_CELLS = 6;
  private static final String ERASE_TO_END = "\033[K";

  private final PrintWriter err;
  private final Terminal terminal;
  private final LongSupplier nanos;
  private final long began;
  private String stage = "starting";
  private double fraction = Double.NaN;
  private boolean closed;

  ProgressBar(PrintWriter err, Terminal terminal, LongSupplier nanos) {
    this.err = err;
    this.terminal = terminal;
    this.nanos = nanos;
    this.began = nanos.getAsLong();
  }

  /** Starts a bar that redraws itself, so that it moves even in a stage with nothing to count. */
  static ProgressBar ticking(PrintWriter err, Terminal terminal) {
    ProgressBar bar = new ProgressBar(err, terminal, System::nanoTime);
    Thread ticker = new Thread(bar::tickUntilClosed, "progress bar");
    ticker.setDaemon(true);
    ticker.start();
    return bar;
  }

  @Override
  public synchronized void start(String stage) {
    this.stage = Words.printable(stage);
    fraction = Double.NaN;
    draw();
  }

  @Override
  public synchronized void advance(long done, long total) {
    fraction = total > 0 ? Math.max(0, Math.min(1, (double) done / total)) : Double.NaN;
  }

  @Override
  public synchronized void close() {
    if (!closed) {
      closed = true;
      err.print('\r' + ERASE_TO_END);
      err.flush();
      notifyAll();
    }
  }

  private synchronized void tickUntilClosed() {
    try {
      while (!closed) {
        draw();
        wait(TICK_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  synchronized void draw() {
    if (closed) {
      return;
    }
    long millis = TimeUnit.NANOSECONDS.toMillis(nanos.getAsLong() - began);
    String percent = Double.isNaN(fraction) ? "" : (int) (100 * fraction) + "%";
    String figures =
        String.format(Locale.ROOT, " %4s  %d:%02d", percent, millis / 60_000, millis / 1000 % 60);
    // The last column stays empty: writing there makes some terminals wrap.
    int available = Math.max(2, Math.min(WIDEST, terminal.width()) - 1 - figures.length());
    int labelWidth = Math.min(LONGEST_STAGE, available / 2);
    String label = (stage + " ".repeat(labelWidth)).substring(0, labelWidth);
    err.print(
        '\r' + label + ' ' + bar(available - labelWidth - 1, millis) + figures + ERASE_TO_END);
    err.flush();
  }

  /**
   * Fills the bar from the left by the fraction done. If that is unknown, a short stretch sweeps
   * across.
   */
  private String bar(int cells, long millis) {
    boolean sweeps = Double.isNaN(fraction);
    int end = (int) (sweeps ? millis / TICK_MILLIS % (cells + SWEEP_CELLS) : fraction * cells);
    int from = sweeps ? Math.max(0, end - SWEEP_CELLS) : 0;
    int to = Math.min(cells, end);
    String full = terminal.unicode() ? "█" : "#";
    String empty = terminal.unicode() ? "·" : ".";
    String filled = full.repeat(to - from);
    return empty.repeat(from)
        + (terminal.colour() ? "\033[36m" + filled + "\033[0m" : filled)
        + empty.repeat(cells - to);
  }
}
