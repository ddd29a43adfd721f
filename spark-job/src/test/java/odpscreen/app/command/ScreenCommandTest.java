package odpscreen.app.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import odpscreen.testing.CommandRun;
import odpscreen.testing.TestSpark;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The command from files to files, on the sample trial and on spoiled copies of it. */
class ScreenCommandTest {
  private static final Path SAMPLES = Path.of("..", "data-samples");
  private static final String BINARY =
      "--treatment arm --treated drug --outcome response --covariates age,stage";
  private static final String SURVIVAL =
      "--treatment arm --treated drug --time pfs_months --event progressed";

  @TempDir Path directory;

  private CommandRun screen(Path biomarkers, Path clinical, String out, String flags) {
    return CommandRun.of(
        Stream.concat(
                Stream.of(
                    "screen",
                    "--biomarkers",
                    biomarkers,
                    "--clinical",
                    clinical,
                    "--out",
                    directory.resolve(out)),
                Stream.of(flags.split(" ")))
            .toArray());
  }

  private CommandRun screenSample(String out, String flags) {
    return screen(SAMPLES.resolve("biomarkers.tsv"), SAMPLES.resolve("clinical.csv"), out, flags);
  }

  private static List<List<String>> cells(Path file, String separator) throws IOException {
    return Files.readAllLines(file).stream()
        .<List<String>>map(line -> new ArrayList<>(List.of(line.split(separator, -1))))
        .collect(Collectors.toList());
  }

  private Path write(String name, List<List<String>> cells, String separator) throws IOException {
    return Files.write(
        directory.resolve(name), cells.stream().map(row -> String.join(separator, row)).toList());
  }

  private Path gzip(Path file) throws IOException {
    Path zipped = directory.resolve(file.getFileName() + ".gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(zipped))) {
      Files.copy(file, out);
    }
    return zipped;
  }

  @ParameterizedTest
  @ValueSource(strings = {BINARY, SURVIVAL})
  void findsPlantedPredictiveBiomarkersAndNoPrognosticOne(String flags) throws IOException {
    CommandRun run = screenSample("out", flags + " --fdr=0.05");
    assertThat(run.code()).as(run.err()).isZero();
    List<List<String>> table = cells(directory.resolve("out/biomarkers.tsv"), "\t");
    assertThat(String.join(" ", table.get(0)))
        .isEqualTo(
            "rank biomarker status selected confirmed q_value beta se se_robust posterior_null posterior_mean posterior_sd prob_positive log_ods q_odp_p q_odp_n z_score p_calibrated q_calibrated z_t q_t z_s q_s mean sd missing z_prognostic priority lead finding effect effect_se effect_unit information z_linear q_candidate q_group");
    Map<String, String> truth =
        cells(SAMPLES.resolve("truth.tsv"), "\t").stream()
            .collect(Collectors.toMap(row -> row.get(0), row -> row.get(1)));
    assertThat(table).hasSize(truth.size());
    List<String> selected =
        table.stream()
            .filter(row -> row.get(3).equals("true"))
            .map(row -> truth.get(row.get(1)))
            .toList();
    assertThat(Collections.frequency(selected, "predictive"))
        .isGreaterThan(Math.max(10, selected.size() - 4));
    assertThat(truth).containsValue("prognostic");
    assertThat(selected).doesNotContain("prognostic");

    JsonNode summary = new ObjectMapper().readTree(directory.resolve("out/summary.json").toFile());
    assertThat(summary.at("/methods/odp-p/discoveries/0.05").asInt()).isEqualTo(selected.size());
    assertThat(summary.at("/options/treated").asText()).isEqualTo("drug");
    assertThat(summary.get("seconds").fieldNames())
        .toIterable()
        .contains("reading", "fitting", "knots", "prior", "writing");
    assertThat(run.out())
        .contains(
            summary.at("/methods/calibrated/discoveries/0.05").asInt() + " findings at 5% FDR",
            table.get(1).get(1));
  }

  @Test
  void theOrderOfPatientsAndTheWayOfSummingChangeNoByte() throws IOException {
    List<List<String>> matrix = cells(SAMPLES.resolve("biomarkers.tsv"), "\t");
    matrix.forEach(row -> Collections.shuffle(row.subList(1, row.size()), new Random(1)));
    List<List<String>> clinical = cells(SAMPLES.resolve("clinical.csv"), ",");
    Collections.shuffle(clinical.subList(1, clinical.size()), new Random(2));
    String flags = SURVIVAL + " --max-iterations 5 --flips 19";
    assertThat(screenSample("plain", flags).code()).isZero();
    TestSpark.context().sc().conf().set("spark.odpscreen.driverMatrixBytes", "0");
    try {
      assertThat(
              screen(
                      gzip(write("x.tsv", matrix, "\t")),
                      write("c.csv", clinical, ","),
                      "shuffled",
                      flags)
                  .code())
          .isZero();
    } finally {
      TestSpark.context().sc().conf().remove("spark.odpscreen.driverMatrixBytes");
    }
    for (String name : List.of("biomarkers.tsv", "prior.tsv", "patients.tsv")) {
      assertThat(directory.resolve("shuffled").resolve(name))
          .hasSameBinaryContentAs(directory.resolve("plain").resolve(name));
    }
  }

