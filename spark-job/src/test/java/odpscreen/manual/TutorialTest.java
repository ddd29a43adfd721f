package odpscreen.manual;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import odpscreen.testing.CommandRun;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the commands of docs/tutorial.md in order, and holds the page and the README to what they
 * print. A {@code text} block quotes the {@code sh} block before it, with "..." for what it leaves
 * out.
 */
class TutorialTest {
  private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  private static final String LAUNCHER = "scripts/odp-screen ";
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w*)\n(.*?)^```$");
  private static final Pattern PATH = Pattern.compile("(conf/|data-samples/|results).*");
  private static final Pattern NUMBER = Pattern.compile("(?<![\\w.])\\d+(\\.\\d+)?(e-\\d+)?");

  private record Block(String language, String text) {}

  @TempDir static Path folder;
  private static final Map<String, String> printed = new LinkedHashMap<>();

  @BeforeAll
  static void runTheCommands() throws IOException, InterruptedException {
    for (String command : texts("docs/tutorial.md", "sh")) {
      printed.put(command, command.startsWith(LAUNCHER) ? launch(command) : shell(command));
    }
  }

  @Test
  void theTutorialQuotesWhatItsCommandsPrint() throws IOException {
    assertThat(checkQuotations("docs/tutorial.md")).containsExactlyElementsOf(printed.keySet());
  }

  @Test
  void theReadmeQuotesWhatItsCommandPrints() throws IOException {
    assertThat(checkQuotations("README.md")).singleElement().asString().contains("analyse");
  }

  @Test
  void thePlanThatIsShownIsTheOneThatRuns() throws IOException {
    assertThat(Files.readString(ROOT.resolve("conf/plan.yaml")))
        .contains(texts("docs/tutorial.md", "yaml"));
  }

  @Test
  void theSentenceForAPaperRoundsFiguresThatAreQuotedAbove() throws IOException {
    List<BigDecimal> quoted = numbers(String.join("\n", texts("docs/tutorial.md", "text")));
    String sentence =
        Files.readAllLines(ROOT.resolve("docs/tutorial.md")).stream()
            .filter(line -> line.startsWith(">"))
            .collect(Collectors.joining("\n"));
    assertThat(numbers(sentence))
        .isNotEmpty()
        .allSatisfy(
            figure ->
                assertThat(quoted)
                    .map(number -> number.round(new MathContext(figure.precision())))
                    .contains(figure));
  }

  /** Returns the commands whose output the page quotes. */
  private static List<String> checkQuotations(String page) throws IOException {
    List<String> commands = new ArrayList<>();
    String command = "";
    for (Block block : blocks(page)) {
      assertThat(block.language()).as("a block of %s", page).isIn("sh", "text", "yaml");
      if (block.language().equals("sh")) {
        command = block.text();
      } else if (block.language().equals("text")) {
        assertThat(printed).containsKey(command);
        assertThat(oneLine(printed.getOrDefault(command, "")))
            .as("what %s quotes of %s", page, command)
            .containsSubsequence(
                Arrays.stream(block.text().split("\\.\\.\\.", -1))
                    .filter(piece -> !piece.isBlank())
                    .map(TutorialTest::oneLine)
                    .toList());
        commands.add(command);
      }
    }
    return commands;
  }

  /** Runs in this JVM, which saves starting Spark, so relative paths are made absolute. */
  private static String launch(String command) {
    CommandRun run =
        CommandRun.of(
            Arrays.stream(command.replace("\\\n", " ").strip().split("\\s+"))
                .skip(1)
                .map(word -> PATH.matcher(word).matches() ? absolute(word) : word)
                .toArray());
    assertThat(run.code()).as("%s%s", command, run.err()).isZero();
    return run.out();
  }

  private static String absolute(String path) {
    return (path.startsWith("results") ? folder : ROOT).resolve(path).toString();
  }

  private static String shell(String command) throws IOException, InterruptedException {
    ProcessBuilder bash = new ProcessBuilder("bash", "-ec", command);
    bash.environment().put("LC_ALL", "C");
    Process process = bash.directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as("%s%s", command, output).isZero();
    return output;
  }

  private static List<Block> blocks(String page) throws IOException {
    return BLOCK
        .matcher(Files.readString(ROOT.resolve(page)))
        .results()
        .map(match -> new Block(match.group(1), match.group(2)))
        .toList();
  }

  private static List<String> texts(String page, String language) throws IOException {
    return blocks(page).stream()
        .filter(block -> block.language().equals(language))
        .map(Block::text)
        .toList();
  }

  private static List<BigDecimal> numbers(String text) {
    return NUMBER.matcher(text).results().map(match -> new BigDecimal(match.group())).toList();
  }

  private static String oneLine(String text) {
    return text.strip().replaceAll("\\s+", " ");
  }
}
