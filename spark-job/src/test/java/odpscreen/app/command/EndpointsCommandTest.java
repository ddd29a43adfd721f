package odpscreen.app.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import odpscreen.base.json.Json;
import odpscreen.base.numeric.Order;
import odpscreen.base.text.Words;
import odpscreen.testing.CommandRun;
import odpscreen.testing.NumberTable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every kind of outcome and the numbers for a paper, against the R of endpoints.R. */
class EndpointsCommandTest {
  private static final List<String> BIOMARKERS = List.of("level", "mutation", "snp", "noise");
  private static final Map<String, double[]> TRIAL =
      NumberTable.read(EndpointsCommandTest.class, "endpoints-trial.tsv");
  private static final Map<String, double[]> R =
      NumberTable.read(EndpointsCommandTest.class, "endpoints-expected.tsv");
  private static final String DESIGN =
      " --strata site --centre overall --covariates age --adjust stage";
  private static final String ENDINGS = "--time months --event status --competing-value 2";
  private static final Map<String, String> OUTCOMES =
      Map.of(
          "binary", "--outcome response",
          "continuous", "--outcome change",
          "survival", ENDINGS,
          "count", "--outcome attacks --outcome-type count --exposure years",
          "ordinal",
              "--outcome word --outcome-type ordinal --levels none,mild,unseen,moderate,severe",
          "risk", ENDINGS + " --measure risk --horizon 12",
          "mean_time", ENDINGS + " --measure mean-time --horizon 12");

  @TempDir static Path directory;
  private static int runs;
  private Path out;
  private String matrix = "matrix.csv";

  @BeforeAll
  static void write() throws IOException {
    Map<String, IntFunction<Object>> clinical = new LinkedHashMap<>();
    TRIAL.forEach((name, values) -> clinical.put(name, i -> Words.exact(values[i])));
    Map<String, IntFunction<Object>> biomarkers =
        new LinkedHashMap<>(Map.of("id", clinical.get("id")));
    BIOMARKERS.forEach(name -> biomarkers.put(name, clinical.remove(name)));
    clinical.put(
        "word",
        i -> List.of("none", "mild", "moderate", "severe").get((int) TRIAL.get("grade")[i]));
    clinical.put("minutes", i -> TRIAL.get("years")[i] * 525_960);
    clinical.put("slip", i -> i == 4 ? -2 : i == 7 ? 0 : (int) TRIAL.get("attacks")[i] + 1);
    clinical.put("gappy", i -> i % 2 == 0 ? "NA" : i);
    clinical.put("seldom", i -> i % 5 == 0 ? 1 : 0);
    clinical.put(
        "ending",
        i ->
            List.of("alive", "relapse", "\"died, other cause\"").get((int) TRIAL.get("status")[i]));
    writeTable("clinical.csv", clinical);
    writeTable("matrix.csv", biomarkers);
    biomarkers.put("shifted", i -> TRIAL.get("level")[i] + 3 * TRIAL.get("site")[i]);
    biomarkers.put("stratifier", i -> TRIAL.get("site")[i] == 2 ? 1 : 0);
    biomarkers.put("tiny", i -> TRIAL.get("level")[i] + TRIAL.get("noise")[i] / 10);
    writeTable("more.csv", biomarkers);
    Files.writeString(
        directory.resolve("genes.csv"),
        "probe,symbol,Effect\nlevel,ESR1,a\nmutation,BRAF,b\nsnp,BRAF /// X,c\nnoise,Y,d\n");
    Files.writeString(
        directory.resolve("candidates.txt"), "\uFEFF# protocol\r\n\"BRAF\"\r\n\r\nnoize\r\n");
  }

  private static void writeTable(String name, Map<String, IntFunction<Object>> columns)
      throws IOException {
    StringBuilder text = new StringBuilder(String.join(",", columns.keySet()) + "\n");
    for (int i = 0; i < TRIAL.get("id").length; i++) {
      int row = i;
      text.append(
          columns.values().stream()
              .map(cell -> cell.apply(row).toString())
              .collect(Collectors.joining(",", "", "\n")));
    }
    Files.writeString(directory.resolve(name), text);
  }

  private CommandRun run(String command, String flags, String... withSpaces) {
    out = directory.resolve("out" + runs++);
    Stream<Object> files =
        Stream.of(
            command,
            "--biomarkers",
            directory.resolve(matrix),
            "--clinical",
            directory.resolve("clinical.csv"),
            "--out",
            out);
    String arm = flags.contains("--treatment") ? "" : " --treatment arm";
    return CommandRun.of(
        Stream.of(files, Stream.of((flags + arm).split(" ")), Stream.of(withSpaces))
            .flatMap(words -> words)
            .toArray());
  }

