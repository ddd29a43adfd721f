package odpscreen.app.terminal;

import java.util.Map;

/**
 * What the user's terminal can show.
 *
 * @param interactive whether the stream is a terminal that can redraw a line
 * @param unicode whether it reads UTF-8
 */
public record Terminal(boolean interactive, boolean colour, boolean unicode, int width) {
  private static final int USUAL_WIDTH = 80;

  /**
   * Describes one of the process's streams. Java can't tell which is a terminal, so the launcher
   * lists those that are in {@code ODP_SCREEN_TERMINAL}.
   *
   * @param stream "out" or "err"
   */
  public static Terminal of(String stream, Map<String, String> environment) {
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
