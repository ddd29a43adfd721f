package odpscreen.app.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import odpscreen.testing.CommandRun;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every command that tests warns of a design that breaks the test, and the cure works. */
class BrokenDesignsTest {
  private static final int MICE = 80;
  private static final int SAMPLES = 3 * MICE;

  @TempDir static Path directory;
  private static int runs;

  /** Pure noise, in three near copies for each mouse. The sample 17 has one outcome far out. */
  @BeforeAll
  static void write() throws IOException {
    Random random = new Random(1);
    StringBuilder clinical = new StringBuilder("id,arm,y,far,mouse,pair\n");
    double[] y = random.doubles(MICE).toArray();
    for (int i = 0; i < SAMPLES; i++) {
      int mouse = i % MICE;
      double far = i == 17 ? 30 : random.nextGaussian();
      clinical.append(i + "," + i % 2 + "," + y[mouse] + "," + far + ",M" + mouse + "," + i / 2);
      clinical.append('\n');
    }
    Files.writeString(directory.resolve("c.csv"), clinical);
    List<String> matrix = new ArrayList<>();
    matrix.add(
        IntStream.range(0, SAMPLES)
            .mapToObj(Integer::toString)
            .collect(Collectors.joining("\t", "gene\t", "")));
    for (int gene = 0; gene < 150; gene++) {
      double[] x = random.doubles(MICE).toArray();
      matrix.add(
          IntStream.range(0, SAMPLES)
              .mapToObj(i -> Double.toString(x[i % MICE] + 0.1 * random.nextDouble()))
              .collect(Collectors.joining("\t", "g" + gene + "\t", "")));
    }
    Files.write(directory.resolve("x.tsv"), matrix);
    assertThat(run("rule", "--outcome y")).contains("The score was validated");
    Files.copy(last().resolve("rule.json"), directory.resolve("rule.json"));
  }

  private static Path last() {
    return directory.resolve("out" + runs);
  }

  /** All that it printed, on one line. */
  private static String run(String command, String flags) {
    runs++;
    List<Object> words = new ArrayList<>(List.of(command, "--treatment", "arm", "--out", last()));
    words.addAll(List.of("--biomarkers", directory.resolve("x.tsv")));
    words.addAll(List.of("--clinical", directory.resolve("c.csv"), "--id", "id"));
    words.addAll(
        List.of((flags + (command.equals("screen") ? "" : " --better higher")).split(" ", -1)));
    if (command.equals("predict")) {
      words.addAll(List.of("--rule", directory.resolve("rule.json")));
    }
    CommandRun run = CommandRun.of(words.toArray());
    return (run.out() + run.err()).replaceAll("\\s+", " ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"screen", "rule", "predict"})
  void eachCommandNamesTheColumnOrThePatient(String command) throws IOException {
    assertThat(run(command, "--outcome y")).contains("--patient mouse --repeated-samples first");
    assertThat(run(command, "--outcome far --strata pair"))
        .contains("--strata \"pair\"", "run without --strata");
    assertThat(run(command, "--outcome far"))
        .contains("for patient \"17\"", "Treatment seems to go by column");
    assertThat(Files.readString(last().resolve("report.html"))).contains("for patient [patient]");
  }

  @Test
  void withEachMouseCountedOnceTheNoiseIsNotValidated() throws IOException {
    assertThat(run("rule", "--outcome y --patient mouse --repeated-samples first"))
        .contains("80 analysed")
        .doesNotContain("seems to", "The score was validated");
    assertThat(Files.readAllLines(last().resolve("scores.tsv"))).hasSize(1 + MICE);
  }

  @Test
  void predictCannotTellPersonsApartWithNoClinicalData() {
    List<Object> words = new ArrayList<>(List.of("predict", "--patient", "mouse"));
    words.addAll(List.of("--rule", directory.resolve("rule.json")));
    words.addAll(List.of("--biomarkers", directory.resolve("x.tsv")));
    words.addAll(List.of("--out", directory.resolve("refused")));
    CommandRun run = CommandRun.of(words.toArray());
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err().replaceAll("\\s+", " ")).contains("No clinical data", "--clinical PATH");
  }
}
