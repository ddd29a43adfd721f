package odpscreen.app.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import odpscreen.testing.CommandRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SimulationCommandsTest {
  private static final String DESIGN =
      " --patients 150 --biomarkers 600 --null-share 0.98 --effect-size 3 --noise 1 --seed 7";
  private static final String METHOD = " --knots 30 --flips 19 --fdr 0.3";

  @TempDir Path directory;

  private static CommandRun run(String words, Object... more) {
    return CommandRun.of(
        Stream.concat(Arrays.stream(words.split(" ", -1)), Arrays.stream(more)).toArray());
  }

  private static CommandRun succeed(String words, Object... more) {
    CommandRun run = run(words, more);
    assertThat(run.code()).as(run.err()).isZero();
    return run;
  }

  private static List<Map<String, String>> rows(Path file) throws IOException {
    List<String[]> lines =
        Files.readAllLines(file).stream().map(line -> line.split("\t", -1)).toList();
    return lines.stream()
        .skip(1)
        .map(
            cells ->
                IntStream.range(0, cells.length)
                    .boxed()
                    .collect(Collectors.toMap(c -> lines.get(0)[c], c -> cells[c])))
        .toList();
  }

  /** Runs the command that {@code simulate} proposes, and returns its table of biomarkers. */
  private Path simulateAndScreen(String name, String flags) {
    String printed = succeed("simulate" + DESIGN + flags, "--out", directory.resolve(name)).out();
    succeed(
        printed
                .substring(printed.indexOf("screen --biomarkers"))
                .replaceAll(" \\\\\n +", " ")
                .strip()
            + METHOD);
    return directory.resolve(name).resolve("results/biomarkers.tsv");
  }

  @ParameterizedTest
  @ValueSource(strings = {"binary", "continuous", "survival"})
  void aReplicateOfStudyIsWhatScreenFindsInTheFilesOfSimulate(String type) throws IOException {
    List<Map<String, String>> screened = rows(simulateAndScreen("one", " --outcome-type " + type));
    Set<String> predictive =
        rows(directory.resolve("one/truth.tsv")).stream()
            .filter(row -> "true".equals(row.get("predictive")))
            .map(row -> row.get("biomarker"))
            .collect(Collectors.toSet());

    succeed(
        "study --replicates 1 --outcome-type " + type + DESIGN + METHOD,
        "--out",
        directory.resolve("many"));

    List<Map<String, String>> lines = rows(directory.resolve("many/study.tsv"));
    assertThat(lines).hasSize(35).anyMatch(line -> !"0".equals(line.get("true_positives")));
    for (Map<String, String> line : lines) {
      List<String> found =
          selected(screened, line.getOrDefault("method", ""), number(line, "fdr")).stream()
              .map(row -> row.get("biomarker"))
              .toList();
      long right = found.stream().filter(predictive::contains).count();
      assertThat(number(line, "true_positives")).isEqualTo((double) right);
      assertThat(number(line, "false_positives")).isEqualTo((double) (found.size() - right));
    }
  }

  private static List<Map<String, String>> selected(
      List<Map<String, String>> rows, String method, double fdr) {
    return switch (method) {
      case "confirmed" -> selected(selected(rows, "value", fdr), "calibrated", fdr);
      case "bh" -> {
        List<Map<String, String>> sorted =
            rows.stream()
                .filter(row -> !Double.isNaN(number(row, "p_calibrated")))
                .sorted(Comparator.comparingDouble(row -> number(row, "p_calibrated")))
                .toList();
        int count = sorted.size();
        while (count > 0
            && number(sorted.get(count - 1), "p_calibrated") > fdr * count / sorted.size()) {
          count--;
        }
        yield sorted.subList(0, count);
      }
      default ->
          rows.stream().filter(row -> number(row, "q_" + method.replace('-', '_')) <= fdr).toList();
    };
  }

  private static double number(Map<String, String> row, String column) {
    return Double.parseDouble(Objects.requireNonNull(row.get(column)).replace("NA", "NaN"));
  }

  @Test
  void parquetHoldsTheSameStudyAsText() {
    assertThat(simulateAndScreen("parquet", " --format parquet"))
        .hasSameTextualContentAs(simulateAndScreen("text", ""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"logistic", "lasso"})
  void aReplicateEstimatesItsOwnPropensity(String source) throws IOException {
    CommandRun run =
        succeed(
            "study --replicates 2 --patients 60 --biomarkers 120 --no-compare --propensity "
                + source,
            "--out",
            directory);

    assertThat(run.out())
        .containsPattern("Propensity +" + source)
        .contains("2 replicates")
        .doesNotContain("calibrated");
    assertThat(rows(directory.resolve("study.tsv"))).hasSize(4);
    assertThat(directory.resolve("study.html")).content().contains("ODP-P");
  }

  @Test
  void replicatesThatCannotBeAnalysedAreCounted() {
    CommandRun run =
        succeed(
            "study --replicates 8 --patients 12 --biomarkers 20 --no-compare", "--out", directory);

    assertThat(run.out()).containsPattern("[1-7] of 8 replicates could not be analysed");
  }

  @ParameterizedTest
  @CsvSource({
    "simulate --null-share 80, --null-share 80 must be from 0 to 1",
    "simulate --correlation NaN, is not a number",
    "simulate --biomarkers 3, --biomarkers 3",
    "study --replicates 0, --replicates 0",
    "study --propensity column:mine, no column of yours",
    "study --replicates 1 --patients 1000000 --biomarkers 1000000, use simulate and screen"
  })
  void refusesAnImpossibleDesignAndWritesNothing(String words, String message) {
    CommandRun run = run(words, "--out", directory.resolve("out"));

    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err().replaceAll("\\s+", " ")).contains(message);
    assertThat(directory.resolve("out")).doesNotExist();
  }
}
