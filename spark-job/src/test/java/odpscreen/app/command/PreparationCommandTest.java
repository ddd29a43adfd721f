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
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import odpscreen.TreatmentRule;
import odpscreen.base.json.Json;
import odpscreen.io.format.Matrices;
import odpscreen.testing.CommandRun;
import odpscreen.testing.ResultText;
import odpscreen.testing.StudyTables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Each way to prepare the values equals doing it by hand, is proposed where it is needed, and
 * travels with a rule.
 */
class PreparationCommandTest {
  private static final int N = 100;
  private static final int GENES = 24;
  private static final String ANALYSIS = " --treatment arm --outcome y --better higher";

  @TempDir Path folder;
  private final Random random = new Random(1);
  private final double[][] z =
      IntStream.range(0, GENES)
          .mapToObj(gene -> DoubleStream.generate(random::nextGaussian).limit(N).toArray())
          .toArray(double[][]::new);
  private final double[] noise = DoubleStream.generate(random::nextGaussian).limit(N).toArray();
  private Path last;
  private int runs;

  private StudyTables study(BiFunction<Integer, Integer, Object> cell) {
    StudyTables tables =
        new StudyTables(N)
            .column("arm", i -> i % 2)
            .column("y", i -> 3 * (i % 2 - 0.5) * z[0][i] + noise[i]);
    IntStream.range(0, GENES)
        .forEach(gene -> tables.biomarker("G" + gene, i -> cell.apply(gene, i)));
    return tables;
  }

  private String files(StudyTables tables) {
    runs++;
    return " --biomarkers "
        + tables.writeMatrix(folder, "x" + runs + ".tsv")
        + " --clinical "
        + tables.writeClinical(folder, "c" + runs + ".csv");
  }

  private CommandRun attempt(String words) {
    last = folder.resolve("out" + ++runs);
    return CommandRun.of(
        (Object[]) (words + (words.startsWith("inspect") ? "" : " --out " + last)).split(" +"));
  }

  private String run(String words) {
    CommandRun run = attempt(words);
    assertThat(run.code()).as(run.err()).isZero();
    return run.out().replace("\\\n", "").replaceAll("\\s+", " ");
  }

  private String refusal(String words) {
    CommandRun run = attempt(words);
    assertThat(run.code()).as(run.err()).isEqualTo(2);
    return run.err().replaceAll("\\s+", " ");
  }

  private Map<String, Double> column(String file, String key, String column) throws IOException {
    return ResultText.rows(last.resolve(file)).stream()
        .collect(Collectors.toMap(row -> row.get(key), row -> ResultText.number(row, column)));
  }

  private void assertSameEffects(String flagged, String byHand) throws IOException {
    run("screen" + byHand);
    Map<String, Double> expected = column("biomarkers.tsv", "biomarker", "beta");
    run("screen" + flagged);
    assertThat(expected).hasSize(GENES).doesNotContainValue(Double.NaN);
    column("biomarkers.tsv", "biomarker", "beta")
        .forEach(
            (name, beta) -> assertThat(beta).as(name).isCloseTo(expected.get(name), within(1e-6)));
  }

  private JsonNode rule() throws IOException {
    return Json.MAPPER.readTree(last.resolve("rule.json").toFile());
  }

  private double detected(int gene, int patient) {
    return z[gene][patient] < -0.6 ? Double.NaN : 0.01 * Math.exp(z[gene][patient]);
  }

  private double halfMinimum(int gene) {
    return IntStream.range(0, N)
            .mapToDouble(i -> detected(gene, i))
            .filter(Double::isFinite)
            .min()
            .orElseThrow()
        / 2;
  }

  @Test
  void smallConcentrationsWithBlanksBelowDetection() throws IOException {
    String files = files(study(this::detected));
    assertThat(run("inspect" + files))
        .contains("--biomarker-blank half-min --transform log2-exact --out");
    assertThat(run("screen" + files + ANALYSIS + " --transform log2 --max-missing 0.5"))
        .contains("use --transform log2-exact", "pass --biomarker-blank half-min");
    assertSameEffects(
        files + ANALYSIS + " --transform log2-exact --biomarker-blank half-min",
        files(
                study(
                    (gene, i) ->
                        Math.log(
                                Double.isNaN(detected(gene, i))
                                    ? halfMinimum(gene)
                                    : detected(gene, i))
                            / Math.log(2)))
            + ANALYSIS);
  }

