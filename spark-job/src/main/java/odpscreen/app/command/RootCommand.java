package odpscreen.app.command;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import odpscreen.app.session.Master;
import odpscreen.app.session.SparkRun;
import odpscreen.data.result.Version;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Model.CommandSpec;

/** The command line, and the one place that ends the process. */
@Command(
    name = RootCommand.NAME,
    mixinStandardHelpOptions = true,
    versionProvider = RootCommand.VersionLine.class,
    synopsisSubcommandLabel = "COMMAND",
    description = "Finds the biomarkers that change how well a treatment works.",
    subcommands = {
      AnalyseCommand.class,
      InspectCommand.class,
      ScreenCommand.class,
      MetaCommand.class,
      RuleCommand.class,
      PredictCommand.class,
      SimulateCommand.class,
      StudyCommand.class
    },
    footerHeading = "%nExample:%n",
    footer = {
      "  odp-screen inspect --biomarkers expression.tsv.gz --clinical patients.csv",
      "  odp-screen analyse plan.yaml --out results",
      "",
      "Each command has its own --help. @FILE reads arguments from a file.",
      "Exit codes: 0 done, 2 a mistake in the input or the flags, 1 anything else."
    })
public final class RootCommand {
  static final String NAME = "odp-screen";

  private RootCommand() {}

  /**
   * Runs one command, and ends the process if it fails. On success it returns, since YARN takes a
   * driver that calls {@code System.exit(0)} for a failed one.
   */
  public static void runAndExit(String[] arguments) {
    // No flag needs these converters, and they take time to load.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
    Failures failures = new Failures(err);
    int code =
        execute(
            new PrintWriter(System.out, true, StandardCharsets.UTF_8), err, failures, arguments);
    if (code == 0 || SparkRun.shuttingDown()) {
      return;
    }
    if (Master.isYarnDriver()) {
      // YARN's diagnostics show what a driver throws, once it has had a Spark context.
      SparkRun.ensureRegistered();
      throw failures.asException();
    }
    System.exit(code);
  }

  /** Runs one command and returns its exit code. */
  public static int run(PrintWriter out, PrintWriter err, String... arguments) {
    return execute(out, err, new Failures(err), arguments);
  }

  private static int execute(
      PrintWriter out, PrintWriter err, Failures failures, String... arguments) {
    try {
      return commandLine(arguments)
          .setOut(out)
          .setErr(err)
          .setParameterExceptionHandler((mistake, unused) -> failures.usage(mistake))
          .setExecutionExceptionHandler((failure, command, parsed) -> failures.report(failure))
          .execute(arguments);
    } catch (Error failure) {
      return failures.report(failure);
    } finally {
      out.flush();
      err.flush();
    }
  }

  /**
   * Builds the parser for only the command that is named, if one is, since reading flags takes
   * time.
   */
  private static CommandLine commandLine(String... arguments) {
    for (Class<?> command : RootCommand.class.getAnnotation(Command.class).subcommands()) {
      if (arguments.length > 0
          && command.getAnnotation(Command.class).name().equals(arguments[0])) {
        return withVersions(
            new CommandLine(CommandSpec.create().name(NAME)).addSubcommand(command));
      }
    }
    return withVersions(new CommandLine(new RootCommand()));
  }

  private static CommandLine withVersions(CommandLine root) {
    root.getSubcommands()
        .values()
        .forEach(command -> command.getCommandSpec().versionProvider(new VersionLine()));
    return root;
  }

  /** Gives the line that {@code --version} prints. */
  static final class VersionLine implements IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {NAME + " " + Version.number()};
    }
  }
}
