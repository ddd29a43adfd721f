package odpscreen.app.command;

import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import odpscreen.ScreenListener;
import odpscreen.app.terminal.Terminal;
import odpscreen.base.progress.Progress;
import odpscreen.base.text.Words;
import org.apache.spark.sql.SparkSession;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command whose flags are declared options, and whose work needs a Spark session. */
@Command(mixinStandardHelpOptions = true, sortOptions = false)
abstract class DeclaredCommand implements Runnable {
  @Mixin private SparkFlags spark;

  @SuppressWarnings("NullAway.Init") // picocli calls attach.
  private Flags flags;

  abstract Flags declare(CommandSpec command);

  @Spec
  final void attach(CommandSpec command) {
    flags = declare(command);
  }

  final Flags flags() {
    return flags;
  }

  final PrintWriter out() {
    return flags.command().commandLine().getOut();
  }

  final PrintWriter err() {
    return flags.command().commandLine().getErr();
  }

  final List<String> commandLine() {
    return flags.command().root().commandLine().getParseResult().expandedArgs();
  }

  /** Runs the work in a Spark session, and clears its progress from the terminal. */
  final <T> T inSession(BiFunction<SparkSession, Progress, T> work) {
    return spark.run(err(), work);
  }

  /** Prints a result's text for the terminal's width and colours, and where its files are. */
  final void print(
      BiFunction<Integer, Boolean, String> text, Optional<String> location, String first) {
    Terminal terminal = Terminal.of("out", System.getenv());
    out().print(text.apply(terminal.width(), terminal.colour()));
    location.ifPresent(
        path ->
            out()
                .println(
                    "\nResults are in " + Words.printable(path) + "; start with " + first + "."));
  }

  static ScreenListener listenerOf(Progress progress) {
    return new ScreenListener() {
      @Override
      public void stage(String name) {
        progress.start(name);
      }

      @Override
      public void progress(long done, long total) {
        progress.advance(done, total);
      }
    };
  }
}
