package odpscreen.stats.rule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import odpscreen.app.pipeline.RulePipeline;
import odpscreen.app.pipeline.Scoring;
import odpscreen.app.pipeline.VectorScorer;
import odpscreen.base.choice.Better;
import odpscreen.base.choice.OutcomeType;
import odpscreen.base.choice.Transform;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Options;
import odpscreen.base.option.RuleOptions;
import odpscreen.data.patient.Cohort;
import odpscreen.data.rule.Label;
import odpscreen.data.rule.Prediction;
import odpscreen.data.rule.Rule;
import odpscreen.data.rule.RuleFormat;
import odpscreen.data.rule.Signature;
import odpscreen.data.rule.Term;
import odpscreen.data.rule.Threshold;
import odpscreen.data.rule.Validation;
import odpscreen.data.tile.Preprocessing;
import odpscreen.data.tile.RowMark;
import odpscreen.data.tile.Tile;
import odpscreen.data.tile.TileBuilder;
import odpscreen.engine.InMemory;
import odpscreen.engine.Matrix;
import odpscreen.error.InputException;
import odpscreen.io.open.PanelCoverage;
import odpscreen.report.check.RuleChecks;
import odpscreen.testing.Trial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PredictionTest {
  private static final double NA = Double.NaN;
  private static final List<String> VARIANT =
      List.of("chromosome", "counted_allele", "other_allele");

  private final Warnings warnings = new Warnings();
  private final List<String[]> labels = new ArrayList<>();
  private final List<double[]> values = new ArrayList<>();
  private Options options = Options.DEFAULTS;
  private boolean countsSingle = true;
  private boolean omitsZeros;

  /** The score is (3·(a − 10)/2 − (b − 1)/0.5) / 2. */
  private static Rule twoTerms(Transform transform) {
    return rule(
        transform,
        new Term("a", Map.of(), 1, 1, 3, 10, 2),
        new Term("b", Map.of(), 1, 1, -1, 1, 0.5));
  }

  private static Rule rule(Transform transform, Term... terms) {
    return new Rule(
        new Cohort.Names("arm", "drug", "placebo", "y", "1", ""),
        OutcomeType.BINARY,
        Better.HIGHER,
        100,
        2,
        Options.DEFAULTS,
        new Signature(transform, List.of(terms), 2),
        new Validation(70, 3),
        new Threshold(0.5, true));
  }

  private void row(String label, double... row) {
    labels.add(label.split("/", -1));
    values.add(row);
  }

  private Prediction predict(Rule rule) {
    int n = values.get(0).length;
    TileBuilder builder = new TileBuilder(n);
    List<Tile> tiles = new ArrayList<>();
    for (int k = 0; k < labels.size(); k++) {
      builder.add(labels.get(k), values.get(k));
      if (Arrays.asList(labels.get(k)).contains("X")) {
        builder.mark(RowMark.HAPLOID_CALLS);
      }
      tiles.add(builder.build(k));
    }
    return Scoring.predict(
        rule,
        new Matrix(
            InMemory.ONE_THREAD.distribute(tiles, 2),
            IntStream.range(0, n).toArray(),
            labels.get(0).length > 1 ? VARIANT : List.of(),
            Preprocessing.NONE),
        IntStream.range(0, n).mapToObj(i -> "P" + i).toList(),
        omitsZeros ? "maf" : countsSingle ? "vcf" : "delimited",
        PanelCoverage.FULL,
        options.with(MethodOptions.TRANSFORM, rule.signature().transform()),
        warnings);
  }

  @Test
  void oneScoreByHand() {
    row("other", 7);
    row("b", 0);
    row("a", 12);
    assertThat(predict(twoTerms(Transform.NONE)).scores()).containsExactly(2.5);
    assertThat(warnings.messages()).isEmpty();
  }

  @Test
  void theTrainingsTransformIsApplied() {
    row("a", 4095);
    row("b", 0);
    assertThat(predict(twoTerms(Transform.LOG2)).scores())
        .containsExactly(new double[] {2.5}, within(1e-9));
    assertThatThrownBy(() -> predict(twoTerms(Transform.RANK_NORMAL)))
        .hasMessageContainingAll("rank-normal", "at least 10; there is 1");
  }

  @Test
  void aMissingValueCountsAsTheMeanAndTooManyWithholdTheAdvice() {
    row("a", 12, 12, NA, NA);
    row("b", 0, NA, 0, NA);
    options = options.with(RuleOptions.MAX_MISSING_WEIGHT, 0.25);
    Prediction prediction = predict(twoTerms(Transform.NONE));

    assertThat(prediction.scores()).containsExactly(2.5, 1.5, 1, NA);
    assertThat(prediction.complete()).containsExactly(true, true, false, false);
    assertThat(warnings.messages()).singleElement().asString().contains("\"P2\", \"P3\"");
  }

  @Test
  void anAbsentBiomarkerIsNamedWithItsShareAndStopsPastTheLimit() {
    row("a", 12);
    assertThatThrownBy(() -> predict(twoTerms(Transform.NONE)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("\"b\" (25.0%, not in the input)", "--max-missing-weight 0.25");

    options = options.with(RuleOptions.MAX_MISSING_WEIGHT, 0.25);
    row("b", NA);
    assertThat(predict(twoTerms(Transform.NONE)).scores()).containsExactly(1.5);
    assertThat(warnings.messages())
        .singleElement()
        .asString()
        .contains("\"b\" (25.0%, has no value)");
  }

  @Test
  void noLimitAllowsARuleOfNothing() {
    row("c", 1);
    options = options.with(RuleOptions.MAX_MISSING_WEIGHT, 1.0);
    assertThatThrownBy(() -> predict(twoTerms(Transform.NONE)))
        .hasMessageContaining("100.0% of its weight");
  }

  /**
   * The rule counts G against A; the file's row has the value 2, and the score is half the count.
   */
  @ParameterizedTest
  @CsvSource({
    "rs1, rs1/1/G/A, 1",
    "rs1, rs1/1/g/a, 1",
    "rs1, rs1/1/A/G, 0",
    "rs1, rs1//G/, 1",
    "rs1, rs1//A/, 0",
    "rs1, rs1/1//G, 0",
    "rs1, rs1/1//A, 1",
    "1:5:A:G, 1:5:G:A/1/A/G, 0",
    "rs1, rs1/2/G/A, 1"
  })
  void aVariantIsAlignedByItsCountedAllele(String name, String label, double score) {
    row(label, 2);
    assertThat(predict(variant(name, "G", "A")).scores()).containsExactly(score);
    assertThat(warnings.messages()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "rs1/1/C/T, other alleles",
    "rs1/1/G/T, other alleles",
    "rs1/1/T/A, other alleles",
    "rs1//C/, other alleles",
    "rs1/X/A/G, haploid"
  })
  void aVariantThatCannotBeAlignedIsAbsent(String label, String why) {
    row(label, 2);
    assertThatThrownBy(() -> predict(variant("rs1", "G", "A"))).hasMessageContaining(why);
  }

  /** A haploid call counts 0 or 1 only in a VCF; the file's row has the value 1. */
  @ParameterizedTest
  @CsvSource({
    "true, true, rs1/X/G/A, true",
    "true, true, rs1/X/A/G, false",
    "true, false, rs1/X/G/A, false",
    "false, true, rs1/X/G/A, false",
    "false, false, rs1/X/A/G, true"
  })
  void haploidCallsMustCountAsInTraining(
      boolean singleInTraining, boolean singleNow, String label, boolean aligned) {
    Label trained = Label.of(new String[] {"rs1", "X", "G", "A"}, VARIANT, singleInTraining);
    Rule rule = rule(Transform.NONE, new Term("rs1", trained.annotations(), 1, 1, 1, 0, 1));
    countsSingle = singleNow;
    row(label, 1);
    if (aligned) {
      assertThat(predict(rule).scores()).containsExactly(0.5);
    } else {
      assertThatThrownBy(() -> predict(rule)).hasMessageContaining("--haploid diploid");
    }
  }

  @Test
  void aGeneThatAListOfMutationsOmitsIsZeroAndNotItsMean() {
    row("a", 12);
    omitsZeros = true;
    assertThat(predict(twoTerms(Transform.NONE)).scores()).containsExactly(2.5);
    assertThat(warnings.messages()).singleElement().asString().contains("\"b\"", "not mutated");
  }

  @Test
  void logCpmOfAVectorLeavesSummaryRowsOutOfTheTotal() {
    Rule rule = rule(Transform.LOG_CPM, new Term("a", Map.of(), 1, 1, 2, 0, 1));
    VectorScorer scorer = new VectorScorer(rule, List.of("a", "b", "__no_feature"), 0.2, warnings);
    assertThat(scorer.score(new double[] {7.5, 999_991.5, 5e6})).isCloseTo(3, within(1e-9));
  }

  @Test
  void logCpmOfAPanelIsRefused() {
    Rule panel = twoTerms(Transform.LOG_CPM);
    Rule rule =
        new Rule(
            panel.names(),
            panel.type(),
            panel.better(),
            100,
            20_000,
            panel.reading(),
            panel.signature(),
            panel.validation(),
            null);
    row("a", 12);
    row("b", 0);
    assertThatThrownBy(() -> predict(rule))
        .hasMessageContaining("over 20,000 biomarkers in training and is over 2 here");
  }

  @Test
  void allelesTellApartVariantsOfOneName() {
    row("rs1/1/T/A", 0);
    row("rs1/1/G/A", 2);
    assertThat(predict(variant("rs1", "G", "A")).scores()).containsExactly(1);
  }

  @ParameterizedTest
  @CsvSource({"rs1/1/A/T, strand", "rs1, which allele is counted"})
  void anAlignmentThatRestsOnAnAssumptionSaysSo(String label, String doubt) {
    row(label, 1);
    predict(variant("rs1", "T", "A"));
    assertThat(warnings.messages()).singleElement().asString().contains(doubt);
  }

  private static Rule variant(String name, String counted, String other) {
    return rule(
        Transform.NONE,
        new Term(name, Map.of("counted_allele", counted, "other_allele", other), 1, 1, 1, 0, 1));
  }

  @Test
  void aNameThatTrainingHadOnceIsNotGuessedAmongTwo() {
    row("a", 12);
    row("a", 8);
    row("b", 0);
    assertThatThrownBy(() -> predict(twoTerms(Transform.NONE)))
        .hasMessageContaining("more or fewer rows");
  }

  @ParameterizedTest
  @EnumSource(names = {"NONE", "LOG2", "RANK_NORMAL"})
  void theTrainingMatrixGetsItsOwnScoresThoughNamesRepeat(Transform transform) {
    Trial trial = Trial.simulated(OutcomeType.BINARY, 150, 12, 1);
    TileBuilder builder = new TileBuilder(150);
    for (int k = 11; k >= 0; k--) {
      trial.biomarkers()[k][k] = NA;
      row("g" + k % 8, trial.biomarkers()[k]);
      builder.add(new String[] {"g" + k % 8}, trial.biomarkers()[k]);
    }
    Options options = Studies.HIGHER.with(MethodOptions.TRANSFORM, transform);
    SequentialRule trained =
        RulePipeline.train(
            Trial.analysis(options, new Warnings()),
            trial
                .matrix(options)
                .withTiles(InMemory.ONE_THREAD.distribute(List.of(builder.build(0)), 1)),
            trial.contrast());
    Rule rule =
        RuleFormat.read(RuleFormat.write(Studies.saved(trained, OutcomeType.BINARY), "1"), "text");

    Prediction prediction = predict(rule);

    assertThat(rule.signature().terms().subList(0, 2)).allMatch(term -> term.occurrence() == 2);
    assertThat(prediction.scores()).isEqualTo(trained.sequence().scores());
    assertThat(prediction.trainedOnThem()).isEqualTo(transform != Transform.RANK_NORMAL);
    assertThat(warnings.messages()).anyMatch(warning -> warning.contains("by their order alone"));
    if (transform != Transform.RANK_NORMAL) {
      VectorScorer scorer =
          new VectorScorer(rule, labels.stream().map(label -> label[0]).toList(), 0.2, warnings);
      assertThat(
              IntStream.range(0, 150)
                  .mapToDouble(
                      i -> scorer.score(values.stream().mapToDouble(row -> row[i]).toArray()))
                  .toArray())
          .isEqualTo(trained.sequence().scores());
    }
  }

  @Test
  void anotherPlatformIsNoticedAndRestandardisingUndoesIt() {
    Trial trial = Trial.simulated(OutcomeType.CONTINUOUS, 120, 10, 1);
    SequentialRule trained = Studies.trained(trial, Studies.HIGHER);
    Rule rule = Studies.saved(trained, OutcomeType.CONTINUOUS);
    IntStream.range(0, 10)
        .forEach(
            k -> row("b" + k, Arrays.stream(trial.biomarkers()[k]).map(x -> 3 * x - k).toArray()));

    predict(rule);
    assertThat(warnings.messages())
        .singleElement()
        .asString()
        .contains("lie far", "--restandardise");
    options = options.with(RuleOptions.RESTANDARDISE, true);
    assertThat(predict(rule).scores()).containsExactly(trained.sequence().scores(), within(1e-8));
  }

  @Test
  void freshPatientsRaiseNoAlarmButACodeForMissingDoes() {
    Rule rule =
        Studies.saved(
            Studies.trained(Trial.simulated(OutcomeType.CONTINUOUS, 120, 30, 1), Studies.HIGHER),
            OutcomeType.CONTINUOUS);
    double[][] fresh = Trial.simulated(OutcomeType.CONTINUOUS, 5000, 30, 2).biomarkers();
    IntStream.range(0, 30).forEach(k -> row("b" + k, fresh[k]));

    assertThat(predict(rule).trainedOnThem()).isFalse();
    assertThat(warnings.messages()).isEmpty();
    fresh[2][17] = -99;
    predict(rule);
    assertThat(warnings.messages())
        .singleElement()
        .asString()
        .contains("\"P17\"", "--biomarker-missing");
  }

  @Test
  void restandardisingNeedsACohort() {
    row("a", 12, 13);
    row("b", 0, 1);
    options = options.with(RuleOptions.RESTANDARDISE, true);
    assertThatThrownBy(() -> predict(twoTerms(Transform.NONE)))
        .hasMessageContaining("needs at least 10; there are 2");
  }

  @Test
  void aRuleOfResponseValidatesOnSurvivalWithBenefitOfTheOtherSign() {
    Rule rule =
        Studies.saved(
            Studies.trained(Trial.simulated(OutcomeType.BINARY, 200, 5, 1), Studies.HIGHER),
            OutcomeType.BINARY);
    // Here the signal that raised the response raises the hazard.
    Trial fresh = Trial.simulated(OutcomeType.SURVIVAL, 200, 5, 2);
    IntStream.range(0, 5).forEach(k -> row("b" + k, fresh.biomarkers()[k]));
    Prediction prediction = predict(rule);
    RuleChecks checks = new RuleChecks(Options.DEFAULTS, warnings);
    int[] positions = IntStream.range(0, 200).toArray();

    assertThat(
            Scoring.evaluate(rule, prediction, fresh.contrast(), positions, Better.LOWER, checks)
                .validation()
                .z())
        .isGreaterThan(4);
    assertThat(
            Scoring.evaluate(rule, prediction, fresh.contrast(), positions, Better.HIGHER, checks)
                .validation()
                .z())
        .isLessThan(-4);
  }

  @Test
  void aVersionOrAChromosomesSpellingMayDiffer() {
    Rule rule =
        rule(
            Transform.NONE,
            new Term("ENSG00000000003.12", Map.of(), 1, 1, 3, 10, 2),
            new Term("chr1:500:A:G", Map.of(), 1, 1, -1, 1, 0.5));
    row("ENSG00000000003.13", 12);
    row("ENSG00000000004.12", 99);
    row("1:500:A:G", 0);
    row("11:500:A:G", 2);
    assertThat(predict(rule).scores()).containsExactly(2.5);
    assertThat(warnings.messages())
        .singleElement()
        .asString()
        .contains("2 biomarkers", "\"ENSG00000000003.13\" for \"ENSG00000000003.12\"");

    row("ENSG00000000003.12", 14);
    assertThat(predict(rule).scores()).as("the exact name wins").containsExactly(4);
  }

  @Test
  void aPatientWhoseValuesAreAllZeroIsNotAdvised() {
    row("a", 12, 0);
    row("b", 0, 0);
    assertThat(predict(twoTerms(Transform.NONE)).complete()).containsExactly(true, false);
    assertThat(warnings.messages())
        .anyMatch(
            message -> message.contains("one value, such as 0") && message.contains("\"P1\""));

    VectorScorer scorer =
        new VectorScorer(twoTerms(Transform.NONE), List.of("a", "b"), 0.2, warnings);
    assertThat(scorer.isComplete(new double[] {0, 0})).isFalse();
    assertThat(scorer.isComplete(new double[] {12, 0})).isTrue();
  }

  @Test
  void aPatientWithNoneOfARulesMutationsIsAdvised() {
    Term[] genes =
        IntStream.range(0, 30)
            .mapToObj(k -> new Term("g" + k, Map.of(), 1, 1, 1, 0.1, 0.3))
            .toArray(Term[]::new);
    Arrays.stream(genes).forEach(gene -> row(gene.name(), 0));
    assertThat(predict(rule(Transform.NONE, genes)).complete()).containsExactly(true);
  }
}