  @Test
  void aRuleFillsOneNewPatientsBlanksAsTrainingDid() throws IOException {
    StudyTables tables = study(this::detected);
    run("rule" + files(tables) + ANALYSIS + " --transform log2-exact --biomarker-blank half-min");
    Path trained = last;
    assertThat(rule().get("format_version").asInt()).isEqualTo(2);
    assertThat(rule().at("/biomarkers/0/name").asText()).isEqualTo("G0");
    assertThat(rule().at("/biomarkers/0/fill").asDouble()).isEqualTo(halfMinimum(0));
    int patient =
        IntStream.range(0, N).filter(i -> Double.isNaN(detected(0, i))).findFirst().orElseThrow();
    double expected = column("scores.tsv", "patient", "score").get(StudyTables.id(patient));
    Path onlyDetected =
        Matrices.write(
            folder,
            "long.csv",
            "analyte,patient_id,value\n"
                + IntStream.range(0, GENES)
                    .filter(gene -> !Double.isNaN(detected(gene, patient)))
                    .mapToObj(
                        gene ->
                            "G"
                                + gene
                                + ","
                                + StudyTables.id(patient)
                                + ","
                                + detected(gene, patient)
                                + "\n")
                    .collect(Collectors.joining()));
    for (Path one : List.of(tables.writeMatrix(folder, "one.tsv", patient), onlyDetected)) {
      run("predict --rule " + trained + " --biomarkers " + one);
      assertThat(ResultText.rows(last.resolve("scores.tsv")).get(0).get("advice"))
          .isNotEqualTo("NA");
      assertThat(column("scores.tsv", "patient", "score").get(StudyTables.id(patient)))
          .isCloseTo(expected, within(1e-6));
    }
    String json = Files.readString(trained.resolve("rule.json"));
    TreatmentRule.Scorer scorer =
        TreatmentRule.fromJson(json)
            .scorer(IntStream.range(0, GENES).mapToObj(gene -> "G" + gene).toList(), 0.2);
    assertThat(
            scorer.score(
                IntStream.range(0, GENES).mapToDouble(gene -> detected(gene, patient)).toArray()))
        .isCloseTo(expected, within(1e-6));
    assertThat(scorer.advice(DoubleStream.generate(() -> Double.NaN).limit(GENES).toArray()))
        .isNull();
    assertThat(
            Matrices.refusal(
                () -> TreatmentRule.fromJson(json.replaceFirst("\"fill\" : ", "\"fill\" : 1"))))
        .contains("damaged");
    assertThat(
            run(
                "predict --rule "
                    + trained
                    + " --biomarkers "
                    + study((gene, i) -> i == 1 ? Double.NaN : detected(gene, i))
                        .writeMatrix(folder, "two.tsv", 0, 1)))
        .contains("No advice is given to 1 patient");
  }

  @Test
  void valuesThatHaveNoLogarithmOrHalfAreRefused() {
    String zero =
        "screen"
            + files(study((gene, i) -> gene == 3 && i == 7 ? 0 : Math.exp(z[gene][i])))
            + ANALYSIS
            + " --transform log2-exact";
    assertThat(refusal(zero))
        .contains(
            "x1.tsv, biomarker \"G3\" of sample \"P007\" has 0",
            "--biomarker-missing 0 --biomarker-blank half-min");
    run(zero + " --biomarker-missing 0 --biomarker-blank half-min");
    assertThat(
            refusal(
                "screen"
                    + files(study((gene, i) -> z[gene][i]))
                    + ANALYSIS
                    + " --biomarker-blank half-min"))
        .contains("halving would not lower");
    assertThat(
            run(
                "screen"
                    + files(study((gene, i) -> 25 + Math.log(detected(gene, i))))
                    + ANALYSIS
                    + " --biomarker-blank half-min"))
        .contains("the values look like logs");
  }

