package odpscreen.app.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import odpscreen.base.diagnostic.Diagnostic;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.text.LaterNames;
import odpscreen.data.survey.ValueSurvey;
import odpscreen.data.tile.Tile;
import odpscreen.io.format.InputSpec;
import odpscreen.io.format.Matrices;
import odpscreen.io.format.Opened;
import odpscreen.testing.StudyTables;
import org.apache.commons.lang3.SerializationUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The audit names what is no baseline biomarker of a randomised patient, and nothing else. */
class DesignAuditTest {
  private static final int N = 120;
  private static final Set<DiagnosticCode> OF_THE_AUDIT =
      Set.of(
          DiagnosticCode.NOT_BASELINE,
          DiagnosticCode.CLINICAL_ROW,
          DiagnosticCode.BIOMARKERS_UNBALANCED,
          DiagnosticCode.ONE_ARM_GROUP,
          DiagnosticCode.SEX_MISMATCH,
          DiagnosticCode.FILLED_IN_VALUE,
          DiagnosticCode.BLANKS_MAY_BE_LOW,
          DiagnosticCode.BLANKS_MAY_BE_ZERO,
          DiagnosticCode.SMALL_CONCENTRATIONS,
          DiagnosticCode.SEVERAL_PANELS,
          DiagnosticCode.OUTCOME_HAS_FIXED_END);

  @TempDir Path folder;
  private final Random random = new Random(1);
  private final double[] y = normals(N);
  private final StudyTables study =
      new StudyTables(N).column("arm", i -> i % 2).column("y", i -> y[i]);
  private Question question;

  private double[] normals(int n) {
    return DoubleStream.generate(random::nextGaussian).limit(n).toArray();
  }

  private double noise(double mean, double sd) {
    return Math.rint(1000 * (mean + sd * random.nextGaussian())) / 1000;
  }

  private StudyTables withGenes() {
    IntStream.range(0, 30).forEach(gene -> study.biomarker("g" + gene, i -> noise(8, 1)));
    return study;
  }

  private List<Diagnostic> audit(StudyTables tables, String... flags) {
    return audit(tables.writeMatrix(folder, "x.tsv"), tables, flags);
  }

  /** Each tile is surveyed apart and sent, as by a task. */
  private List<Diagnostic> audit(Path matrix, StudyTables tables, String... flags) {
    List<String> all =
        new ArrayList<>(
            List.of(
                "clinical", tables.writeClinical(folder, "c.csv").toString(), "treatment", "arm"));
    all.addAll(List.of(flags));
    if (!all.contains("time")) {
      all.addAll(List.of("outcome", "y"));
    }
    Opened opened = Opened.of(matrix, all.toArray(String[]::new));
    question =
        new StudyRun.OpenedFiles(opened.sources(), List.of()).ask(InputSpec.of(opened.options()));
    int[] columns = question.cohort().matrixColumns();
    ValueSurvey survey = new ValueSurvey(columns.length, question.auditPlan());
    for (Tile tile : Matrices.collect(opened.matrix(), columns)) {
      ValueSurvey part = new ValueSurvey(columns.length, question.auditPlan());
      part.add(tile);
      survey.merge(SerializationUtils.clone(part));
    }
    survey.warn(question.options(), question.warnings());
    question.audit(survey);
    survey.warnOfUnbalancedArms(question.warnings());
    return question.warnings().all().stream()
        .filter(warning -> OF_THE_AUDIT.contains(warning.code()))
        .toList();
  }

  private static Diagnostic only(List<Diagnostic> found, DiagnosticCode code) {
    assertThat(found).extracting(Diagnostic::code).containsExactly(code);
    return found.get(0);
  }

  @Test
  void aLaterMeasurementIsKnownByWhatItDoesOrByItsName() {
    withGenes()
        .biomarker("follows", i -> noise(y[i], 0.5))
        .biomarker("level", i -> noise(1.5 * (i % 2), 1))
        .biomarker("rash", i -> i % 2 == 1 && i < 70 ? 1 : 0)
        .biomarker("irPFS", i -> noise(5, 1))
        .biomarker("prognostic", i -> noise(y[i], 1.2));
    Diagnostic found = only(audit(study), DiagnosticCode.NOT_BASELINE);
    assertThat(found.subjects()).containsExactlyInAnyOrder("follows", "level", "rash", "irPFS");
    assertThat(found.message()).contains("baseline", "--exclude-biomarkers follows,");
    assertThat(audit(study, "exclude-biomarkers", "follows,level,rash,irPFS")).isEmpty();
    // Without randomisation, a baseline value may well differ between the arms.
    assertThat(audit(study, "propensity", "lasso").get(0).subjects())
        .containsExactly("follows", "irPFS");
  }

