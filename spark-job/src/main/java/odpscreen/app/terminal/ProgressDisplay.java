package odpscreen.app.terminal;

import java.io.PrintWriter;
import java.io.Writer;
import odpscreen.base.progress.Progress;

/** Progress that the user sees, until it is closed. */
public interface ProgressDisplay extends Progress, AutoCloseable {
  /**
   * Opens a bar on a terminal, and elsewhere a line for each stage. Close it before printing
   * anything else.
   */
  static ProgressDisplay open(PrintWriter err, boolean quiet, boolean verbose) {
    if (quiet) {
      return new ProgressLines(new PrintWriter(Writer.nullWriter()), System::nanoTime);
    }
    Terminal terminal = Terminal.of("err", System.getenv());
    // A bar can't share the terminal with Spark's log.
    return terminal.interactive() && !verbose
        ? ProgressBar.ticking(err, terminal)
        : new ProgressLines(err, System::nanoTime);
  }

  /** Leaves the cursor at the start of an empty line. Later calls show nothing. */
  @Override
  void close();
}
