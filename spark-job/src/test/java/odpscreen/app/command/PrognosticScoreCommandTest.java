package odpscreen.app.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import odpscreen.base.json.Json;
import odpscreen.testing.CommandRun;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code --prognostic-score} and {@code --adjust}, from files to files. */
class PrognosticScoreCommandTest {
  private static final int N = 120;

  @TempDir static Path directory;
  private static int runs;
  private Path out;

  /** The outcome follows g0 and g1 in both arms, and g2 in the treated. {@code risk} is g0 + g1. */
  @BeforeAll
  static void write() throws IOException {
    Random random = new Random(1);
    StringBuilder matrix = new StringBuilder("id" + joined(60, k -> ",g" + k) + "\n");
    StringBuilder clinical =
        new StringBuilder("id,arm,y,noise,rare,risk,safety,gappy,flat,grade,stage\n");
    for (int i = 0; i < N; i++) {
      double[] x = DoubleStream.generate(random::nextGaussian).limit(60).toArray();
      double risk = x[0] + x[1];
      double y = 4 * risk + 1.2 * (i % 2) * x[2] + 0.5 * random.nextGaussian();
      matrix.append("P" + (100 + i) + joined(60, k -> "," + x[k]) + "\n");
      clinical.append(
          "P%d,%d,%s,%s,%d,%s,%s,%s,7,%s,%d\n"
              .formatted(
                  100 + i,
                  i % 2,
                  y,
                  random.nextGaussian(),
                  i < 9 ? 1 : 0,
                  risk,
                  -risk,
                  i < 3 ? "NA" : risk,
                  risk > 0 ? "high" : "low",
                  i % 3));
    }
    Files.writeString(directory.resolve("matrix.csv"), matrix);
    Files.writeString(directory.resolve("clinical.csv"), clinical);
    Files.writeString(directory.resolve("sets.gmt"), "SET\t\tg2\tg3\tg4\tg5\tg6\n");
  }

  private static String joined(int count, IntFunction<String> each) {
    return IntStream.range(0, count).mapToObj(each).collect(Collectors.joining());
  }

  private CommandRun run(String command, String flags) {
    out = directory.resolve("out" + runs++);
    return CommandRun.of(
        Stream.concat(
                Stream.of(
                    command,
                    "--biomarkers",
                    directory.resolve("matrix.csv"),
                    "--clinical",
                    directory.resolve("clinical.csv"),
                    "--treatment",
                    "arm",
                    "--out",
                    out),
                Arrays.stream(flags.split(" ", -1))
                    .map(word -> word.equals("SETS") ? directory.resolve("sets.gmt") : word))
            .toArray());
  }

  /** Returns what was printed, on one line. */
  private String screen(String flags) {
    CommandRun run = run("screen", "--method calibrated --no-compare " + flags);
    assertThat(run.code()).as(run.err()).isZero();
    return run.out().replaceAll("\\s+", " ");
  }

  private JsonNode summary() throws IOException {
    return Json.MAPPER.readTree(out.resolve("summary.json").toFile());
  }