  @Test
  void anotherEndpointsFlagIsKnownUnderAnyName() {
    withGenes()
        .column("y", i -> y[i] > 0 ? 1 : 0)
        .biomarker("v17", i -> (y[i] > 0) != (i % 9 == 0) ? 1 : 0)
        .biomarker("mutation", i -> (y[i] > 0) != (i % 4 == 0) ? 1 : 0);
    assertThat(only(audit(study), DiagnosticCode.NOT_BASELINE).subjects()).containsExactly("v17");
  }

  @Test
  void armsThatDifferInMostBiomarkersAreBatchesUnlessTheStrataExplainIt() {
    IntFunction<Integer> site = i -> i < N / 2 ? 1 : 0;
    study
        .column("site", site::apply)
        .column("arm", i -> i % 10 == 0 ? 1 - site.apply(i) : site.apply(i));
    IntStream.range(0, 30)
        .forEach(gene -> study.biomarker("g" + gene, i -> noise(8 + 3 * site.apply(i), 1)));
    only(audit(study), DiagnosticCode.BIOMARKERS_UNBALANCED);
    assertThat(audit(study, "strata", "site")).isEmpty();
  }

  @Test
  void trialTablesNamesAreToldFromThoseOfGenesAndPathways() {
    assertThat(
            "PFS_CNSR PCHG TRTDURD irPFS Tumor_Shrinkage ORR ExtremeResponder best_pct_change time_on_treatment n_cycles PFS.time days_to_death IL6_week12 CRP_post ALT_change ctDNA_C2D1 28_day_mortality"
                .split(" "))
        .allMatch(LaterNames::fits);
    assertThat(
            "OS9 EFS CFB MOS FOS CHGA TTF1 HALLMARK_IL2_RESPONSE IFN_response cell_death cell_cycle_2 Macrophages_M2 prior_relapse Recurrence_score copy_number_change post_menopausal lactate_day1 1007_s_at"
                .split(" "))
        .noneMatch(LaterNames::fits);
  }

  @Test
  void aLevelWithOneArmIsNamedAndItsCureKeepsTheOthers() {
    withGenes()
        .column("arm", i -> i < 30 ? 1 : i % 2)
        .column("part", i -> i < 30 ? "expansion" : i < 80 ? "phase 2" : "phase 3")
        .column("dose", i -> i < 30 ? 20 : i % 2 * 10);
    Diagnostic found = only(audit(study), DiagnosticCode.ONE_ARM_GROUP);
    assertThat(found.message())
        .contains(
            "All 30 patients for whom column \"part\" is \"expansion\"",
            "--where 'part=phase 2' --where 'part=phase 3'.");
    assertThat(audit(study, "where", "part=Phase*")).isEmpty();
    assertThat(question.cohort().patients().size()).isEqualTo(90);
  }

  @Test
  void aBiomarkerThatMarksASingleArmPartIsNotBlamed() {
    withGenes()
        .column("arm", i -> i < 50 ? 1 : i % 2)
        .column("part", i -> i < 50 ? "A" : "B")
        .biomarker("marks", i -> noise(i < 50 ? 5 : 0, 0.3));
    assertThat(audit(study))
        .extracting(Diagnostic::code)
        .containsExactly(DiagnosticCode.ONE_ARM_GROUP, DiagnosticCode.BIOMARKERS_UNBALANCED);
  }

  @Test
  void aStartOfTheIdsWithOneArmGetsPatternsThatMatchNoneOfIt() {
    withGenes()
        .column("id", i -> (i < 30 ? "RCCX-" : "RCC-") + (100 + i))
        .column("arm", i -> i < 30 ? 1 : i % 2);
    assertThat(only(audit(study), DiagnosticCode.ONE_ARM_GROUP).message())
        .contains("starts with \"RCCX\"", "--where 'id=RCC-*'.");
    assertThat(audit(study, "where", "id=RCC-*")).isEmpty();
    assertThat(question.cohort().patients().size()).isEqualTo(90);
  }