  @Test
  void earlierResultsAreRefusedBeforeAnyWorkAndSurviveAFailedRun() throws IOException {
    assertThat(screenSample("out", BINARY + " --no-compare").out()).contains("Nothing was checked");
    String before = Files.readString(directory.resolve("out/biomarkers.tsv"));
    CommandRun refused = screen(Path.of("absent.tsv"), Path.of("absent.csv"), "out", BINARY);
    assertThat(refused.code()).isEqualTo(2);
    assertThat(refused.err()).contains("--overwrite").doesNotContain("absent");
    assertThat(screenSample("out", BINARY + ",nonsense --overwrite").code()).isEqualTo(2);
    assertThat(directory.resolve("out/biomarkers.tsv")).hasContent(before);
  }

  private interface Spoiler extends BiConsumer<List<List<String>>, List<List<String>>> {}

  private static Arguments fault(String flags, Spoiler spoiler, String... words) {
    return Arguments.of(List.of(words), flags, spoiler);
  }

  private static void fill(
      List<List<String>> table, String column, int fromRow, int toRow, String value) {
    int place = table.get(0).indexOf(column);
    table.subList(fromRow, Math.min(toRow, table.size())).forEach(row -> row.set(place, value));
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        fault(BINARY + ",stgae", (x, c) -> {}, "c.csv", "\"stgae\"", "\"stage\""),
        fault(
            BINARY,
            (x, c) -> x.get(0).replaceAll(id -> "other" + id.hashCode()),
            "x.tsv",
            "c.csv",
            "\"other"),
        fault(BINARY, (x, c) -> c.add(c.get(5)), "c.csv", "line 6"),
        fault(BINARY, (x, c) -> x.get(300).remove(7), "x.tsv, line 301"),
        fault(BINARY, (x, c) -> x.get(300).add("1.5"), "x.tsv, line 301"),
        fault(BINARY, (x, c) -> x.get(400).set(9, "high"), "x.tsv, line 401, column", "\"high\""),
        fault(BINARY, (x, c) -> x.get(400).set(9, "Inf"), "x.tsv, line 401, column", "\"Inf\""),
        fault(BINARY, (x, c) -> fill(c, "arm", 1, 999, "drug"), "\"arm\"", "\"drug\""),
        fault(SURVIVAL, (x, c) -> fill(c, "progressed", 1, 999, "0"), "\"progressed\"", "event"),
        fault(
            SURVIVAL,
            (x, c) -> fill(c, "pfs_months", 8, 9, "-2"),
            "c.csv, line 9, column \"pfs_months\"",
            "-2"),
        fault(
            BINARY + " --propensity column:progressed",
            (x, c) -> {},
            "c.csv, line",
            "\"progressed\"",
            "between 0 and 1"),
        fault(
            BINARY,
            (x, c) -> {
              fill(c, "response", 1, 999, "0");
              fill(c, "response", 1, 3, "1");
            },
            "coefficients"),
        fault(
            BINARY,
            (x, c) ->
                x.subList(1, x.size())
                    .forEach(row -> Collections.fill(row.subList(1, row.size()), "5")),
            "No biomarker can be fitted"),
        fault(BINARY + " --fdr 5", (x, c) -> {}, "--fdr 5"),
        fault(BINARY + " --method t", (x, c) -> {}, "odp-p, odp-n, calibrated"),
        fault(BINARY + " --knots 1000000", (x, c) -> {}, "--knots", "2,000"),
        fault(BINARY + " --cross-fit", (x, c) -> {}, "--propensity lasso"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("faults")
  void badInputGetsOneMessageAndLeavesNothing(List<String> words, String flags, Spoiler spoiler)
      throws IOException {
    List<List<String>> matrix = cells(SAMPLES.resolve("biomarkers.tsv"), "\t");
    List<List<String>> clinical = cells(SAMPLES.resolve("clinical.csv"), ",");
    spoiler.accept(matrix, clinical);
    assertRefused(
        screen(write("x.tsv", matrix, "\t"), write("c.csv", clinical, ","), "out", flags), words);
  }

  @Test
  void soDoesAMissingOrCutOffFile() throws IOException {
    Path clinical = SAMPLES.resolve("clinical.csv");
    assertRefused(
        screen(directory.resolve("absent.tsv"), clinical, "out", BINARY), List.of("absent.tsv"));
    Path zipped = gzip(SAMPLES.resolve("biomarkers.tsv"));
    Files.write(zipped, Arrays.copyOf(Files.readAllBytes(zipped), (int) Files.size(zipped) - 2000));
    assertRefused(screen(zipped, clinical, "out", BINARY), List.of("biomarkers.tsv.gz", "cut off"));
  }

  private void assertRefused(CommandRun run, List<String> words) {
    assertThat(run.code()).as(run.err()).isEqualTo(2);
    assertThat(run.err())
        .contains(words)
        .containsOnlyOnce("error:")
        .doesNotContain("\tat ", "Exception");
    assertThat(run.out()).isEmpty();
    assertThat(directory.resolve("out")).doesNotExist();
  }
}