  @Test
  void mutationsThatAreOneOrBlank() throws IOException {
    StudyTables tables = study((gene, i) -> z[gene][i] > 0.5 ? 1 : Double.NaN);
    String files = files(tables);
    assertThat(refusal("screen" + files + ANALYSIS)).contains("--biomarker-blank zero");
    assertThat(run("inspect" + files)).contains("--biomarker-blank zero --out");
    assertSameEffects(
        files + ANALYSIS + " --biomarker-blank zero",
        files(study((gene, i) -> z[gene][i] > 0.5 ? 1 : 0)) + ANALYSIS);
    run("rule" + files + ANALYSIS + " --biomarker-blank zero");
    double expected = column("scores.tsv", "patient", "score").get("P004");
    run("predict --rule " + last + " --biomarkers " + tables.writeMatrix(folder, "one.tsv", 4));
    assertThat(column("scores.tsv", "patient", "score").get("P004"))
        .isCloseTo(expected, within(1e-6));
  }

  private boolean covered(int gene, int patient) {
    return patient >= 15 || gene < GENES - 3;
  }

  private Path maf(String name, IntStream patients) {
    return Matrices.write(
        folder,
        name,
        "Hugo_Symbol\tTumor_Sample_Barcode\tVariant_Classification\n"
            + patients
                .boxed()
                .flatMap(
                    i ->
                        IntStream.range(0, GENES)
                            .filter(gene -> z[gene][i] > 0.3 && covered(gene, i))
                            .mapToObj(
                                gene ->
                                    "G"
                                        + gene
                                        + "\t"
                                        + StudyTables.id(i)
                                        + "\tMissense_Mutation\n"))
                .collect(Collectors.joining()));
  }

  @Test
  void aGeneThatAPanelLacksIsMissing() throws IOException {
    StudyTables tables =
        study((gene, i) -> !covered(gene, i) ? Double.NaN : z[gene][i] > 0.3 ? 1 : 0)
            .column("SEQ_ASSAY_ID", i -> i < 15 ? "small" : "large");
    String clinical = " --clinical " + tables.writeClinical(folder, "c.csv");
    String files = " --biomarkers " + maf("x.maf", IntStream.range(0, N)) + clinical;
    String listed =
        "panel,gene\n"
            + IntStream.range(0, GENES)
                .mapToObj(
                    gene ->
                        "large,G" + gene + "\n" + (covered(gene, 0) ? "small,G" + gene + "\n" : ""))
                .collect(Collectors.joining());
    Function<String, String> panels =
        text ->
            " --gene-panels "
                + Matrices.write(folder, "panels" + runs + ".csv", text)
                + " --panel-column SEQ_ASSAY_ID";
    assertThat(run("inspect" + files))
        .contains("--gene-panels PATH --panel-column SEQ_ASSAY_ID --out");
    assertSameEffects(files + ANALYSIS + panels.apply(listed), files(tables) + ANALYSIS);
    assertThat(refusal("screen" + files + ANALYSIS + panels.apply(listed.replace("small", "tiny"))))
        .contains("c.csv, line 2", "\"small\" is none of the gene panels");
    assertThat(run("screen" + files + ANALYSIS + panels.apply(listed.replace("small,G1\n", ""))))
        .contains("their panel is not listed as covering, in 1 row (\"G1\")");

    assertThat(refusal("inspect" + files + panels.apply(listed.replace("small", "tiny"))))
        .contains("none of the gene panels");

    run("rule" + files + ANALYSIS + panels.apply(listed) + " --rule-size 1");
    run("predict --rule " + last + files + " --treatment arm --outcome y --components 2");
    run("rule" + files + ANALYSIS + panels.apply(listed));
    double expected = column("scores.tsv", "patient", "score").get("P004");
    String predict = "predict --rule " + last + " --biomarkers " + maf("one.maf", IntStream.of(4));
    run(predict + clinical);
    assertThat(column("scores.tsv", "patient", "score").get("P004"))
        .isCloseTo(expected, within(1e-6));
    assertThat(run(predict)).contains("every gene counts as sequenced");
  }

