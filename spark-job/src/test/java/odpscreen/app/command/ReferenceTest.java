package odpscreen.app.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import odpscreen.base.option.Option;
import odpscreen.base.option.OptionGroup;
import odpscreen.base.option.Options;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The tables in docs/reference.md are made from the declarations; UPDATE_DOCS=1 rewrites them. */
class ReferenceTest {
  private static final Path PAGE = Path.of("..", "docs", "reference.md");
  private static final Pattern TABLE =
      Pattern.compile("(<!-- from (\\w+)\\.(\\w+) -->\n)(?:\n(?:\\|.*\n)+)?");

  @Test
  void thePageHasEveryFlagAsItIsDeclared() throws IOException {
    String made =
        TABLE
            .matcher(Files.readString(PAGE))
            .replaceAll(
                old -> Matcher.quoteReplacement(old.group(1) + table(old.group(2), old.group(3))));
    if (System.getenv("UPDATE_DOCS") != null) {
      Files.writeString(PAGE, made);
    }
    assertThat(Files.readString(PAGE).equals(made))
        .as(
            "docs/reference.md is stale. Run: UPDATE_DOCS=1 mvn test -pl spark-job -Dtest=ReferenceTest")
        .isTrue();
    for (Class<?> command : RootCommand.class.getAnnotation(Command.class).subcommands()) {
      for (String flag : new CommandLine(command).getCommandSpec().optionsMap().keySet()) {
        assertThat(
                !flag.startsWith("--") || Pattern.compile("`" + flag + "[ `]").matcher(made).find())
            .as("docs/reference.md lacks %s", flag)
            .isTrue();
      }
    }
  }

  private static String table(String holder, String field) {
    try {
      OptionGroup group =
          (OptionGroup) Class.forName("odpscreen.base.option." + holder).getField(field).get(null);
      return "\n| Flag | Meaning |\n|---|---|\n"
          + group.options().stream().map(ReferenceTest::row).collect(Collectors.joining());
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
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
