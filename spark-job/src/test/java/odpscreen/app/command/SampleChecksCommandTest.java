package odpscreen.app.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import odpscreen.io.write.ResultDirectory;
import odpscreen.testing.CommandRun;
import odpscreen.testing.ResultText;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every command that reads a study tells of its bad samples, and the cures work. */
class SampleChecksCommandTest {
  private static final int PATIENTS = 100;

  @TempDir static Path directory;
  private static int runs;

  /**
   * The matrix wraps the numeric ids. Sample 1007 is blank, 1020 is 1010 again, and one row is the
   * outcome.
   */
  @BeforeAll
  static void write() throws IOException {
    Random random = new Random(1);
    double[] y = random.doubles(PATIENTS).toArray();
    Files.writeString(
        directory.resolve("c.csv"),
        "id,arm,response\n"
            + IntStream.range(0, PATIENTS)
                .mapToObj(i -> (1000 + i) + "," + i % 2 + "," + y[i] + "\n")
                .collect(Collectors.joining()));
    List<String> matrix =
        new ArrayList<>(
            List.of(line("gene", i -> "lane " + (1000 + i)), line("week24", i -> 100 * y[i])));
    for (int gene = 0; gene < 40; gene++) {
      double[] x = random.doubles(PATIENTS).toArray();
      matrix.add(line("g" + gene, i -> i == 7 ? "NA" : x[i == 20 ? 10 : i]));
    }
    Files.write(directory.resolve("x.tsv"), matrix);
  }

  private static String line(String name, IntFunction<Object> cell) {
    return name
        + IntStream.range(0, PATIENTS)
            .mapToObj(i -> "\t" + cell.apply(i))
            .collect(Collectors.joining());
  }

  private static Path last() {
    return directory.resolve("out" + runs);
  }

  private static String run(String command, Object... more) {
    runs++;
    Stream<Object> files =
        Stream.of(
            "--biomarkers", directory.resolve("x.tsv"), "--clinical", directory.resolve("c.csv"));
    String analysis =
        command.startsWith("inspect")
            ? ""
            : " --treatment arm --outcome response --better higher --out " + last();
    return CommandRun.succeeding(
            command + analysis, Stream.concat(files, Stream.of(more)).toArray())
        .out()
        .replaceAll("\\s+", " ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"screen", "rule", "inspect"})
  void eachCommandNamesTheSamplesAndTheRow(String command) {
    assertThat(run(command))
        .contains(
            "--exclude-samples 'lane 1007'",
            "\"lane 1010\" and \"lane 1020\"",
            "--exclude-biomarkers week24");
    assertThat(
            run(
                command,
                "--exclude-samples",
                "lane 1007,lane 1020",
                "--exclude-biomarkers",
                "week24"))
        .doesNotContain("may have failed", "one sample,", "seems to be", "FOUND");
  }

  @ParameterizedTest
  @ValueSource(strings = {"screen", "rule"})
  void thePageSaysWhatWasFoundAndNamesNoSample(String command) throws IOException {
    run(command);
    String page = Files.readString(last().resolve("report.html"));
    assertThat(page)
        .contains("3 of the 100 analysed samples stand out", "--exclude-samples [patient].")
        .doesNotContain("lane 10");
    assertThat(ResultText.summary(last()).at("/samples/checks").toString())
        .isEqualTo(
            "{\"failed\":true,\"same-sample\":true,\"other-scale\":false,\"clinical-row\":true,\"control-probes\":false,\"time-units\":null,\"not-baseline\":false,\"one-arm\":false,\"sex\":null,\"filled-in\":false}");
  }

  @Test
  void theTableOfPatientsHasEachSamplesFigures() throws IOException {
    run("screen");
    List<Map<String, String>> patients = ResultText.rows(last().resolve("patients.tsv"));

    assertThat(patients).allMatch(row -> row.get("included").equals("true"));
    assertThat(patients.get(7))
        .containsEntry("sample", "lane 1007")
        .containsEntry("sample_flag", "blank");
    assertThat(ResultText.number(patients.get(7), "sample_missing"))
        .isCloseTo(40.0 / 41, within(1e-9));
    assertThat(patients.get(20))
        .containsEntry("sample_flag", "same-sample")
        .containsEntry("same_as", "lane 1010");
  }

  @Test
  void aRuleCarriesWhatItLeftOutAndIsNotUsedWhileItIsBeingReplaced() throws IOException {
    run("rule");
    assertThat(Files.readString(last().resolve("rule.json"))).contains("\"format_version\" : 1");
    run("rule", "--exclude-biomarkers", "week24");
    Path trained = last();
    assertThat(Files.readString(trained.resolve("rule.json")))
        .contains("\"format_version\" : 2", "exclude_biomarkers");
    Function<Path, CommandRun> predict =
        rule ->
            CommandRun.of(
                "predict",
                "--rule",
                rule,
                "--biomarkers",
                directory.resolve("x.tsv"),
                "--out",
                directory.resolve("advice"),
                "--overwrite");
    assertThat(predict.apply(trained).code()).isZero();

    Files.move(
        trained.resolve("summary.json"),
        Files.createDirectory(trained.resolve(ResultDirectory.BACKUP)).resolve("summary.json"));
    for (Path rule : List.of(trained, trained.resolve("rule.json"))) {
      assertThat(predict.apply(rule).code()).isEqualTo(2);
      assertThat(predict.apply(rule).err()).contains("holds no whole result");
    }
  }
}
