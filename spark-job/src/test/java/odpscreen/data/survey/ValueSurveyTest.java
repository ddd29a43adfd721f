package odpscreen.data.survey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import odpscreen.base.choice.Transform;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Options;
import odpscreen.data.tile.TileBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ValueSurveyTest {
  private static final int PATIENTS = 80;
  private static final int ROWS = 200;

  private interface Cell {
    double at(Random random, int row, int patient);
  }

  private static double count(Random random, double mean) {
    return Math.floor(mean * Math.exp(random.nextGaussian()) + random.nextDouble());
  }

  private static final Cell LOGS =
      (random, row, patient) -> Math.rint(800 + 100 * random.nextGaussian()) / 100;
  private static final Cell COUNTS =
      (random, row, patient) -> count(random, Math.exp(row / 20.0 - 3) * (1 + patient % 3));
  private static final Cell INTENSITIES =
      (random, row, patient) -> Math.rint(3e6 * Math.exp(random.nextGaussian()));

  private static Cell with(double code, Cell cell) {
    return (random, row, patient) -> random.nextInt(30) == 0 ? code : cell.at(random, row, patient);
  }

  /** Surveyed in tiles of this many rows, which are merged in a shuffled order. */
  private static ValueSurvey survey(Cell cell, int height) {
    Random random = new Random(5);
    List<ValueSurvey> parts = new ArrayList<>();
    TileBuilder builder = new TileBuilder(PATIENTS);
    for (int row = 0; row < ROWS; row++) {
      int at = row;
      builder.add(
          new String[] {"g" + row},
          IntStream.range(0, PATIENTS)
              .mapToDouble(patient -> cell.at(random, at, patient))
              .toArray());
      if (builder.size() == height) {
        parts.add(new ValueSurvey(PATIENTS));
        parts.get(parts.size() - 1).add(builder.build(row));
      }
    }
    Collections.shuffle(parts, random);
    return parts.stream().reduce(ValueSurvey::merge).orElseThrow();
  }

  private static String said(Cell cell, Transform transform) {
    List<String> said = new ArrayList<>();
    for (int height : new int[] {ROWS, 1}) {
      Warnings warnings = new Warnings();
      survey(cell, height)
          .warn(Options.DEFAULTS.with(MethodOptions.TRANSFORM, transform), warnings);
      said.add(String.join("\n", warnings.messages()));
    }
    assertThat(said.get(1)).as("whatever the partitioning").isEqualTo(said.get(0));
    return said.get(0);
  }

  @ParameterizedTest
  @ValueSource(ints = {-999, -99, -9, 9999})
  void namesACodeAndTheFlag(int code) {
    assertThat(said(with(code, LOGS), Transform.LOG2))
        .contains("--biomarker-missing=" + code + ".");
    assertThat(said(with(code, (random, row, patient) -> random.nextInt(3)), Transform.LOG2))
        .contains("--biomarker-missing=" + code + ".");
    assertThat(survey(with(code, LOGS), 10).advisedFlags(Options.DEFAULTS))
        .contains(List.of("--biomarker-missing", "" + code));
  }

  @Test
  void findsACodeThatOtherBiomarkersReachPast() {
    Cell mixed =
        (random, row, patient) ->
            row == 0
                ? INTENSITIES.at(random, row, patient)
                : with(9999, LOGS).at(random, row, patient);
    assertThat(said(mixed, Transform.LOG2)).contains("--biomarker-missing=9999", "reach past it");
  }

  @Test
  void takesZerosAmongLargeIntensitiesAndTheirLogsForMissing() {
    assertThat(said(with(0, INTENSITIES), Transform.LOG2))
        .contains("--biomarker-missing=0")
        .doesNotContain("log-cpm");
    assertThat(said(with(0, (random, row, patient) -> 22 + random.nextGaussian()), Transform.NONE))
        .contains("--biomarker-missing=0");
    assertThat(survey(with(0, INTENSITIES), 10).advisedFlags(Options.DEFAULTS))
        .containsExactly(List.of("--biomarker-missing", "0"), List.of("--transform", "log2"));
  }

  @Test
  void leavesRealZerosGenotypesAndHeavyTailsAlone() {
    List<Cell> clean =
        List.of(
            LOGS,
            (random, row, patient) -> Math.log1p(COUNTS.at(random, row, patient)) / Math.log(2),
            (random, row, patient) -> Math.log(COUNTS.at(random, row, patient) + 0.5) / Math.log(2),
            (random, row, patient) -> random.nextInt(3),
            (random, row, patient) -> random.nextInt(5) - 2,
            (random, row, patient) ->
                Math.max(0, Math.rint(2000 * random.nextDouble() - 500) / 1000),
            (random, row, patient) ->
                Math.rint(10 * random.nextGaussian() / random.nextGaussian()) / 10);
    clean.forEach(cell -> assertThat(said(cell, Transform.NONE)).isEmpty());
    assertThat(said(COUNTS, Transform.LOG2)).doesNotContain("--biomarker-missing");
  }

  @Test
  void advisesLogCpmForCountsOfUnequalDepthUnlessItIsInUse() {
    for (Transform transform : List.of(Transform.NONE, Transform.LOG2, Transform.RANK_NORMAL)) {
      assertThat(said(COUNTS, transform))
          .contains("totals run from", "--transform log-cpm")
          .doesNotContain("log2");
    }
    assertThat(said(COUNTS, Transform.LOG_CPM)).isEmpty();
    assertThat(survey(COUNTS, 10).advisedFlags(Options.DEFAULTS))
        .containsExactly(List.of("--transform", "log-cpm"));
    assertThat(said((random, row, patient) -> 400 + random.nextInt(50), Transform.LOG2)).isEmpty();
    assertThat(said(INTENSITIES, Transform.NONE)).contains("--transform log2 for intensities");
  }

  @Test
  void totalsAreTheSameInAnyOrder() {
    Random random = new Random(2);
    List<double[]> rows =
        new ArrayList<>(
            Stream.generate(() -> new double[] {Math.exp(5 * random.nextGaussian())})
                .limit(5000)
                .toList());
    SampleTotals inOrder = new SampleTotals(1);
    rows.forEach(inOrder::add);
    Collections.shuffle(rows, random);
    SampleTotals one = new SampleTotals(1);
    SampleTotals other = new SampleTotals(1);
    rows.forEach(row -> (random.nextBoolean() ? one : other).add(row));
    one.merge(other);
    assertThat(one.values()).containsExactly(inOrder.values());
    assertThat(one.values()[0])
        .isCloseTo(rows.stream().mapToDouble(row -> row[0]).sum(), within(1e-5));
  }
}
