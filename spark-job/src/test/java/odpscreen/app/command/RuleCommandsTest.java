package odpscreen.app.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import odpscreen.OdpRule;
import odpscreen.RuleResult;
import odpscreen.TreatmentRule;
import odpscreen.base.choice.OutcomeType;
import odpscreen.base.json.Json;
import odpscreen.data.patient.Patients;
import odpscreen.testing.CommandRun;
import odpscreen.testing.TestSpark;
import odpscreen.testing.Trial;
import org.apache.spark.sql.RowFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands {@code rule} and {@code predict}, from files to files. */
class RuleCommandsTest {
  private static final int N = 200;
  private static final int P = 12;

  @TempDir static Path directory;
  private static Trial trial;
  private static Path trained;
  private static CommandRun training;
  private static int runs;
  private Path out;

  @BeforeAll
  static void train() throws IOException {
    trial = Trial.simulated(OutcomeType.BINARY, N, P, 1);
    trained = directory.resolve("trained");
    training =
        CommandRun.of(
            "rule",
            "--biomarkers",
            matrix(trial, N),
            "--clinical",
            clinical(trial),
            "--treatment",
            "arm",
            "--treated",
            "drug",
            "--outcome",
            "y",
            "--positive",
            "remission",
            "--covariates",
            "age",
            "--propensity",
            "logistic",
            "--better",
            "higher",
            "--out",
            trained);
    assertThat(training.code()).as(training.err()).isZero();
  }

  @Test
  void ruleWritesItsFilesAndOnlyTheScoresNameAPatient() throws IOException {
    JsonNode summary = summary(trained);
    assertThat(summary.at("/validation/patients").asInt()).isEqualTo(140);
    assertThat(summary.at("/validation/validated").asBoolean()).isTrue();
    assertThat(summary.at("/verdict/kind").asText()).isEqualTo("beats-better-arm");
    assertThat(summary.at("/validation/thirds/0/estimate").asDouble()).isBetween(0.01, 1.0);
    assertThat(summary.at("/validation/thirds/2/low").asDouble()).isGreaterThan(1);
    assertThat(training.out().replace('\n', ' '))
        .contains(
            "Yes. Choosing by the rule raises the share of patients with y = remission by",
            "--learner joint usually does better",
            "b0");
    assertThat(summary.at("/options/rule_size").asInt()).isEqualTo(50);
    assertThat(summary.at("/gain/unit").asText()).isEqualTo("proportion");
    assertThat(summary.at("/gain/low").asDouble())
        .isPositive()
        .isEqualTo(
            Math.min(
                summary.at("/gain/over_treated/low").asDouble(),
                summary.at("/gain/over_control/low").asDouble()));
    assertThat(Files.readAllLines(trained.resolve("scores.tsv")).get(0))
        .isEqualTo("patient\tblock\tvalidation_score\tscore\tadvice");
    assertThat(column(trained, 2).stream().filter("NA"::equals)).hasSize(60);
    for (String file : List.of("rule.json", "report.html")) {
      assertThat(Files.readString(trained.resolve(file))).doesNotContainPattern("PT\\d{3}");
    }
  }

  @Test
  void predictRepeatsTheTrainingsScoresAndKnowsItsPatients() throws IOException {
    CommandRun run =
        predict(
            "--biomarkers",
            matrix(trial, N),
            "--clinical",
            clinical(trial),
            "--treatment",
            "arm",
            "--outcome",
            "y");

    assertThat(run.out()).as(run.err()).contains("This is no validation");
    assertThat(column(out, 1)).isEqualTo(column(trained, 3));
    assertThat(column(out, 2)).isEqualTo(column(trained, 4)).containsOnly("drug", "placebo");
  }

  @Test
  void onePatientIsScoredWhicheverWayRoundTheirFileIs() throws IOException {
    String row =
        "id"
            + joined(P, k -> ",b" + k)
            + "\nPT000"
            + joined(P, k -> "," + trial.biomarkers()[k][0])
            + "\n";
    for (Path file : List.of(matrix(trial, 1), write(row))) {
      CommandRun run = predict("--biomarkers", file);

      assertThat(run.code()).as(run.err()).isZero();
      assertThat(Files.readAllLines(out.resolve("scores.tsv")))
          .containsExactly(
              "patient\tscore\tadvice",
              "PT000\t" + column(trained, 3).get(0) + "\t" + column(trained, 4).get(0));
      assertThat(summary(out).get("validation").isNull()).isTrue();
    }
  }

  @Test
  void freshOutcomesValidateTheRuleWithTheTrainingsLevels() throws IOException {
    Trial fresh = Trial.simulated(OutcomeType.BINARY, N, P, 2);
    Path matrix = matrix(fresh, N);
    Path clinical =
        write(Files.readString(clinical(fresh)).replaceFirst("(PT007,\\w+,)\\w+", "$1"));
    CommandRun run =
        predict(
            "--biomarkers", matrix, "--clinical", clinical, "--treatment", "arm", "--outcome", "y");

    assertThat(run.code()).as(run.err()).isZero();
    assertThat(summary(out).at("/patients/scored").asInt()).isEqualTo(N);
    assertThat(summary(out).at("/validation/patients").asInt()).isEqualTo(N - 1);
    double z = summary(out).at("/validation/z").asDouble();
    assertThat(z).isGreaterThan(4);
    assertThat(summary(out).at("/gain/low").asDouble()).isPositive();

    predict(
        "--biomarkers",
        matrix,
        "--clinical",
        clinical,
        "--treatment",
        "arm",
        "--outcome",
        "y",
        "--positive",
        "failure",
        "--better",
        "lower");
    assertThat(summary(out).at("/validation/z").asDouble()).isCloseTo(z, within(1e-6));
    assertThat(
            predict(
                    "--biomarkers",
                    matrix,
                    "--clinical",
                    clinical,
                    "--treatment",
                    "arm",
                    "--outcome",
                    "y",
                    "--positive",
                    "failure")
                .err())
        .contains("--better higher");
    assertThat(
            predict(
                    "--biomarkers",
                    matrix,
                    "--clinical",
                    clinical,
                    "--treatment",
                    "arm",
                    "--outcome",
                    "y",
                    "--treated",
                    "placebo")
                .err())
        .contains("wrong way round");
  }