  private String ran(String command, String flags) {
    CommandRun run = run(command, flags);
    assertThat(run.code()).as(run.err()).isZero();
    return run.out().replaceAll("\\s+", " ");
  }

  /** A table's rows, by their first cell, and for a clinical variable its level. */
  private Map<String, Map<String, String>> table(String name) throws IOException {
    List<String> lines = Files.readAllLines(out.resolve(name + ".tsv"));
    String[] header = lines.get(0).split("\t", -1);
    Map<String, Map<String, String>> rows = new LinkedHashMap<>();
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split("\t", -1);
      rows.put(
          cells[header[0].equals("rank") ? 1 : 0]
              + (header[1].equals("level") ? "=" + cells[1] : ""),
          IntStream.range(0, cells.length)
              .boxed()
              .collect(Collectors.toMap(j -> header[j], j -> cells[j])));
    }
    return rows;
  }

  private static double number(Map<String, String> row, String column) {
    return Double.parseDouble(row.get(column).replace("NA", "NaN"));
  }

  private JsonNode summary() throws IOException {
    return Json.MAPPER.readTree(out.resolve("summary.json").toFile());
  }

  private List<String> codes() throws IOException {
    return summary().get("diagnostics").findValuesAsText("code");
  }

  @ParameterizedTest
  @CsvSource({
    "binary, ratio of odds ratios",
    "continuous, change in mean difference",
    "survival, ratio of hazard ratios",
    "count, ratio of rate ratios",
    "ordinal, ratio of common odds ratios",
    "risk, change in risk difference",
    "mean_time, change in mean-time difference"
  })
  void theEffectAndTheCutoffAreRs(String kind, String measure) throws IOException {
    String printed = ran("screen", OUTCOMES.get(kind) + DESIGN + " --candidates level");

    Map<String, Map<String, String>> table = table("biomarkers");
    for (int k = 0; k < BIOMARKERS.size(); k++) {
      Map<String, String> row = table.get(BIOMARKERS.get(k));
      double se = R.get(kind + ".effect_se")[k];
      assertThat(number(row, "effect")).isCloseTo(R.get(kind + ".effect")[k], within(2e-4 * se));
      assertThat(number(row, "effect_se")).isCloseTo(se, within(3e-4 * se));
      assertThat(row.get("effect_unit")).isEqualTo(k == 1 || k == 2 ? "unit" : "sd");
      if (R.containsKey(kind + ".information")) {
        assertThat(number(row, "information"))
            .isCloseTo(R.get(kind + ".information")[k], withinPercentage(1e-4));
        assertThat(number(row, "z_linear")).isCloseTo(R.get(kind + ".z_linear")[k], within(1e-6));
      }
    }
    Map<String, String> level = table("findings").get("level");
    assertThat(cutoff(level))
        .containsExactly(Arrays.copyOf(R.get(kind + ".cutoff"), 3), within(1e-5));
    double low = number(level, "effect") - 1.959964 * number(level, "effect_se");
    assertThat(number(level, "low"))
        .isCloseTo(measure.startsWith("ratio") ? Math.exp(low) : low, within(1e-6));
    assertThat(level).containsEntry("measure", measure).containsEntry("finding", "true");
    // A high level raises the outcome or the hazard on treatment, and so shortens the time.
    assertThat(level.get("reading"))
        .containsPattern(
            "above it arm = 1 gives "
                + (kind.matches("survival|mean_time") ? "a shorter" : "(more|(a )?higher)"));
    assertThat(printed).contains("level: " + measure);
  }

  private static double[] cutoff(Map<String, String> finding) {
    return Stream.of("cutoff", "cutoff_low", "cutoff_high")
        .mapToDouble(column -> number(finding, column))
        .toArray();
  }

  @Test
  void aCutoffIsInTheInputsUnitsWhateverTheTransform() throws IOException {
    ran("screen", "--outcome response --transform log2" + DESIGN);
    assertThat(cutoff(table("findings").get("level")))
        .containsExactly(Arrays.copyOf(R.get("log2_cutoff"), 3), within(1e-5));
    ran("screen", "--outcome response --transform rank-normal" + DESIGN);
    assertThat(cutoff(table("findings").get("level")))
        .containsExactly(Arrays.copyOf(R.get("binary.cutoff"), 3), within(0.2));
  }

  @Test
  void candidatesAreAFamilyOfTheirOwnByNameOrByGene() throws IOException {
    String printed =
        ran(
            "screen",
            "--outcome response --fdr 0.2 --candidates noise --candidates-file "
                + directory.resolve("candidates.txt")
                + " --annotation "
                + directory.resolve("genes.csv")
                + DESIGN);

    Map<String, Map<String, String>> table = table("biomarkers");
    assertThat(table.get("level").get("q_candidate")).isEqualTo("NA");
    assertThat(number(table.get("mutation"), "q_candidate"))
        .isCloseTo(3 * number(table.get("mutation"), "p_calibrated"), within(1e-8));
    assertThat(table.get("noise"))
        .containsEntry("finding", "false")
        .containsEntry("annotation_Effect", "d");
    assertThat(table("findings").keySet()).containsExactly("level", "mutation", "snp", "noise");
    assertThat(printed)
        .contains(
            "\"noize\" (nearest: \"noise\")",
            "2 findings at 20% FDR: level (ESR1) and mutation (BRAF).");
    assertThat(codes()).contains("candidates-unmatched", "annotations-renamed");

    Map<String, String> mutation = table("findings").get("mutation");
    assertThat(number(mutation, "low_group_estimate"))
        .isCloseTo(R.get("carriers")[0], withinPercentage(0.5));
    assertThat(number(mutation, "high_group_estimate"))
        .isCloseTo(R.get("carriers")[1], withinPercentage(0.5));
    int[] treatedCarriers =
        IntStream.range(0, 240)
            .filter(i -> TRIAL.get("mutation")[i] * TRIAL.get("arm")[i] == 1)
            .toArray();
    assertThat(number(mutation, "high_group_treated")).isEqualTo(treatedCarriers.length);
    assertThat(number(mutation, "high_group_treated_events"))
        .isEqualTo(Arrays.stream(treatedCarriers).mapToDouble(i -> TRIAL.get("response")[i]).sum());
    assertThat(table("findings").get("noise").get("reading")).contains("No cut-off");
  }

  @Test
  void aClinicalVariableIsTestedWhateverPartItPlaysInTheModel() throws IOException {
    ran(
        "screen",
        "--outcome response --clinical-biomarkers smoker,age,stage,site,gappy --categorical site"
            + DESIGN);

    Map<String, Map<String, String>> tests = table("clinical-tests");
    assertThat(tests.keySet())
        .containsExactlyInAnyOrder(
            "smoker=1", "age=NA", "stage=NA", "site=1", "site=2", "site=3", "gappy=NA");
    List<String> names = List.of("smoker=1", "age=NA", "stage=NA", "site=2");
    for (int k = 0; k < names.size(); k++) {
      Map<String, String> row = tests.get(names.get(k));
      double effect = R.get("clinical.effect")[k];
      double se = R.get("clinical.effect_se")[k];
      assertThat(number(row, "effect")).isCloseTo(effect, within(1e-4));
      assertThat(number(row, "effect_se")).isCloseTo(se, within(1e-4));
      assertThat(number(row, "z_score")).isCloseTo(effect / se, within(0.1));
    }
    double[] p =
        tests.values().stream().limit(6).mapToDouble(row -> number(row, "p_calibrated")).toArray();
    assertThat(number(tests.values().iterator().next(), "q_calibrated"))
        .isCloseTo(
            IntStream.range(0, 6).mapToDouble(k -> p[k] * 6 / (k + 1)).min().orElseThrow(),
            within(1e-8));
    assertThat(codes()).contains("variable-untested");
    assertThat(summary().at("/patients/analysed").asInt()).isEqualTo(240);
  }

  @Test
  void centringWithinStrataSaysWhatItTakesAndGroupsHaveTheirOwnQ() throws IOException {
    matrix = "more.csv";
    String printed = ran("screen", "--outcome response --strata site --method calibrated");

    assertThat(printed)
        .contains(
            "leading biomarker \"shifted\"",
            "use --centre overall",
            "\"stratifier\" is constant",
            "--clinical-biomarkers site");
    List<Map<String, String>> grouped =
        table("biomarkers").values().stream()
            .filter(row -> row.get("biomarker").matches("level|shifted|tiny"))
            .toList();
    Map<String, String> lead = table("biomarkers").get(grouped.get(0).get("lead"));
    assertThat(grouped)
        .extracting(row -> row.get("q_group"))
        .containsOnlyOnce(lead.get("q_group"))
        .contains("NA");
    assertThat(number(lead, "q_group"))
        .isCloseTo(
            6 * number(lead, "p_calibrated") / number(lead, "priority"), withinPercentage(1e-4));

    ran("screen", "--outcome response --strata site --centre overall");
    assertThat(codes()).doesNotContain("centring-takes-variance");
  }

  @Test
  void warnsOfCrossingHazardsAsCoxZphDoesAndItsAdviceRuns() throws IOException {
    String printed = ran("screen", ENDINGS + DESIGN);

    assertThat(printed)
        .contains(
            String.format(
                Locale.ROOT, "proportional hazards, p = %.2g)", R.get("size_and_zph")[1]));
    ran(
        "screen",
        ENDINGS
            + printed.replaceFirst(
                ".*Run again with( --measure mean-time --horizon [\\d.]+),.*", "$1"));
    assertThat(codes()).doesNotContain("hazards-not-proportional");
    assertThat(summary().at("/model/outcome_type").asText()).isEqualTo("survival");
  }

  @Test
  void countsAreNotTakenForContinuousInSilenceAndTheExposuresUnitChangesNothing()
      throws IOException {
    assertThat(ran("screen", "--outcome attacks")).contains("use --outcome-type count");
    ran("screen", "--treatment seldom " + OUTCOMES.get("count"));
    assertThat(codes()).contains("unequal-arms-for-counts").doesNotContain("counts-as-continuous");
    ran("screen", "--outcome attacks --outcome-type count --exposure minutes" + DESIGN);
    assertThat(number(table("biomarkers").get("level"), "effect"))
        .isCloseTo(R.get("count.effect")[0], within(1e-4));
    assertThat(codes()).doesNotContain("unequal-arms-for-counts");
  }

  @Test
  void twoOrderedLevelsAreTheBinaryModel() throws IOException {
    ran("screen", "--outcome response --main-effects");
    Map<String, Map<String, String>> binary = table("biomarkers");
    ran("screen", "--outcome response --outcome-type ordinal");
    table("biomarkers")
        .forEach(
            (name, row) ->
                Stream.of("beta", "log_ods", "z_s", "z_score", "effect")
                    .forEach(
                        column ->
                            assertThat(number(row, column))
                                .isCloseTo(number(binary.get(name), column), within(1e-5))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--outcome slip --outcome-type count | line 6, column \"slip\": \"-2\" is a negative count",
        "--outcome years --outcome-type count | line 2, column \"years\": .* is not a whole number",
        "--outcome attacks --outcome-type count --exposure slip | line 6, column \"slip\": \"-2\" is not above 0",
        "--outcome attacks --outcome-type count --exposure smoker | \"0\" is not above 0",
        "--outcome attacks --exposure years | --exposure needs --outcome-type count",
        "--outcome attacks --outcome-type count --time years | --time is for survival",
        "--outcome attacks --outcome-type count --positive 1 | --positive is for a binary outcome",
        "--outcome word --outcome-type ordinal | nothing shows the order",
        "--outcome word | use --outcome-type ordinal with --levels",
        "--outcome word --outcome-type ordinal --levels none,mild,modrate,severe | line \\d+, column \"word\": \"moderate\" is not in --levels.*Did you mean \"modrate\"",
        "--outcome word --outcome-type ordinal --levels none,mild,moderate,Mild,severe | \"mild\" more than once",
        "--outcome change --outcome-type ordinal | at most 20",
        "--outcome word --levels none,mild | --levels needs --outcome-type ordinal",
        "--outcome response --measure risk --horizon 3 | --measure is for a survival outcome",
        "--outcome response --horizon 3 | --horizon is for a survival outcome",
        "--outcome response --competing-value 2 | --competing-value needs a survival outcome",
        "--time months --event status | with --competing-value",
        "--time months --event status --competing-value 3 | no patient.* has the value \"3\"",
        "--time months --event status --competing-value 2 --event-value 2 | both --event-value and --competing-value",
        "--time months --event status --competing-value 2 --measure risk | needs --horizon TIME",
        "--time months --event status --competing-value 2 --horizon 12 | --horizon needs --measure",
        "--time months --event status --competing-value 2 --measure risk --horizon 99 | past the end.*latest possible is \\d+",
        "--time months --event status --competing-value 2 --measure risk --horizon 0.1 | No patient has the event before",
        "--outcome response --candidates level --no-compare | --candidates needs the calibrated check",
        "--outcome response --clinical-biomarkers response | --outcome names it",
        "--outcome response --clinical-biomarkers smokers | Did you mean \"smoker\""
      })
  void aMistakeIsRefusedWithItsCause(String flags, String message) {
    CommandRun run = run("screen", flags);
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err().replaceAll("\\s+", " ")).containsPattern(message);
  }

  /** On treatment, a high level raises each outcome and brings the event sooner. */
  @ParameterizedTest
  @CsvSource({
    "count, --better lower, --outcome attacks, attacks for each unit of years",
    "ordinal, --better lower, --outcome word, mean rank",
    "risk, --seed 1, --time months --event status, proportion",
    "mean_time, --seed 1, --time months --event status, months",
    "risk, --seed 1, --time months --event status --measure hazard, months"
  })
  void aRuleSparesThoseWhomTreatmentHarmsAndPredictAnalysesItsOutcomeAlike(
      String kind, String better, String later, String unit) throws IOException {
    ran("rule", OUTCOMES.get(kind) + " " + better);
    Map<String, Map<String, String>> scores = table("scores");
    int highest = Order.descending(TRIAL.get("level"))[0];
    assertThat(scores.get("" + (1001 + highest)).get("advice")).isEqualTo("0");
    assertThat(summary().at("/gain/over_treated/estimate").asDouble()).isPositive();

    ran("predict", "--rule " + out + " " + later);

    assertThat(summary().at("/gain/unit").asText()).isEqualTo(unit);
    assertThat(summary().at("/gain/over_treated/estimate").asDouble()).isPositive();
    assertThat(summary().at("/validation/z").asDouble()).isGreaterThan(3);
    table("scores")
        .forEach(
            (id, row) -> assertThat(row.get("advice")).isEqualTo(scores.get(id).get("advice")));
  }

  @ParameterizedTest
  @CsvSource({
    "--outcome-type=count, --outcome response --outcome-type count --exposure exposure, 1",
    "--outcome-type=ordinal, --outcome response --outcome-type ordinal, 1",
    "--outcome-type=survival --measure=risk, --measure risk --horizon 20, -1",
    "--outcome-type=survival --measure=mean-time --horizon=15, --measure mean-time --horizon 15, 1"
  })
  void aSimulatedStudyIsScreenedByTheCommandThatItPrints(String design, String flags, int sign)
      throws IOException {
    Path study = directory.resolve("simulated" + runs++);
    String common = design + " --patients=2000 --biomarkers=20 --slopes=-3:3 --out=";
    CommandRun simulated = CommandRun.of((Object[]) ("simulate " + common + study).split(" "));
    String command =
        simulated
            .out()
            .replaceFirst("(?s).*odp-screen screen", "screen")
            .replaceAll("[\\s\\\\]+", " ")
            .strip();
    assertThat(command).contains(flags);

    assertThat(CommandRun.of((Object[]) command.split(" ")).code()).isZero();
    out = study.resolve("results");
    assertThat(sign * number(table("findings").get("X01"), "effect")).isPositive();

    out = study.resolve("study");
    assertThat(
            CommandRun.of((Object[]) ("study --replicates=12 --rule " + common + out).split(" "))
                .code())
        .isZero();
    Map<String, Map<String, String>> rule = table("study-rule");
    assertThat(number(rule.get("gain"), "mean"))
        .isGreaterThan(0.7 * number(rule.get("oracle_gain"), "mean"));
    assertThat(number(rule.get("interval_holds"), "mean")).isGreaterThan(0.5);
  }

  @Test
  void inspectTellsOfEachOutcomeThatNeedsFlags() {
    CommandRun run =
        CommandRun.of("inspect", "--clinical", directory.resolve("clinical.csv"), "--json");
    assertThat(run.out())
        .contains(
            "--outcome attacks --outcome-type count --exposure years",
            "--outcome word --outcome-type ordinal --levels none,mild,moderate,severe",
            "--time months --event status --event-value VALUE --competing-value VALUE",
            "--measure risk");
  }

  @Test
  void predictInheritsACompetingEndingThatHasACommaInItsName() throws IOException {
    String endings = "--time months --event ending";
    assertThat(
            run(
                    "rule",
                    endings + " --event-value relapse --measure risk --horizon 12",
                    "--competing-value",
                    "died, other cause")
                .code())
        .isZero();
    String later = "--rule " + out + " " + endings;
    assertThat(run("predict", later, "--competing-value", "died, other cause").code()).isZero();
    JsonNode named = summary().get("validation");

    assertThat(ran("predict", later)).contains("competing endings (died, other cause)");
    assertThat(summary().get("validation")).isEqualTo(named);
  }
}
