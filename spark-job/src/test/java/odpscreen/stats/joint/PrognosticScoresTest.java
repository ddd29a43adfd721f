package odpscreen.stats.joint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import odpscreen.base.choice.OutcomeType;
import odpscreen.base.numeric.Vectors;
import odpscreen.base.option.Options;
import odpscreen.data.patient.Outcome;
import odpscreen.data.patient.Patients;
import odpscreen.data.patient.PrognosticScore;
import odpscreen.data.tile.Tile;
import odpscreen.engine.InMemory;
import odpscreen.engine.Partitioned;
import odpscreen.stats.model.Contrast;
import odpscreen.stats.model.OutcomeFamily;
import odpscreen.stats.test.InteractionScorer;
import odpscreen.testing.NumberTable;
import odpscreen.testing.SequenceTrial;
import odpscreen.testing.Trial;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PrognosticScoresTest {
  private static final Map<String, double[]> R =
      NumberTable.read(PrognosticScoresTest.class, "score.tsv");

  private static double[] learn(Trial trial) {
    return PrognosticScores.learn(trial.matrix(Options.DEFAULTS), trial.contrast(), 1);
  }

  @ParameterizedTest
  @EnumSource(
      value = OutcomeType.class,
      names = {"BINARY", "CONTINUOUS", "SURVIVAL"})
  void slopeAndCorrelationAreRsAndANegativeSlopeIsHeldAtZero(OutcomeType type) {
    Contrast contrast = SequenceTrial.of(type).contrast();
    double slope = R.get(type.spelling() + ".slope")[0];
    double correlation = Math.abs(R.get(type.spelling() + ".correlation")[0]);
    PrognosticScore right =
        PrognosticScores.weigh(Vectors.times(Math.signum(slope), R.get("score")), contrast);
    PrognosticScore wrong =
        PrognosticScores.weigh(Vectors.times(-Math.signum(slope), R.get("score")), contrast);

    assertThat(right.slope()).isCloseTo(Math.abs(slope), within(1e-6));
    assertThat(right.explained()).isCloseTo(correlation * correlation, within(1e-6));
    assertThat(right.patientsWorth())
        .isCloseTo(200 / (1 - correlation * correlation) - 200, within(1e-3));
    assertThat(wrong.slope()).isZero();
    assertThat(wrong.explained()).isZero();
    assertThat(wrong.pointsTheWrongWay()).isTrue();
  }

  @Test
  void onlyAContinuousOutcomeHasASlopeAboveThreeAndACovariateHasNone() {
    Contrast binary = SequenceTrial.of(OutcomeType.BINARY).contrast();
    double[] tenfold = Vectors.times(10, SequenceTrial.COLUMNS.get("continuous"));
    Contrast continuous =
        Contrast.of(
            binary
                .patients()
                .withOutcome(new Outcome(OutcomeType.CONTINUOUS, tenfold, new double[0])),
            OutcomeFamily.of(OutcomeType.CONTINUOUS),
            binary.propensity(),
            binary.form());

    assertThat(PrognosticScores.weigh(binary.patients().outcome().y(), binary).slope())
        .isEqualTo(3);
    assertThat(PrognosticScores.weigh(tenfold, continuous).slope())
        .isCloseTo(Math.sqrt(StatUtils.variance(tenfold)), within(1e-6));
    assertThat(PrognosticScores.weigh(binary.patients().covariates()[0], binary).slope()).isZero();
  }

  @ParameterizedTest
  @EnumSource(OutcomeType.class)
  void aFoldsOwnOutcomesMoveEveryScoreButItsOwn(OutcomeType type) {
    Trial trial = SequenceTrial.of(type);
    Outcome old = trial.patients().outcome();
    double[] before = learn(trial);
    int[] folds = PrognosticScores.folds(200, 1);
    for (int fold = 0; fold < PrognosticScores.FOLDS; fold++) {
      int changed = fold;
      Outcome swapped =
          old.subset(IntStream.range(0, 200).map(i -> folds[i] == changed ? 199 - i : i).toArray());
      double[] after =
          learn(
              new Trial(
                  trial.patients().withOutcome(swapped), trial.propensity(), trial.biomarkers()));

      for (int i = 0; i < 200; i++) {
        assertThat(after[i] == before[i])
            .as("patient %d, fold %d", i, fold)
            .isEqualTo(folds[i] == fold);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(OutcomeType.class)
  void nobodysArmOrPropensityMovesAScore(OutcomeType type) {
    Trial trial = SequenceTrial.of(type);
    Patients patients = trial.patients();
    Trial other = Trial.simulated(type, 200, 3, 9);

    assertThat(
            learn(
                new Trial(
                    new Patients(
                        other.patients().treated(),
                        patients.outcome(),
                        patients.covariates(),
                        patients.stratum()),
                    other.propensity(),
                    trial.biomarkers())))
        .isEqualTo(learn(trial));
  }

  /** There are more biomarkers than a shortlist holds. */
  @Test
  void tilesPartitionsAndTheBiomarkersOrderChangeNoBit() {
    Trial trial = Trial.simulated(OutcomeType.SURVIVAL, 40, 2500, 2);
    List<double[]> rows = new ArrayList<>(List.of(trial.biomarkers()));
    Collections.shuffle(rows, new Random(1));
    Partitioned<Tile> tiles =
        InMemory.ONE_THREAD.distribute(trial.with(rows.toArray(double[][]::new)).tiles(11), 7);

    assertThat(
            PrognosticScores.learn(
                trial.matrix(Options.DEFAULTS).withTiles(tiles), trial.contrast(), 1))
        .isEqualTo(learn(trial));
  }

  @Test
  void aShiftBetweenStrataMovesNoScore() {
    Trial trial = SequenceTrial.of(OutcomeType.CONTINUOUS);
    double[] stratum = SequenceTrial.COLUMNS.get("stratum");
    double[][] shifted =
        Arrays.stream(trial.biomarkers()).map(double[]::clone).toArray(double[][]::new);
    Arrays.stream(shifted).forEach(row -> Vectors.add(row, 64, stratum));

    assertThat(learn(trial.with(shifted))).containsExactly(learn(trial), within(1e-6));
  }

  @ParameterizedTest
  @EnumSource(
      value = OutcomeType.class,
      names = {"BINARY", "CONTINUOUS", "SURVIVAL"})
  void aPrognosisIsAnOffsetForEveryTestButThePrognosticOne(OutcomeType type) {
    Trial trial = SequenceTrial.of(type);
    double[] offset = Vectors.times(0.05, R.get("score"));
    double[] x = SequenceTrial.COLUMNS.get("continuous.score");
    InteractionScorer.Score plain = new InteractionScorer(trial.contrast()).score(x);
    InteractionScorer.Score withOffset =
        new InteractionScorer(Trial.withOffset(trial.contrast(), offset)).score(x);
    InteractionScorer.Score found =
        new InteractionScorer(trial.contrast().withPrognosis(offset)).score(x);

    assertThat(found.z()).isEqualTo(withOffset.z()).isNotEqualTo(plain.z());
    assertThat(found.zPrognostic())
        .isCloseTo(plain.zPrognostic(), within(1e-6))
        .isNotCloseTo(withOffset.zPrognostic(), within(1e-3));
  }
}
