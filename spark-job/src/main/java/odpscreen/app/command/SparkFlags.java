package odpscreen.app.command;

import java.io.PrintWriter;
import java.util.List;
import java.util.function.BiFunction;
import odpscreen.app.session.Master;
import odpscreen.app.session.SparkRun;
import odpscreen.app.terminal.ProgressDisplay;
import odpscreen.base.progress.Progress;
import odpscreen.base.text.Redaction;
import odpscreen.base.text.Words;
import odpscreen.error.InputException;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flags and the Spark session that every command shares. */
final class SparkFlags {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--master",
      paramLabel = "URL",
      order = 900,
      description =
          "local[N] or spark://HOST:PORT. Default: all cores of this machine. Under spark-submit, its own master wins.")
  private @Nullable String master;

  @Option(names = "--quiet", order = 901, description = "Show no progress.")
  private boolean quiet;

  @Option(names = "--verbose", order = 902, description = "Show Spark's log.")
  private boolean verbose;

  /** Runs a command's work in a Spark session, and clears its progress from the terminal. */
  <T> T run(PrintWriter err, BiFunction<SparkSession, Progress, T> work) {
    Master chosen = Master.choose(master, System.getProperties());
    if (master != null && !master.equals(chosen.url()) && !quiet) {
      err.println(
          "note: --master is ignored; spark-submit's "
              + Words.printable(Redaction.of(chosen.url()))
              + " is used.");
    }
    if (!chosen.isLocal()) {
      refuseCredentials(command.commandLine().getParseResult().expandedArgs());
    }
    try (ProgressDisplay progress = ProgressDisplay.open(err, quiet, verbose)) {
      return new SparkRun(chosen, verbose, err, progress).run(work);
    }
  }

  /**
   * Refuses a credential among the arguments, since the executors' logs can't be masked from here.
   */
  private static void refuseCredentials(List<String> arguments) {
    for (String argument : arguments) {
      String masked = Redaction.of(argument);
      if (!masked.equals(argument)) {
        throw new InputException(
            Words.printable(masked)
                + " holds a credential, which the cluster would copy into its logs. Leave it out, and give it"
                + " through the cluster's role, a Hadoop credential provider or a spark.hadoop.fs.* setting.");
      }
    }
  }
}
