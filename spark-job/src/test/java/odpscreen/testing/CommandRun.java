package odpscreen.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.stream.Stream;
import odpscreen.cli.Main;

/** One run of the command line in this JVM, on the tests' Spark session. */
public record CommandRun(int code, String out, String err) {
  public static CommandRun of(Object... arguments) {
    TestSpark.session();
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int code =
        Main.run(
            new PrintWriter(out, true),
            new PrintWriter(err, true),
            Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
    return new CommandRun(code, out.toString(), err.toString());
  }

  /** Runs some words, which are parted at spaces, followed by whole arguments. It must succeed. */
  public static CommandRun succeeding(String words, Object... arguments) {
    CommandRun run =
        of(Stream.concat(Stream.of(words.strip().split(" +")), Stream.of(arguments)).toArray());
    assertThat(run.code).as(run.err).isZero();
    return run;
  }
}
