package odpscreen.app.command;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.Map;

/**
 * What the user's terminal can show.
 *
 * @param interactive whether the stream is a terminal that can redraw a line
 * @param unicode whether it reads UTF-8
 */
record Terminal(boolean interactive, boolean colour, boolean unicode, int width) {
  private static final int USUAL_WIDTH = 80;

  /** A bar on a terminal, and a line a stage elsewhere. Close it before printing anything else. */
  static ProgressDisplay progress(PrintWriter err, boolean quiet) {
    if (quiet) {
      return new ProgressLines(new PrintWriter(Writer.nullWriter()), System::nanoTime);
    }
    Terminal terminal = of("err", System.getenv());
    return terminal.interactive
        ? ProgressBar.ticking(err, terminal)
        : new ProgressLines(err, System::nanoTime);
  }

  /**
   * Java can't tell which of its streams is a terminal, so the launcher lists them in {@code
   * ODP_SCREEN_TERMINAL}.
   *
   * @param stream "out" or "err"
   */
  static Terminal of(String stream, Map<String, String> environment) {
    boolean interactive =
        environment.getOrDefault("ODP_SCREEN_TERMINAL", "").contains(stream)
            && !"dumb".equals(environment.get("TERM"));
    String columns = environment.getOrDefault("COLUMNS", "");
    return new Terminal(
        interactive,
        interactive && environment.getOrDefault("NO_COLOR", "").isEmpty(),
        "UTF-8".equalsIgnoreCase(System.getProperty("native.encoding")),
        interactive && columns.matches("[1-9]\\d{0,3}") ? Integer.parseInt(columns) : USUAL_WIDTH);
  }
}
