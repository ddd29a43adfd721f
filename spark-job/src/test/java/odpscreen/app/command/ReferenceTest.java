package odpscreen.app.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.option.Option;
import odpscreen.base.option.OptionGroup;
import odpscreen.base.option.Options;
import odpscreen.data.result.Column;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/**
 * The manual's flags, columns and warnings' codes are made from the declarations; UPDATE_DOCS=1
 * rewrites them.
 */
class ReferenceTest {
  private static final Pattern TABLE =
      Pattern.compile("(<!-- from ([\\w.]+) -->\n)(?:\n(?:[|-].*\n)+)?");

  @Test
  void theReferenceHasEveryFlagAsItIsDeclared() throws IOException {
    String made = upToDate("reference.md");
    for (Class<?> command : RootCommand.class.getAnnotation(Command.class).subcommands()) {
      for (String flag : new CommandLine(command).getCommandSpec().optionsMap().keySet()) {
        assertThat(
                !flag.startsWith("--") || Pattern.compile("`" + flag + "[ `]").matcher(made).find())
            .as("docs/reference.md lacks %s", flag)
            .isTrue();
      }
    }
  }

  @Test
  void theOutputsHaveEveryColumnAndTheWarningsEveryCode() throws IOException {
    assertThat(upToDate("outputs.md")).contains("| `priority` |");
    assertThat(upToDate("reference.md")).contains("`few-events`");
  }

  private static String upToDate(String name) throws IOException {
    Path page = Path.of("..", "docs", name);
    String made =
        TABLE
            .matcher(Files.readString(page))
            .replaceAll(old -> Matcher.quoteReplacement(old.group(1) + table(old.group(2))));
    if (System.getenv("UPDATE_DOCS") != null) {
      Files.writeString(page, made);
    }
    assertThat(Files.readString(page).equals(made))
        .as(
            "docs/%s is stale. Run: UPDATE_DOCS=1 mvn test -pl spark-job -Dtest=ReferenceTest",
            name)
        .isTrue();
    return made;
  }

  private static String table(String source) {
    return switch (source) {
      case "Column" ->
          table(
              "| column | meaning |\n|---|---|", Column.written().stream().map(ReferenceTest::row));
      case "DiagnosticCode" ->
          Arrays.stream(DiagnosticCode.About.values())
              .map(ReferenceTest::codes)
              .collect(Collectors.joining("", "\n", ""));
      default ->
          table(
              "| Flag | Meaning |\n|---|---|",
              group(source.split("\\.", -1)).options().stream().map(ReferenceTest::row));
    };
  }

  private static String table(String header, Stream<String> rows) {
    return "\n" + header + "\n" + rows.collect(Collectors.joining());
  }

  private static OptionGroup group(String[] holderAndField) {
    try {
      return (OptionGroup)
          Class.forName("odpscreen.base.option." + holderAndField[0])
              .getField(holderAndField[1])
              .get(null);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  private static String row(Column column) {
    return "| "
        + (column == Column.ANNOTATIONS ? "then" : "`" + column.spelling() + "`")
        + " | "
        + column.meaning()
        + " |\n";
  }

  /** A warning gives its own cure, so the manual lists only the codes, by their subjects. */
  private static String codes(DiagnosticCode.About about) {
    return "- **With %s:** %s.\n"
        .formatted(
            about == DiagnosticCode.About.NONE ? "no subjects" : about.spelling(),
            Arrays.stream(DiagnosticCode.values())
                .filter(code -> code.about() == about)
                .map(code -> "`" + code.spelling() + "`")
                .collect(Collectors.joining(", ")));
  }

  private static String row(Option<?> option) {
    String value =
        switch (option.type().arity()) {
          case NONE -> "";
          case ONE, REPEATED -> " " + option.type().label();
          case LIST -> " " + option.type().label() + ",...";
        };
    String flags =
        option.names().stream()
            .map(name -> "`--" + name + value + "`")
            .collect(Collectors.joining(", "));
    String help =
        Flags.help(option, Options.DEFAULTS).replace("<", "&lt;").replaceAll("--[a-z-]+", "`$0`");
    return "| " + flags.replace("|", "\\|") + " | " + help.replace("|", "\\|") + " |\n";
  }
}
