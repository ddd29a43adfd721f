package odpscreen.app.command;

import static odpscreen.testing.ResultText.number;
import static odpscreen.testing.ResultText.rows;
import static odpscreen.testing.ResultText.summary;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import odpscreen.OdpPlan;
import odpscreen.PlanResult;
import odpscreen.base.json.Json;
import odpscreen.error.InputException;
import odpscreen.testing.CommandRun;
import odpscreen.testing.LockableFiles;
import odpscreen.testing.MutationTrial;
import odpscreen.testing.ResultText;
import odpscreen.testing.TestSpark;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnalyseCommandTest {
  private static final Path SAMPLES = Path.of("../data-samples").toAbsolutePath().normalize();
  private static final String BEST =
      "--method calibrated --main-effects --prognostic-score learn --centre overall ";
  private static final String TOP =
      """
      biomarkers: biomarkers.tsv
      clinical: clinical.csv
      treatment: arm
      treated: drug
      knots: 10
      redraws: 19
      """;
  private static final String TWO_ENDPOINTS =
      TOP
          + """
      endpoints:
        response: {outcome: response}
        size: {outcome: tumour_change}
      """;

  @TempDir static Path example;
  private static CommandRun ofExample;
  @TempDir Path folder;
  private Path out;

  @BeforeAll
  static void runTheExample() {
    ofExample = CommandRun.succeeding("analyse ../conf/plan.yaml --out", example);
  }

  @BeforeEach
  void copyTheTrial() throws IOException {
    out = folder.resolve("out");
    for (String name : List.of("biomarkers.tsv", "clinical.csv", "mutations.tsv")) {
      Files.copy(SAMPLES.resolve(name), folder.resolve(name));
    }
  }

  private CommandRun analyse(String plan, String... flags) throws IOException {
    return CommandRun.of(
        Stream.concat(
                Stream.of(
                    "analyse", Files.writeString(folder.resolve("plan.yaml"), plan), "--out", out),
                Stream.of(flags))
            .toArray());
  }

  private List<String> statuses() throws IOException {
    return summary(out).get("analyses").findValuesAsText("status");
  }

  private static void assertSameTables(Path actual, Path expected) throws IOException {
    try (Stream<Path> files = Files.list(expected)) {
      assertThat(files.filter(file -> file.toString().endsWith(".tsv")))
          .isNotEmpty()
          .allSatisfy(
              file -> assertThat(actual.resolve(file.getFileName())).hasSameTextualContentAs(file));
    }
  }

  @Test
  void eachPartIsTheScreenRuleOrMetaWithItsOptions() throws IOException {
    String second =
        "--treatment arm --treated drug --adjust age,stage --time pfs_months --event progressed --better higher --clinical ../data-samples/second-trial/clinical.csv --biomarkers ../data-samples/second-trial/biomarkers.tsv ";
    Path part = example.resolve("second/all/progression/expression");

    CommandRun.succeeding(
        "screen " + BEST + second + "--candidates gene013,gene100 --out", folder.resolve("screen"));
    CommandRun.succeeding(
        "rule --learner joint --centre overall " + second + "--out", folder.resolve("rule"));
    CommandRun.succeeding(
        "meta --results",
        example.resolve("first/all/progression/expression"),
        "--results",
        folder.resolve("screen"),
        "--out",
        out);

    assertSameTables(part, folder.resolve("screen"));
    assertSameTables(part.resolve("rule"), folder.resolve("rule"));
    assertThat(summary(part.resolve("rule")).get("validation"))
        .isEqualTo(summary(folder.resolve("rule")).get("validation"));
    assertSameTables(example.resolve("meta/all/progression/expression"), out);
    assertThat(ofExample.out()).contains("replicated", "index.html");
  }

  @Test
  void theFindingsOfAnyAnalysisAreListedInAllAndPayForEveryTestOfThePlan() throws IOException {
    Map<String, Map<String, String>> tests = new HashMap<>();
    for (JsonNode analysis : summary(example).get("analyses")) {
      String directory = analysis.get("directory").asText();
      rows(example.resolve(directory).resolve("biomarkers.tsv"))
          .forEach(row -> tests.put(directory + "/" + row.get("biomarker"), row));
    }
    Set<String> wanted = new HashSet<>(Set.of("gene013", "gene100"));
    tests.values().stream()
        .filter(row -> row.get("finding").equalsIgnoreCase("true"))
        .forEach(row -> wanted.add(row.get("biomarker")));
    ToDoubleFunction<Map<String, String>> weighted =
        row -> Math.min(1, number(row, "p_calibrated") / number(row, "priority"));
    double[] sorted =
        tests.values().stream()
            .mapToDouble(weighted)
            .filter(p -> !Double.isNaN(p))
            .sorted()
            .toArray();

    List<Map<String, String>> listed = rows(example.resolve("findings.tsv"));

    assertThat(listed)
        .hasSize(4 * wanted.size())
        .allSatisfy(
            row -> {
              Map<String, String> own =
                  tests.get(
                      Stream.of("cohort", "comparison", "endpoint", "assay", "biomarker")
                          .map(row::get)
                          .collect(Collectors.joining("/")));
              assertThat(wanted).contains(row.get("biomarker"));
              Stream.of(
                      "effect",
                      "effect_se",
                      "z_score",
                      "p_calibrated",
                      "q_calibrated",
                      "q_candidate",
                      "finding")
                  .forEach(column -> assertThat(row.get(column)).isEqualTo(own.get(column)));
              double q =
                  IntStream.range(0, sorted.length)
                      .filter(i -> sorted[i] >= weighted.applyAsDouble(own))
                      .mapToDouble(i -> sorted[i] * sorted.length / (i + 1))
                      .min()
                      .orElseThrow();
              assertThat(number(row, "q_plan")).isCloseTo(Math.min(1, q), withinPercentage(1e-4));
            });
  }

  @Test
  void thePlanThatARunSavesRepeatsItFromAnywhere() throws IOException {
    assertThat(analyse(TWO_ENDPOINTS).code()).isZero();
    Path moved =
        Files.copy(
            out.resolve("plan.yaml"),
            Files.createDirectory(folder.resolve("elsewhere")).resolve("saved.yaml"));

    CommandRun.succeeding("analyze", moved, "--out", folder.resolve("again"));

    assertThat(moved).content().contains("method: calibrated", "centre: overall", "fdr: 0.05");
    assertSameTables(folder.resolve("again"), out);
  }

  @Test
  void flagsAloneAreOneAnalysis() throws IOException {
    String flags =
        "--treatment arm --treated drug --outcome response --knots 10 --biomarkers ../data-samples/biomarkers.tsv --clinical ../data-samples/clinical.csv --out";

    CommandRun.succeeding("analyse " + flags, out);
    CommandRun.succeeding("screen " + BEST + flags, folder.resolve("screen"));

    assertSameTables(out.resolve("all/all/all"), folder.resolve("screen"));
  }

  @Test
  void aMatrixIsReadOnceForAllItsAnalyses() throws IOException {
    Path plan =
        Files.writeString(
            folder.resolve("plan.yaml"),
            TWO_ENDPOINTS
                + "rule: true\nbetter: higher\nrule-size: 5\ncohorts: {early: {where: stage=II}, late: {where: stage=III}}");

    PlanResult result =
        OdpPlan.analyse(
            TestSpark.session(),
            LockableFiles.address(plan),
            Map.of("out", out.toString()),
            List.of(),
            stage -> {
              if (stage.startsWith("1 of")) {
                LockableFiles.lock(folder.resolve("biomarkers.tsv"));
              }
            });

    assertThat(LockableFiles.isLocked(folder.resolve("biomarkers.tsv"))).isTrue();
    assertThat(result.failures()).isEmpty();
    assertThat(statuses()).hasSize(4).containsOnly("done");
  }

  @Test
  void aColumnThatAnyAnalysisUsesIsNoBiomarkerInAnother() throws IOException {
    new MutationTrial(2, 0).screen(folder.resolve("wide"), "--knots 10");

    CommandRun run =
        analyse(
            "biomarkers: wide.csv\ntreatment: arm\ntreated: drug\nendpoints: {size: {outcome: size}, other: {outcome: gene1}}");

    assertThat(run.code()).as(run.err()).isZero();
    assertThat(ResultText.byBiomarker(out.resolve("all/all/other/biomarkers.tsv")))
        .hasSize(59)
        .doesNotContainKey("size");
    assertThat(ResultText.byBiomarker(out.resolve("all/all/size/biomarkers.tsv")))
        .hasSize(59)
        .doesNotContainKey("gene1");
  }

  @Test
  void strataThatLookLikeBatchesAreCentredApartUnlessThePlanSaysOtherwise() throws IOException {
    String plan = TOP + "outcome: response\nstrata: stage\n";
    Map<String, String> stages =
        Files.readAllLines(folder.resolve("clinical.csv")).stream()
            .map(line -> line.split(","))
            .collect(Collectors.toMap(cells -> cells[0], cells -> cells[3]));
    List<String[]> lines =
        Files.readAllLines(folder.resolve("biomarkers.tsv")).stream()
            .map(line -> line.split("\t", -1))
            .toList();
    for (String[] cells : lines.subList(1, lines.size())) {
      Arrays.setAll(
          cells,
          j ->
              "II".equals(stages.get(lines.get(0)[j])) && cells[j].matches("[\\d.]+")
                  ? Double.toString(Double.parseDouble(cells[j]) + 2)
                  : cells[j]);
    }

    assertThat(analyse(plan).out()).doesNotContain("batches");
    assertThat(summary(out.resolve("all/all/all")).at("/options/centre").asText())
        .isEqualTo("overall");
    Files.write(
        folder.resolve("biomarkers.tsv"),
        lines.stream().map(cells -> String.join("\t", cells)).toList());
    assertThat(analyse(plan, "--overwrite").out()).contains("batches");
    assertThat(summary(out.resolve("all/all/all")).at("/options/centre").asText())
        .isEqualTo("strata");
    analyse(plan + "centre: overall", "--overwrite");
    assertThat(summary(out.resolve("all/all/all")).at("/options/centre").asText())
        .isEqualTo("overall");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      '  pfs: {time: pfs_month, event: progressed}'   | line 10 (endpoints.pfs.time)     | "pfs_months"
      'adjust:;  - age;  - stge'                      | line 11 (adjust)                 | "stage"
      'comparisons: {a: {control: placbo}}'           | line 10 (comparisons.a.control)  | placebo
      'assays: {a: {}, b: {biomarkers: absent.tsv}}'  | line 10 (assays.b.biomarkers)    | absent.tsv
      'cohorts: {a: {}, b: {where: stage=II}}'        | plan.yaml                        | count twice
      """)
  void aFaultInAnyAnalysisStopsThePlanBeforeTheFirst(String lines, String place, String advice)
      throws IOException {
    CommandRun run = analyse(TWO_ENDPOINTS + lines.replace(';', '\n'));

    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err().replaceAll("\\s+", " ")).contains(place, advice);
    assertThat(out.resolve("all")).doesNotExist();
    assertThat(out.resolve("a")).doesNotExist();
  }

  @Test
  void afterAFailureTheOthersFinishAndResumeRunsOnlyWhatChanged() throws IOException {
    String plan =
        TOP
            + "outcome: response\nassays:\n  mutations: {biomarkers: mutations.tsv}\n  rna: {fdr: 0.05}\n";
    Path mutations = folder.resolve("mutations.tsv");
    Path kept = out.resolve("all/all/all/rna/summary.json");
    Files.writeString(mutations, "short\t1\n", StandardOpenOption.APPEND);

    CommandRun failed = analyse(plan);
    assertThat(failed.code()).isNotZero();
    assertThat(failed.err()).contains("all/all/all/mutations", "line 62");
    assertThat(statuses()).containsExactly("failed", "done");
    assertThat(out.resolve("index.html")).content().contains("line 62");
    String first = Files.readString(kept);
    assertThat(analyse(plan).err()).contains("--resume");

    Files.copy(SAMPLES.resolve("mutations.tsv"), mutations, StandardCopyOption.REPLACE_EXISTING);
    assertThat(analyse(plan, "--resume").code()).isZero();
    assertThat(statuses()).containsExactly("done", "kept");
    assertThat(kept).hasContent(first);
    String resumed = Files.readString(out.resolve("findings.tsv"));

    analyse(plan.replace("0.05", "0.1"), "--resume");
    assertThat(statuses()).containsExactly("kept", "done");
    Files.setLastModifiedTime(mutations, FileTime.fromMillis(0));
    analyse(plan.replace("0.05", "0.1"), "--resume");
    assertThat(statuses()).containsExactly("done", "kept");
    analyse(plan, "--overwrite");
    assertThat(statuses()).containsOnly("done");
    assertThat(out.resolve("findings.tsv")).hasContent(resumed);
  }

  @Test
  void overwriteRemovesAnEarlierPlansPartsAndNothingOfTheUsers() throws IOException {
    analyse(TWO_ENDPOINTS);
    Path notes = Files.writeString(out.resolve("all/all/size/notes.txt"), "mine");
    String shorter = TWO_ENDPOINTS.replaceFirst("  size.*\n", "");

    assertThat(analyse(shorter, "--resume").out().replaceAll("\\s+", " "))
        .contains("are from an earlier run");
    assertThat(analyse(shorter, "--overwrite").code()).isZero();

    assertThat(notes.getParent().toFile().list()).containsExactly("notes.txt");
    assertThat(
            CommandRun.of("analyse", folder.resolve("plan.yaml"), "--out", folder, "--overwrite")
                .code())
        .isEqualTo(2);
    assertThat(folder.resolve("plan.yaml")).hasContent(shorter);
  }

  @Test
  void thePlanThatInspectProposesRuns() throws IOException {
    CommandRun inspected =
        CommandRun.succeeding(
            "inspect --json --biomarkers",
            folder.resolve("biomarkers.tsv"),
            "--clinical",
            folder.resolve("clinical.csv"));

    CommandRun run =
        analyse(Json.MAPPER.readTree(inspected.out()).get("plan").asText(), "--knots", "10");

    assertThat(run.code()).as(run.err()).isZero();
    assertThat(ResultText.verdict(out.resolve("all/all/progressed")))
        .contains("findings at 5% FDR");
  }

  @Test
  void aProgramGivesThePlanAsAMapWithDataFrames() throws IOException {
    analyse(TWO_ENDPOINTS);
    Dataset<Row> clinical =
        TestSpark.session()
            .read()
            .option("header", true)
            .csv(folder.resolve("clinical.csv").toString());
    Map<String, Object> plan =
        Map.of(
            "biomarkers",
            folder.resolve("biomarkers.tsv"),
            "clinical",
            clinical,
            "treatment",
            "arm",
            "treated",
            "drug",
            "knots",
            10,
            "redraws",
            19,
            "endpoints",
            new TreeMap<>(
                Map.of(
                    "response",
                    Map.of("outcome", "response"),
                    "size",
                    Map.of("outcome", "tumour_change"))));

    PlanResult result =
        OdpPlan.analyse(
                TestSpark.session(),
                plan,
                Map.of("out", folder.resolve("api").toString(), "resume", true))
            .requireComplete();

    assertSameTables(folder.resolve("api"), out);
    assertThat(result.findings().count())
        .isPositive()
        .isEqualTo(rows(out.resolve("findings.tsv")).size());
    assertThatThrownBy(
            () ->
                OdpPlan.analyse(
                    TestSpark.session(),
                    Map.of("cohorts", Map.of("a", Map.of(), "b", Map.of())),
                    Map.of("out", out.toString())))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("LinkedHashMap");
  }
}
