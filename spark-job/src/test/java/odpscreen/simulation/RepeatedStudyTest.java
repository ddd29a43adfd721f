package odpscreen.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import odpscreen.app.pipeline.StudyPipeline;
import odpscreen.base.option.InputOptions;
import odpscreen.data.patient.Patients;
import odpscreen.data.patient.PrognosticColumns;
import odpscreen.data.patient.PropensityColumns;
import odpscreen.data.result.Column;
import odpscreen.data.result.Findings;
import odpscreen.data.result.StudyResult;
import odpscreen.testing.Trial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RepeatedStudyTest {
  private static StudyResult.Line line(StudyResult result, String key, double fdr) {
    return result.rows().stream()
        .filter(row -> row.key().equals(key) && row.fdr() == fdr)
        .findFirst()
        .orElseThrow();
  }

  private static double found(StudyResult.Line line) {
    return line.truePositives().mean() + line.falsePositives().mean();
  }

  private static StudyResult repeat(Trials trials, int replicates) {
    return RepeatedStudy.summarise(
        trials,
        IntStream.rangeClosed(1, replicates)
            .mapToObj(number -> StudyPipeline.screen(trials, number))
            .toList());
  }

  @Test
  void confirmedAndBenjaminiHochbergAreCountedFromTheScreensTable() {
    Trials trials =
        Designs.trials(
            "outcome-type=continuous patients=300 biomarkers=300 noise=1 knots=30 fdr=0.2");
    Trials.Replicate first = trials.make(1);
    Findings findings =
        new Trial(first.patients(), first.given().known(), new double[0][])
            .analyse(first.options(), first.matrix().tiles());
    double[] p =
        IntStream.range(0, 300)
            .mapToDouble(row -> findings.table().value(Column.P_CALIBRATED, row))
            .sorted()
            .toArray();
    int stepUp =
        IntStream.rangeClosed(1, 300).filter(k -> p[k - 1] <= 0.2 * k / 300).max().orElseThrow();
    StudyResult result = repeat(trials, 1);

    assertThat(found(line(result, "bh", 0.2))).isEqualTo(stepUp);
    assertThat(found(line(result, "confirmed", 0.2)))
        .isEqualTo(findings.count(findings::confirmed))
        .isPositive()
        .isLessThan(
            Math.max(found(line(result, "odp-p", 0.2)), found(line(result, "calibrated", 0.2))));
  }

  @Test
  void theSignalTestIsCountedAtEachLevel() {
    Trials trials =
        Designs.trials("patients=100 biomarkers=60 null-share=1 method=calibrated no-compare");
    StudyResult result = repeat(trials, 40);
    long under =
        IntStream.rangeClosed(1, 40)
            .filter(number -> StudyPipeline.screen(trials, number).signalP <= 0.2)
            .count();

    assertThat(line(result, "calibrated", 0.05).signalAtLevel()).isEqualTo(result.signalFound());
    assertThat(line(result, "calibrated", 0.2).signalAtLevel().mean())
        .isCloseTo(under / 40.0, within(1e-12))
        .isGreaterThan(result.signalFound().mean());
  }

  /** A study with strong effects, whose first two patients are a stratum of their own. */
  private static RedrawnTrials redrawn() {
    Trials simulated =
        Designs.trials(
            "outcome-type=continuous patients=200 biomarkers=60 predictive=2 effect-size=8 one-arm method=calibrated no-compare");
    Trials.Replicate real = simulated.make(1);
    Patients patients = real.patients();
    int[] strata = IntStream.range(0, 200).map(i -> i < 2 ? 0 : 1).toArray();
    double[] chances = IntStream.range(0, 200).mapToDouble(i -> i < 100 ? 0.3 : 0.8).toArray();
    assertThat(StudyPipeline.screen(simulated, 1).truePositives[0][0]).isEqualTo(2);
    return new RedrawnTrials(
        real.options().with(InputOptions.BIOMARKERS, "real.tsv"),
        new Patients(patients.treated(), patients.outcome(), patients.covariates(), strata),
        Simulator.COVARIATES,
        PrognosticColumns.NONE,
        PropensityColumns.known(chances),
        chances,
        real.matrix().tiles().collectPartitions(new int[] {0}).get(0),
        0,
        List.of());
  }

  @Test
  void redrawsFollowThePropensitiesAndLeaveOutAStratumWithOneArm() {
    RedrawnTrials trials = redrawn();
    List<Trials.Replicate> studies =
        IntStream.rangeClosed(1, 50).mapToObj(number -> trials.make(number)).toList();
    double[] shares = new double[2];
    for (Trials.Replicate study : studies) {
      Patients patients = study.patients();
      int left = 200 - patients.size();
      assertThat(left == 2 || patients.treated()[0] != patients.treated()[1]).isTrue();
      assertThat(patients.outcome().y())
          .isEqualTo(Arrays.copyOfRange(trials.patients().outcome().y(), left, 200));
      assertThat(study.given().known()).isEqualTo(Arrays.copyOfRange(trials.chances(), left, 200));
      for (int i = left; i < 200; i++) {
        shares[i / 100] += patients.treated()[i - left] ? 1 / 5000.0 : 0;
      }
    }

    assertThat(studies.stream().map(study -> study.patients().size())).contains(198, 200);
    assertThat(shares).containsExactly(new double[] {0.3, 0.8}, within(0.025));
  }

  @Test
  void aRedrawEndsTheRealEffects() {
    StudyResult result = repeat(redrawn(), 40);

    assertThat(result.skipped()).isZero();
    assertThat(line(result, "calibrated", 0.05).anyDiscovery().mean()).isLessThan(0.2);
  }

  @Test
  void aGainIsOverTheBetterSingleArm() {
    double[] benefits = {0.6, -0.3, 0.3};

    assertThat(RuleMeasure.overBetterArm(benefits, i -> i == 1 ? 0 : 1))
        .isCloseTo(0.1, within(1e-12));
    assertThat(RuleMeasure.overBetterArm(benefits, i -> 1)).isZero();
    assertThat(RuleMeasure.overBetterArm(benefits, i -> 0)).isCloseTo(-0.2, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(strings = {"binary", "continuous", "survival"})
  void theGainsIntervalHoldsTheTruthInMostStudies(String outcome) {
    String words =
        "patients=300 biomarkers=20 predictive=2 effect-size=8 rule better=higher learner=joint method=calibrated no-compare outcome-type=";
    Map<String, Double> rule = means(repeat(Designs.trials(words + outcome), 12));

    assertThat(rule.get("validated")).isEqualTo(1);
    assertThat(rule.get("interval_holds")).isGreaterThan(0.8);
    assertThat(rule.get("interval_above")).isLessThan(0.1);
  }

  @Test
  void theJointModelFindsWhatStrongPrognosticEffectsHide() {
    String design =
        "outcome-type=continuous patients=250 biomarkers=100 correlation=0 confounding=0 noise=0.5 slopes=5:10,-8:-3,3:8,-10:-5,5:10 method=calibrated no-compare ";
    StudyResult plain = repeat(Designs.trials(design), 3);
    StudyResult joint =
        repeat(
            Designs.trials(design + "prognostic-score=learn rule better=higher learner=joint"), 3);

    assertThat(line(plain, "calibrated", 0.05).truePositives().mean()).isLessThan(4);
    assertThat(line(joint, "calibrated", 0.05).truePositives().mean()).isEqualTo(5);
    assertThat(means(joint).get("correlation")).isGreaterThan(0.95);
    assertThat(means(joint).get("gain")).isGreaterThan(1.2 * means(joint).get("marginal_gain"));
  }

  private static Map<String, Double> means(StudyResult result) {
    return result.rule().stream()
        .collect(Collectors.toMap(StudyResult.Measure::key, one -> one.estimate().mean()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"binary", "continuous", "survival"})
  void aRuleGainsMostOfWhatAnOracleDoesWhereEffectsAreStrong(String outcome) {
    String words =
        "patients=300 biomarkers=30 predictive=2 effect-size=8 rule better=higher method=calibrated no-compare outcome-type=";
    List<StudyResult.Measure> rule = repeat(Designs.trials(words + outcome), 2).rule();
    double oracle = rule.get(2).estimate().mean();

    assertThat(rule)
        .extracting(StudyResult.Measure::key)
        .containsExactly(
            "validated", "gain", "oracle_gain", "correlation", "interval_holds", "interval_above");
    assertThat(rule.get(0).estimate().mean()).isEqualTo(1);
    assertThat(rule.get(1).estimate().mean()).isPositive().isBetween(0.6 * oracle, oracle);
  }

  @Test
  void theMemoryGuardsSayWhatWouldFit() {
    long bytes = Designs.trials("patients=200 biomarkers=1000").bytes();
    long heap = 2 * 1000 * (200 * Float.BYTES + 100 * Double.BYTES);
    RepeatedStudy.requireMemory(bytes, 1, heap);
    assertThatThrownBy(() -> RepeatedStudy.requireMemory(bytes, 2, heap))
        .hasMessageContaining("2 tasks at a time");
    assertThatThrownBy(() -> RedrawnTrials.requireMemory(300L << 20, 100L << 20))
        .hasMessageContainingAll("300 MB", "100 MB", "-Xmx");
  }
}