  @Test
  void aValueThatNamesALevelWholeIsNoPattern() {
    withGenes().column("allele", i -> i < 40 ? "A*02" : i < 100 ? "A*1102" : "B*07");
    audit(study, "where", "allele=A*02");
    assertThat(question.cohort().patients().size()).isEqualTo(40);
    audit(study, "where", "allele=A*02,B*");
    assertThat(question.cohort().patients().size()).isEqualTo(60);
    assertThat(Matrices.refusal(() -> audit(study, "where", "allele=C*")))
        .contains("no patient has a value like \"C*\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"M F", "male Female", "1 2", "0 1"})
  void aSampleOfTheOtherSexIsNamedAndATumourThatLostYIsNot(String codes) {
    IntPredicate male = i -> i % 3 > 0;
    IntPredicate swapped = i -> i == 3 || i == 10;
    withGenes()
        .column("Sex", i -> codes.split(" ", -1)[male.test(i) != swapped.test(i) ? 0 : 1])
        .biomarker("ENSG00000229807.13", i -> Math.pow(2, noise(male.test(i) ? 3 : 10, 0.6)));
    Stream.of("RPS4Y1", "DDX3Y")
        .forEach(gene -> study.biomarker(gene, i -> noise(male.test(i) && i != 1 ? 10 : 3, 0.6)));
    assertThat(only(audit(study), DiagnosticCode.SEX_MISMATCH).message())
        .contains("XIST and the genes on Y")
        .endsWith("--exclude-samples P003,P010.");
  }

  @Test
  void aManAmongWomenIsNamedAndSoAreIdsThatAreOutOfStep() {
    withGenes()
        .column("sex", i -> "F")
        .biomarker("XIST", i -> noise(i == 7 || i == 8 ? 3 : 10, 0.5))
        .biomarker("KDM5D", i -> noise(i == 7 ? 10 : 3, 0.3));
    assertThat(only(audit(study), DiagnosticCode.SEX_MISMATCH).subjects()).containsExactly("P007");
    study
        .column("sex", i -> random.nextBoolean() ? "F" : "M")
        .biomarker("XIST", i -> noise(i < 60 ? 3 : 10, 0.5))
        .biomarker("KDM5D", i -> noise(i < 60 ? 10 : 3, 0.3));
    assertThat(only(audit(study), DiagnosticCode.SEX_MISMATCH).message()).contains("out of step");
  }

  @ParameterizedTest
  @ValueSource(strings = {"X:diploid", "X:haploid", "Y:haploid"})
  void genotypesShowTheSexToo(String kind) {
    IntPredicate male = i -> i % 3 > 0;
    study.column("sex", i -> male.test(i) != (i == 3 || i == 10) ? "M" : "F");
    StringBuilder vcf =
        new StringBuilder(
            "##fileformat=VCFv4.2\n#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\tFORMAT");
    IntStream.range(0, N).forEach(i -> vcf.append('\t').append(StudyTables.id(i)));
    for (int variant = 1; variant <= 200; variant++) {
      boolean autosomal = variant > 80;
      vcf.append(
          "\nchr%s\t%d\trs%2$d\tA\tG\t.\t.\t.\tGT"
              .formatted(autosomal ? '1' : kind.charAt(0), variant));
      for (int i = 0; i < N; i++) {
        int allele = random.nextInt(2);
        vcf.append('\t')
            .append(
                autosomal
                    ? allele + "/" + random.nextInt(2)
                    : male.test(i)
                        ? allele + (kind.endsWith("diploid") ? "/" + allele : "")
                        : kind.startsWith("Y") ? "." : allele + "/" + random.nextInt(2));
      }
    }
    assertThat(
            only(
                    audit(Matrices.write(folder, "x.vcf", vcf + "\n"), study),
                    DiagnosticCode.SEX_MISMATCH)
                .subjects())
        .containsExactly("P003", "P010");
  }

  @Test
  void aFilledInValueIsNamedUnlessItIsTheLeast() {
    withGenes()
        .biomarker("mean", i -> i % 4 == 0 ? 8.125 : noise(8, 1))
        .biomarker("snp", i -> i % 5 == 0 ? 0.731 : random.nextInt(3))
        .biomarker("floor", i -> Math.max(8, noise(8, 1)))
        .biomarker("dosage", i -> i % 3 == 0 ? random.nextDouble() : 2)
        .biomarker("grade", i -> i % 7 < 5 ? 3 : i % 7 - 4);
    Diagnostic found = only(audit(study), DiagnosticCode.FILLED_IN_VALUE);
    assertThat(found.subjects()).containsExactly("mean", "snp");
    assertThat(found.message()).contains("\"mean\" is 8.125 in 30", "\"snp\" is 0.731 in 24");
  }

  @Test
  void blanksAreJudgedByTheValuesBesideThem() {
    IntStream.range(0, 20)
        .forEach(
            gene ->
                study.biomarker(
                    "g" + gene,
                    i -> {
                      double log = noise(3, 1);
                      return log < 2 ? Double.NaN : Math.exp(log);
                    }));
    assertThat(only(audit(study), DiagnosticCode.BLANKS_MAY_BE_LOW).message())
        .contains("stop short", "pass --biomarker-blank half-min.");
    assertThat(audit(study, "biomarker-blank", "missing")).isEmpty();
    // An assay that was not run for some patients leaves the same ones blank in every row.
    IntStream.range(0, 20)
        .forEach(
            gene ->
                study.biomarker("g" + gene, i -> i < 20 ? Double.NaN : 5 + Math.exp(noise(3, 1))));
    assertThat(audit(study)).isEmpty();
    IntStream.range(0, 20)
        .forEach(gene -> study.biomarker("g" + gene, i -> random.nextInt(4) == 0 ? 1 : Double.NaN));
    assertThat(only(audit(study), DiagnosticCode.BLANKS_MAY_BE_ZERO).message())
        .contains("--biomarker-blank zero");
    assertThat(question.warnings().all())
        .extracting(Diagnostic::code)
        .doesNotContain(DiagnosticCode.FAILED_SAMPLES);
  }

  /**
   * The strongest biomarker explains about 40% of a continuous outcome, or has an odds or hazard
   * ratio of 2.7 or more a deviation.
   */
  @Test
  void cleanTrialsWithStrongBiomarkersAreHardlyEverWarnedOf() {
    List<Diagnostic> warned = new ArrayList<>();
    for (int trial = 0; trial < 200; trial++) {
      warned.addAll(auditCleanTrial(trial).stream().limit(1).toList());
    }

    assertThat(warned).hasSizeLessThanOrEqualTo(4);
  }

  private List<Diagnostic> auditCleanTrial(int trial) {
    int n = List.of(60, 100, 200, 300).get(trial % 4);
    double share = trial % 5 < 3 ? 0.5 : 0.7;
    int[] arm = random.doubles(n).mapToInt(draw -> draw < share ? 1 : 0).toArray();
    int[] male = random.ints(n, 0, 2).toArray();
    double[] prognostic = normals(n);
    double[] predictive = normals(n);
    double[] effect =
        IntStream.range(0, n)
            .mapToDouble(i -> prognostic[i] + (arm[i] - 0.5) * (0.6 + 1.4 * predictive[i]))
            .toArray();
    double[] times =
        Arrays.stream(effect).map(own -> -Math.log(random.nextDouble()) * Math.exp(-own)).toArray();
    double[] ends = random.doubles(n, 1, 4).toArray();
    StudyTables tables =
        new StudyTables(n)
            .column("arm", i -> arm[i])
            .column("arm_name", i -> arm[i] == 1 ? "drug" : "placebo")
            .column("sex", i -> male[i] == 1 ? "M" : "F")
            .column("site", i -> "S" + random.nextInt(12))
            .column("stage", i -> random.nextInt(4))
            .column("age", i -> 40 + random.nextInt(40))
            .column("sample_id", i -> "B" + random.nextInt(6) + "-" + i)
            .column(
                "y",
                i ->
                    trial % 3 == 0
                        ? noise(effect[i], 1)
                        : random.nextDouble() < 1 / (1 + Math.exp(-1.5 * effect[i])) ? 1 : 0)
            .column("t", i -> Math.min(times[i], ends[i]))
            .column("died", i -> times[i] < ends[i] ? 1 : 0)
            .biomarker("prognostic", i -> 8 + prognostic[i])
            .biomarker("predictive", i -> 8 + predictive[i])
            .biomarker("XIST", i -> noise(male[i] == 1 ? 4 : 9, 0.8))
            .biomarker("RPS4Y1", i -> noise(male[i] == 1 ? 10 : 4, 0.8));
    for (int gene = 0; gene < 20; gene++) {
      double rate = 0.02 + 0.3 * random.nextDouble();
      tables
          .biomarker("g" + gene, i -> random.nextInt(20) == 0 ? Double.NaN : noise(8, 1))
          .biomarker("m" + gene, i -> random.nextDouble() < rate ? 1 : 0)
          .biomarker("c" + gene, i -> Math.rint(Math.exp(noise(5 * rate, 1))));
    }
    return trial % 3 == 2 ? audit(tables, "time", "t", "event", "died") : audit(tables);
  }
}