  @Test
  void timesWithAFixedEndNeedNoEvent() throws IOException {
    double[] days =
        Arrays.stream(noise).map(draw -> Math.min(90, Math.rint(50 * Math.exp(draw)))).toArray();
    StudyTables tables =
        study((gene, i) -> z[gene][i])
            .column("y", i -> "x")
            .column("days", i -> days[i])
            .column("split_status", i -> i % 3 == 0 ? "test" : "train")
            .column("HER2_status", i -> i % 3 % 2);
    String files = files(tables);
    String survival = " --treatment arm --time days";
    assertThat(run("inspect" + files)).contains("--time days --censored-at 90 --out");
    assertThat(refusal("screen" + files + survival)).contains("pass --censored-at 90");
    assertThat(run("screen" + files + " --treatment arm --outcome days"))
        .contains("--time days --censored-at 90");
    assertThat(refusal("screen" + files + survival + " --censored-at 60"))
        .contains("c1.csv, line ", "lies beyond --censored-at 60");
    assertThat(refusal("screen" + files + survival + " --censored-at 90 --event HER2_status"))
        .contains("takes the place of --event");
    assertThat(run("screen" + files + survival + " --censored-at 365"))
        .contains("Nobody's time reaches");
    run("rule" + files + survival + " --censored-at 90");
    assertThat(rule().get("format_version").asInt()).isEqualTo(2);
    assertThat(run("predict --rule " + last + files + survival)).contains("an event before 90");
    assertSameEffects(
        files + survival + " --censored-at 90",
        files(tables.column("died", i -> days[i] < 90 ? 1 : 0)) + survival + " --event died");
    assertThat(
            run(
                "inspect"
                    + files(
                        tables
                            .column("died", i -> i % 2 == 0 ? "train" : "test")
                            .column("days", i -> i + 1))))
        .contains("--time days --event COLUMN");
  }

  @Test
  void aRuleThatLeansOnALaterMeasurementSaysSoFirst() throws IOException {
    Path wide =
        study((gene, i) -> z[gene][i])
            .biomarker("PFS_CNSR", i -> z[0][i] > 0 ? 1 : 0)
            .writeWide(folder, "wide.csv");
    assertThat(run("rule --biomarkers " + wide + ANALYSIS)).contains("--clinical-columns PFS_CNSR");
    assertThat(ResultText.verdict(last)).startsWith("Don't use this rule yet").contains("PFS_CNSR");
    assertThat(rule().get("format_version").asInt()).isEqualTo(1);
    assertThat(run("predict --rule " + last + " --biomarkers " + wide))
        .contains("Don't use this rule yet");
    assertThat(run("analyse --biomarkers " + wide + ANALYSIS + " --prognostic-score none"))
        .contains("Some biomarkers may have been measured after treatment began");
    assertThat(run("rule --biomarkers " + wide + ANALYSIS + " --clinical-columns PFS_CNSR"))
        .doesNotContain("after treatment");
  }

  @Test
  void aFindingThatIsALaterMeasurementIsDoubtedInTheVerdict() throws IOException {
    run("screen" + files(study((gene, i) -> z[gene][i])) + ANALYSIS);
    assertThat(ResultText.verdict(last)).contains("G0").doesNotContain("after treatment");

    StudyTables later = study((gene, i) -> z[gene][i]).biomarker("IL6_week12", i -> z[0][i]);
    run("screen" + files(later) + ANALYSIS);
    assertThat(ResultText.verdict(last))
        .contains("But IL6_week12 may have been measured after treatment began");

    IntStream.range(1, GENES / 2)
        .forEach(gene -> later.biomarker("G" + gene, i -> z[gene][i] + 3 * (i % 2)));
    run("screen" + files(later) + ANALYSIS);
    assertThat(ResultText.verdict(last)).contains("Also, IL6_week12 may have been measured");
  }
}