  private double cell(String table, String key, String column) throws IOException {
    List<List<String>> lines =
        Files.readAllLines(out.resolve(table)).stream()
            .map(line -> List.of(line.split("\t", -1)))
            .toList();
    List<String> row =
        lines.stream().filter(cells -> cells.subList(0, 2).contains(key)).findFirst().orElseThrow();
    return Double.parseDouble(row.get(lines.get(0).indexOf(column)).replace("NA", "NaN"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"learn", "column:risk"})
  void aScoreUncoversABiomarkerAndItsSetAndLeavesThePrognosticTestAlone(String source)
      throws IOException {
    screen("--outcome y --gene-sets SETS");
    double prognostic = cell("biomarkers.tsv", "g0", "z_prognostic");
    double ofSet = cell("gene-sets.tsv", "SET", "z_score");
    assertThat(cell("biomarkers.tsv", "g2", "q_calibrated")).isGreaterThan(0.2);
    assertThat(summary().get("prognostic_score").isNull()).isTrue();

    String printed = screen("--outcome y --gene-sets SETS --prognostic-score " + source);

    assertThat(cell("biomarkers.tsv", "g2", "q_calibrated")).isLessThan(0.001);
    assertThat(cell("biomarkers.tsv", "g0", "z_prognostic")).isCloseTo(prognostic, within(1e-6));
    assertThat(cell("gene-sets.tsv", "SET", "z_score")).isGreaterThan(Math.max(2, ofSet));
    assertThat(cell("patients.tsv", "P100", "prognostic_score")).isFinite();
    assertThat(summary().at("/prognostic_score/explained").asDouble()).isBetween(0.95, 1.0);
    assertThat(summary().at("/model/main_effects").asBoolean()).isTrue();
    assertThat(printed)
        .containsPattern(
            "explains 9\\d.\\d% of the outcome's variance.*worth about [\\d,]+00 more patients");
    assertThat(Files.readString(out.resolve("report.html")))
        .contains("worth about", "entered every test of interaction as an offset");
  }

  @Test
  void aScoreThatExplainsNothingIsSaidToAndTheRunGoesOn() throws IOException {
    assertThat(screen("--outcome noise --prognostic-score learn"))
        .contains("explains nothing of the outcome");
    assertThat(summary().at("/prognostic_score/patients_worth").asDouble()).isZero();
  }

  @Test
  void aReversedScoreIsNotUsedAndItsCureWorks() throws IOException {
    assertThat(screen("--outcome y --prognostic-score column:safety"))
        .contains("points the other way", "--adjust");
    assertThat(summary().at("/prognostic_score/slope").asDouble()).isZero();

    assertThat(screen("--outcome y --adjust safety")).contains("Adjusted for \"safety\"");
    assertThat(cell("biomarkers.tsv", "g2", "q_calibrated")).isLessThan(0.001);
  }

  @ParameterizedTest
  @CsvSource({"--prognostic-score column:gappy,missing_score", "--adjust gappy,missing_covariate"})
  void aPatientWithoutAValueIsLeftOutAndCounted(String flags, String reason) throws IOException {
    screen("--outcome y " + flags);

    assertThat(summary().at("/patients/analysed").asInt()).isEqualTo(N - 3);
    assertThat(summary().at("/patients/excluded_by_reason/" + reason).asInt()).isEqualTo(3);
  }

  @Test
  void adjustedColumnsAreCodedAsCovariatesAreButStayApartFromThem() throws IOException {
    String printed =
        screen("--outcome y --covariates risk --adjust grade,stage,safety --categorical stage");

    assertThat(printed).contains("\"safety\" was dropped: it is collinear");
    assertThat(summary().at("/model/covariates"))
        .extracting(JsonNode::asText)
        .containsExactly("risk");
    assertThat(summary().at("/model/adjusted"))
        .extracting(JsonNode::asText)
        .containsExactly("grade=low", "stage=1", "stage=2");
  }

  @Test
  void adjustingNarrowsTheGainsInterval() throws IOException {
    run("rule", "--outcome y --better higher");
    double plain = summary().at("/gain/high").asDouble() - summary().at("/gain/low").asDouble();
    run("rule", "--outcome y --better higher --adjust risk");

    assertThat(summary().at("/gain/high").asDouble() - summary().at("/gain/low").asDouble())
        .isBetween(0.0, plain / 3);
  }

  @Test
  void aJointRuleHasNoDefaultSizeAndPredictRepeatsItsScores() throws IOException {
    CommandRun training = run("rule", "--outcome y --better higher --learner joint");
    Path trained = out;
    double score = cell("scores.tsv", "P107", "score");

    assertThat(training.out()).as(training.err()).doesNotContain("usually does better");
    assertThat(summary().at("/options/rule_size").isMissingNode()).isTrue();
    assertThat(run("predict", "--outcome y --rule " + trained).code()).isZero();
    assertThat(cell("scores.tsv", "P107", "score")).isEqualTo(score);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--outcome y --prognostic-score column:rsik | has no such column",
        "--outcome y --prognostic-score risk | Put column: before",
        "--outcome y --prognostic-score column:flat | for every analysed patient",
        "--outcome y --prognostic-score column:grade | line 2, column \"grade\"",
        "--outcome y --prognostic-score column:y | only one part",
        "--outcome y --adjust arm | only one part",
        "--outcome rare --prognostic-score learn | 10 patients with the rarer outcome or more; the study has 9",
        "--outcome y --prognostic-score learn --where rare=1 | 20 patients or more; the study has 9"
      })
  void mistakesExitWithTwo(String flags, String message) {
    CommandRun run = run("screen", flags);

    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err().replaceAll("\\s+", " ")).contains(message);
  }
}