  @Test
  void whereNothingValidatesNobodyIsAdvised() throws IOException {
    Path noise = matrix(Trial.simulated(OutcomeType.BINARY, N, P, 3), N);
    Path rule = directory.resolve("noise");
    CommandRun run =
        CommandRun.of(
            "rule",
            "--biomarkers",
            noise,
            "--clinical",
            clinical(trial),
            "--treatment",
            "arm",
            "--treated",
            "drug",
            "--outcome",
            "y",
            "--positive",
            "remission",
            "--better",
            "higher",
            "--out",
            rule);

    assertThat(run.out().replace('\n', ' ')).contains("No rule was validated");
    assertThat(column(rule, 4)).containsOnly("NA");
    out = directory.resolve("unadvised");
    CommandRun.of(
        "predict", "--rule", rule.resolve("rule.json"), "--biomarkers", noise, "--out", out);
    assertThat(column(out, 2)).hasSize(N).containsOnly("NA");
  }

  @Test
  void mistakesExitWithTwoAndWriteNothing() throws IOException {
    Path twice = write(Files.readString(matrix(trial, 2)).replace("PT001", "PT000"));
    Map<String, CommandRun> mistakes =
        Map.of(
            "add --restandardise", predict("--biomarkers", matrix(trial, 2), "--transform", "log2"),
            "several samples named \"PT000\"", predict("--biomarkers", twice),
            "is not a rule",
                CommandRun.of(
                    "predict",
                    "--rule",
                    trained.resolve("summary.json"),
                    "--biomarkers",
                    twice,
                    "--out",
                    out),
            "--better higher",
                CommandRun.of(
                    "rule",
                    "--biomarkers",
                    twice,
                    "--treatment",
                    "arm",
                    "--outcome",
                    "y",
                    "--out",
                    out));

    mistakes.forEach(
        (message, run) -> {
          assertThat(run.code()).isEqualTo(2);
          assertThat(run.err()).contains(message);
        });
    assertThat(out).doesNotExist();
  }

  @Test
  void aRuleTravelsAsAnObjectAndAsText() throws IOException {
    TreatmentRule rule = TreatmentRule.fromJson(Files.readString(trained.resolve("rule.json")));
    RuleResult result =
        OdpRule.predict(
            TestSpark.session(), Map.of("rule", rule, "biomarkers", matrix(trial, 3).toString()));
    TreatmentRule.Scorer scorer =
        org.apache.commons.lang3.SerializationUtils.clone(
            rule.scorer(IntStream.range(0, P).mapToObj(k -> "b" + k).toList(), 0.2));
    double[] first = Arrays.stream(trial.biomarkers()).mapToDouble(row -> row[0]).toArray();

    assertThat(result.rule().toJson()).isEqualTo(rule.toJson());
    assertThat(result.validationP()).isEmpty();
    assertThat(result.scores().first())
        .isEqualTo(RowFactory.create("PT000", scorer.score(first), scorer.advice(first)));
  }

  private CommandRun predict(Object... arguments) {
    out = directory.resolve("out" + runs++);
    return CommandRun.of(
        Stream.concat(
                Stream.of("predict", "--rule", trained, "--out", out), Arrays.stream(arguments))
            .toArray());
  }

  private static Path matrix(Trial study, int patients) throws IOException {
    return write(
        "gene"
            + joined(patients, "\tPT%03d"::formatted)
            + joined(P, k -> "\nb" + k + joined(patients, i -> "\t" + study.biomarkers()[k][i]))
            + "\n");
  }

  private static Path clinical(Trial study) throws IOException {
    Patients patients = study.patients();
    return write(
        "id,arm,y,age\n"
            + joined(
                N,
                i ->
                    "PT%03d,%s,%s,%s\n"
                        .formatted(
                            i,
                            patients.treated()[i] ? "drug" : "placebo",
                            patients.outcome().y()[i] == 1 ? "remission" : "failure",
                            patients.covariates()[0][i])));
  }

  private static String joined(int count, IntFunction<String> each) {
    return IntStream.range(0, count).mapToObj(each).collect(Collectors.joining());
  }

  private static Path write(String text) throws IOException {
    return Files.writeString(directory.resolve("input" + runs++ + ".txt"), text);
  }

  private static JsonNode summary(Path result) throws IOException {
    return Json.MAPPER.readTree(result.resolve("summary.json").toFile());
  }

  private static List<String> column(Path result, int place) throws IOException {
    return Files.readAllLines(result.resolve("scores.tsv")).stream()
        .skip(1)
        .map(line -> line.split("\t", -1)[place])
        .toList();
  }
}
