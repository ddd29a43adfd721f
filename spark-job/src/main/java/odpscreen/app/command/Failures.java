package odpscreen.app.command;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Optional;
import odpscreen.app.session.SparkRun;
import odpscreen.app.terminal.Secrets;
import odpscreen.base.text.Nearest;
import odpscreen.base.text.Redaction;
import odpscreen.base.text.Words;
import odpscreen.error.InputException;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * Tells the user what went wrong, with no credential and no control character, and picks the exit
 * code.
 */
final class Failures {
  private static final int UNEXPECTED = 1;
  private static final int USERS_MISTAKE = 2;
  private static final int INTERRUPTED = 130;

  private final PrintWriter err;
  private final StringBuilder said = new StringBuilder();

  Failures(PrintWriter err) {
    this.err = err;
  }

  /** Reports a command line that could not be parsed, and returns the exit code. */
  int usage(ParameterException mistake) {
    CommandLine command = mistake.getCommandLine();
    say(
        "error: "
            + InputException.find(mistake)
                .map(Throwable::getMessage)
                .orElseGet(() -> describe(mistake)));
    if (command.getParent() == null && !(mistake instanceof UnmatchedArgumentException)) {
      command.usage(err);
    } else {
      err.println("See: " + command.getCommandSpec().qualifiedName() + " --help");
    }
    return USERS_MISTAKE;
  }

  /** Reports a command that failed, and returns the exit code. */
  int report(Throwable failure) {
    if (SparkRun.shuttingDown()) {
      // After Ctrl-C, whatever fails does so because Spark is being stopped.
      return INTERRUPTED;
    }
    Optional<InputException> fault = InputException.find(failure);
    if (fault.isPresent()) {
      say("error: " + fault.get().getMessage());
      return USERS_MISTAKE;
    }
    StringWriter trace = new StringWriter();
    failure.printStackTrace(new PrintWriter(trace));
    say(trace.toString());
    say(
        trace.toString().contains(OutOfMemoryError.class.getName())
            ? "error: Out of memory. Give it more: JAVA_OPTS=-Xmx8g on one machine, or spark-submit's"
                + " --driver-memory and --executor-memory."
            : "error: The run failed; the trace above says where. --verbose shows Spark's log.");
    return UNEXPECTED;
  }

  /** Returns all that was reported as an exception, which has no stack trace of its own. */
  RuntimeException asException() {
    return new RunFailed(said.toString().strip());
  }

  private static String describe(ParameterException mistake) {
    List<String> unmatched = mistake.getCommandLine().getUnmatchedArguments();
    if (unmatched.isEmpty()) {
      return String.valueOf(mistake.getMessage()).replace("required subcommand", "command");
    }
    // An unknown word is reported before any missing flag, which is often that word misspelt.
    String word = unmatched.get(0);
    CommandLine command = mistake.getCommandLine();
    if (word.startsWith("@")) {
      return "The argument file "
          + Words.quote(Redaction.of(word.substring(1)))
          + " can't be read. It must be on this machine.";
    }
    String shown = Words.quote(Redaction.of(word));
    if (word.startsWith("-")) {
      List<String> flags = List.copyOf(command.getCommandSpec().optionsMap().keySet());
      return "Unknown flag " + shown + "." + Nearest.suggestion(word.split("=", 2)[0], flags);
    }
    return command.getParent() == null
        ? "Unknown command "
            + shown
            + "."
            + Nearest.suggestion(word, List.copyOf(command.getSubcommands().keySet()))
        : shown
            + " belongs to no flag. Put quotes round a value with spaces or a *, and commas between the items of a list.";
  }

  private void say(String text) {
    for (String line : Secrets.maskedLines(text)) {
      err.println(line);
      said.append(line).append('\n');
    }
  }

  private static final class RunFailed extends RuntimeException {
    private static final long serialVersionUID = 1L;

    RunFailed(String message) {
      super(message, null, false, false);
    }
  }
}
