package odpscreen.testing;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import odpscreen.base.option.Option;
import odpscreen.base.option.Options;
import odpscreen.cli.Main;

/**
 * Runs one command after another in one JVM, for checks of hundreds of small files, where starting
 * Java would take most of the time. Each command still starts and stops its own Spark session.
 * {@code .ci/warm-launcher} is its other half.
 */
public final class WarmLauncher {
  private WarmLauncher() {}

  /**
   * The one argument is a folder with the named pipes {@code request} and {@code status}. It serves
   * until it is killed.
   */
  public static void main(String[] arguments) throws IOException {
    Path folder = Path.of(arguments[0]);
    while (true) {
      List<String> words = List.of(Files.readString(folder.resolve("request")).split("\0"));
      int status;
      try (PrintWriter out = new PrintWriter(Files.newBufferedWriter(folder.resolve("out")));
          PrintWriter err = new PrintWriter(Files.newBufferedWriter(folder.resolve("err")))) {
        status = Main.run(out, err, fromDirectory(words.get(0), words.subList(1, words.size())));
      }
      Files.writeString(folder.resolve("status"), status + "\n");
    }
  }

  /** A JVM can't change its directory, so relative paths are made absolute. */
  private static String[] fromDirectory(String directory, List<String> words) {
    String[] resolved = words.toArray(String[]::new);
    for (int i = 1; i < resolved.length; i++) {
      String flag = words.get(i - 1);
      if (flag.startsWith("--")
          && Option.find(flag, Options.ofScreen()).filter(Option::namesFiles).isPresent()
          && !resolved[i].startsWith("/")) {
        resolved[i] = directory + "/" + resolved[i];
      }
    }
    return resolved;
  }
}
