package odpscreen.io.plan;

import odpscreen.base.text.Words;
import odpscreen.error.InputException;

/**
 * Where something stands in a plan.
 *
 * @param source the plan's file; empty where a program or the command line gave it
 * @param line from 1; 0 where it is in no file
 * @param path the keys that lead to it, such as {@code endpoints.os.time}; empty at the top
 */
record KeyPlace(String source, int line, String path) {
  static final KeyPlace COMMAND_LINE = new KeyPlace("", 0, "");

  KeyPlace within(PlanNode.Key key) {
    String name = key.name().length() > 60 ? key.name().substring(0, 60) + "..." : key.name();
    return new KeyPlace(
        source, key.line(), (path.isEmpty() ? "" : path + ".") + Words.printable(name));
  }

  KeyPlace at(int otherLine) {
    return new KeyPlace(source, otherLine, path);
  }

  /**
   * Names the place for a reader who has the plan before them, as in "line 7 (endpoints.os.time)".
   */
  String brief() {
    return line == 0 ? path : "line " + line + (path.isEmpty() ? "" : " (" + path + ")");
  }

  /** Puts the place before a message. */
  String before(String message) {
    if (source.isEmpty()) {
      return path.isEmpty() ? message : "In the plan, " + path + ": " + message;
    }
    return source + (line == 0 ? "" : ", " + brief()) + ": " + message;
  }

  InputException fault(String message) {
    return new InputException(before(message));
  }
}
