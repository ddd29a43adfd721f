package odpscreen.cli;

import java.io.PrintWriter;
import odpscreen.app.command.RootCommand;

/** The jar's main class, under the name that {@code spark-submit --class} is given. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    RootCommand.runAndExit(arguments);
  }

  /** Runs one command and returns its exit code. */
  public static int run(PrintWriter out, PrintWriter err, String... arguments) {
    return RootCommand.run(out, err, arguments);
  }
}
