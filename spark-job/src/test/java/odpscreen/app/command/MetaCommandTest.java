package odpscreen.app.command;

import static odpscreen.testing.ResultText.byBiomarker;
import static odpscreen.testing.ResultText.number;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import odpscreen.testing.CommandRun;
import odpscreen.testing.ResultText;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MetaCommandTest {
  private static final String RESPONSE = "--treated drug --outcome response";

  @TempDir static Path shared;
  private static Path first;
  private static Path second;
  private static Map<String, Map<String, String>> combined;
  @TempDir Path folder;

  @BeforeAll
  static void screenBothTrials() throws IOException {
    first = screen("../data-samples", RESPONSE, shared.resolve("first"));
    second = screen("../data-samples/second-trial", RESPONSE, shared.resolve("second"));
    CommandRun.succeeding(
        "meta --results", first, "--results", second, "--out", shared.resolve("meta"));
    combined = byBiomarker(shared.resolve("meta/meta.tsv"));
  }

  private static Path screen(String trial, String flags, Path out) {
    CommandRun.succeeding(
        "screen --knots 10 --redraws 19 --main-effects --treatment arm --biomarkers %s/biomarkers.tsv --clinical %s/clinical.csv %s --out"
            .formatted(trial, trial, flags),
        out);
    return out;
  }

  private Path secondWith(String flags) {
    return screen("../data-samples/second-trial", flags, folder.resolve("other"));
  }

  private CommandRun meta(Path other) {
    return CommandRun.of(
        "meta", "--results", first, "--results", other, "--out", folder.resolve("meta"));
  }

  private void assertRefused(Path other, String why) {
    CommandRun run = meta(other);
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err().replaceAll("\\s+", " ")).contains(why);
    assertThat(folder.resolve("meta/meta.tsv")).doesNotExist();
  }

  private void assertCombinesAsBefore(Path other) throws IOException {
    CommandRun run = meta(other);
    assertThat(run.code()).as(run.err()).isZero();
    byBiomarker(folder.resolve("meta/meta.tsv"))
        .forEach(
            (name, row) ->
                Stream.of("z_linear", "effect", "effect_se", "i2")
                    .forEach(
                        column ->
                            assertThat(number(row, column))
                                .as("%s of %s", column, name)
                                .isCloseTo(number(combined.get(name), column), within(1e-4))));
  }

  private Path copyOfSecond(String... files) throws IOException {
    Path copy = Files.createDirectory(folder.resolve("copy"));
    for (String name : files) {
      Files.copy(second.resolve(name), copy.resolve(name));
    }
    return copy;
  }

  @Test
  void itWeighsTheCohortsOwnColumnsAndReplicatesOnlyWhatWasPlanted() throws IOException {
    Map<String, String> one = byBiomarker(first.resolve("biomarkers.tsv")).get("gene013");
    Map<String, String> two = byBiomarker(second.resolve("biomarkers.tsv")).get("gene013");
    ToDoubleFunction<ToDoubleFunction<Map<String, String>>> sum =
        term -> term.applyAsDouble(one) + term.applyAsDouble(two);
    Set<String> planted =
        ResultText.rows(Path.of("../data-samples/truth.tsv")).stream()
            .filter(row -> row.get("role").equals("predictive"))
            .map(row -> row.get("biomarker"))
            .collect(Collectors.toSet());

    assertThat(number(combined.get("gene013"), "z_linear"))
        .isCloseTo(
            sum.applyAsDouble(
                    row -> Math.sqrt(number(row, "information")) * number(row, "z_linear"))
                / Math.sqrt(sum.applyAsDouble(row -> number(row, "information"))),
            within(1e-6));
    assertThat(number(combined.get("gene013"), "effect"))
        .isCloseTo(
            sum.applyAsDouble(row -> number(row, "effect") / Math.pow(number(row, "effect_se"), 2))
                / sum.applyAsDouble(row -> Math.pow(number(row, "effect_se"), -2)),
            within(1e-6));
    assertThat(
            combined.values().stream()
                .filter(row -> number(row, "q_replication") <= 0.05)
                .map(row -> row.get("biomarker")))
        .hasSizeGreaterThan(10)
        .isSubsetOf(planted);
  }

  @Test
  void withNoFindingItSaysThatTwoEqualCohortsCouldHaveFoundAnEffectSmallerByRootTwo()
      throws IOException {
    Path alone = screen("../data-samples", "--treated drug --outcome age", folder.resolve("alone"));

    CommandRun run =
        CommandRun.succeeding(
            "meta --results",
            alone,
            "--results",
            secondWith("--treated drug --outcome age"),
            "--out",
            folder.resolve("meta"));

    assertThat(run.out().replaceAll("\\s+", " "))
        .containsSubsequence("No finding", "80% power", "Next, you could");
    assertThat(
            ResultText.summary(folder.resolve("meta")).at("/verdict/detectable_effect").asDouble()
                / ResultText.summary(alone).at("/verdict/detectable_effect").asDouble())
        .isCloseTo(Math.sqrt(0.5), within(0.06));
  }

  @Test
  void aSiteNeedShareNoPatient() throws IOException {
    assertCombinesAsBefore(copyOfSecond("summary.json", "biomarkers.tsv"));
  }

  @ParameterizedTest
  @ValueSource(strings = {RESPONSE + " --format parquet", "--treated placebo --outcome response"})
  void parquetOrTheOtherArmAsTreatedGivesTheSame(String flags) throws IOException {
    assertCombinesAsBefore(secondWith(flags));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --time pfs_months --event progressed | the first has a binary outcome
      --outcome progressed                 | nothing says whether these run in the same direction
      --outcome response --positive 0      | nothing says whether these run in the same direction
      --outcome response --no-compare      | has no z_score to combine
      """)
  void anotherOutcomeOrDirectionIsRefused(String flags, String why) {
    assertRefused(secondWith("--treated drug " + flags), why);
  }

  @Test
  void withBetterInBothAnOutcomeThatIsCodedTheOtherWayIsTurned() throws IOException {
    Path good = screen("../data-samples", RESPONSE + " --better higher", folder.resolve("good"));

    CommandRun.succeeding(
        "meta --results",
        good,
        "--results",
        secondWith(RESPONSE + " --positive 0    --better lower"),
        "--out",
        folder.resolve("meta"));

    assertThat(number(byBiomarker(folder.resolve("meta/meta.tsv")).get("gene013"), "effect"))
        .isCloseTo(number(combined.get("gene013"), "effect"), within(1e-4));
  }

  @Test
  void aResultFromBeforeInformationIsRefused() throws IOException {
    Path old = copyOfSecond("summary.json");
    List<String> lines = Files.readAllLines(second.resolve("biomarkers.tsv"));
    int released = List.of(lines.get(0).split("\t")).indexOf("finding");
    Files.write(
        old.resolve("biomarkers.tsv"),
        lines.stream()
            .map(line -> String.join("\t", Arrays.copyOf(line.split("\t"), released)))
            .toList());

    assertRefused(old, "before results had the column information");
  }

  @Test
  void aTableThatWasCutShortIsRefused() throws IOException {
    Path cut = copyOfSecond("summary.json");
    Files.write(
        cut.resolve("biomarkers.tsv"),
        Files.readAllLines(second.resolve("biomarkers.tsv")).subList(0, 101));

    assertRefused(cut, "it has 100 rows, where summary.json counts 500");
  }

  @Test
  void noPatientCountsTwice() {
    assertRefused(first, "two or more different cohorts");
    assertRefused(
        screen("../data-samples", RESPONSE + " --where stage=II", folder.resolve("part")),
        "would count twice");
  }
}
