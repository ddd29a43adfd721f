package odpscreen.data.survey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import odpscreen.base.choice.Transform;
import odpscreen.base.diagnostic.Diagnostic;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Options;
import odpscreen.data.survey.SampleAudit.Flag;
import odpscreen.data.tile.TileBuilder;
import org.apache.commons.lang3.SerializationUtils;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SampleAuditTest {
  private static final int N = 120;

  private final Warnings warnings = new Warnings();
  private final Random random = new Random(1);
  private List<ClinicalValues> clinical = List.of();
  private Options options = Options.DEFAULTS;

  /**
   * Logs of expression, each gene with its own mean, and with two subtypes and a spread of quality
   * among the samples.
   */
  private double[][] expression(int rows, int samples) {
    double[] quality = random.doubles(samples, 0.7, 1.4).toArray();
    double[][] values = new double[rows][];
    for (int row = 0; row < rows; row++) {
      double mean = 8 + 2 * random.nextGaussian();
      double subtype = 0.5 * random.nextGaussian();
      values[row] =
          IntStream.range(0, samples)
              .mapToDouble(
                  i ->
                      Math.abs(
                          mean
                              + (i % 4 == 0 ? subtype : 0)
                              + 0.5 * quality[i] * random.nextGaussian()))
              .toArray();
    }
    return values;
  }

  private double[][] calls(int rows, double commonest, int copies) {
    return random
        .doubles(rows, 0.01, commonest)
        .mapToObj(
            share ->
                IntStream.range(0, N)
                    .mapToDouble(
                        i -> (double) random.doubles(copies).filter(draw -> draw < share).count())
                    .toArray())
        .toArray(double[][]::new);
  }

  private static void change(double[][] values, int sample, ToDoubleFunction<double[]> ofRow) {
    for (double[] row : values) {
      row[sample] = ofRow.applyAsDouble(row);
    }
  }

  /** Surveys the rows in so many parts, and merges those last to first. */
  private SampleAudit audit(double[][] values, int parts) {
    int samples = values[0].length;
    ValueSurvey all =
        new ValueSurvey(samples, new AuditPlan(clinical, null, null, List.of(), false));
    for (int part = parts - 1; part >= 0; part--) {
      TileBuilder tile = new TileBuilder(samples);
      for (int row = part; row < values.length; row += parts) {
        tile.add(new String[] {"g" + row}, values[row]);
      }
      ValueSurvey survey =
          new ValueSurvey(samples, new AuditPlan(clinical, null, null, List.of(), false));
      survey.add(tile.build(part));
      all.merge(SerializationUtils.clone(survey));
    }
    return all.audit(
        IntStream.range(0, samples).mapToObj(i -> "S" + i).toList(),
        Set.of(),
        false,
        options,
        warnings);
  }

  private Map<String, Flag> flags(double[][] values) {
    return audit(values, 2).samples().stream()
        .filter(sample -> sample.flag() != null)
        .collect(Collectors.toMap(SampleAudit.Sample::name, SampleAudit.Sample::flag));
  }

  private String said() {
    return String.join("\n", warnings.messages());
  }

  @Test
  void soundStudiesOfEveryKindRaiseNothing() {
    for (int study = 0; study < 15; study++) {
      clinical =
          List.of(
              new ClinicalValues(
                  "the arm", IntStream.range(0, N).mapToDouble(i -> i % 2).toArray()),
              new ClinicalValues(
                  "the outcome", random.doubles(N).map(draw -> draw < 0.03 ? 1 : 0).toArray()));
      double[][] counts = expression(200, N);
      double[] depth = random.doubles(N, 0.4, 2.5).toArray();
      Arrays.stream(counts)
          .forEach(row -> Arrays.setAll(row, i -> Math.rint(depth[i] * Math.pow(2, row[i]))));
      for (double[][] values :
          List.of(
              expression(12, N),
              expression(200, N),
              counts,
              calls(25, 0.5, 2),
              calls(300, 0.5, 2),
              calls(300, 0.05, 1))) {
        assertThat(flags(values)).isEmpty();
      }
    }
    assertThat(said()).isEmpty();
  }

  @Test
  void theFiguresAreThoseOfTheDefinition() {
    double[][] values = expression(400, N);
    change(values, 3, row -> row[0] > 9 ? Double.NaN : row[3]);
    change(values, 5, row -> 1.2 * row[5]);
    double[] squares = new double[N];
    for (double[] row : values) {
      DescriptiveStatistics moments =
          new DescriptiveStatistics(Arrays.stream(row).filter(Double::isFinite).toArray());
      Arrays.setAll(
          squares,
          i ->
              squares[i]
                  + Math.min(
                      16,
                      Math.pow(row[i] - moments.getMean(), 2) / moments.getPopulationVariance()));
    }
    List<SampleAudit.Sample> samples = audit(values, 1).samples();

    assertThat(samples.get(3).missing())
        .isCloseTo(Arrays.stream(values).filter(row -> row[0] > 9).count() / 400.0, within(1e-12));
    assertThat(samples.get(5).scale()).isCloseTo(1.2, withinPercentage(3));
    assertThat(samples.get(7).distance() / samples.get(8).distance())
        .isCloseTo(squares[7] / squares[8], withinPercentage(2));
  }

  @Test
  void aFailedSampleIsBlankConstantOrFar() {
    double[][] values = expression(60, N);
    change(values, 1, row -> Double.NaN);
    change(values, 2, row -> 0);
    change(values, 3, row -> 8 + 2 * random.nextGaussian());

    assertThat(flags(values))
        .isEqualTo(Map.of("S1", Flag.BLANK, "S2", Flag.CONSTANT, "S3", Flag.FAR));
    assertThat(said()).endsWith("leave them out with --exclude-samples S1,S2,S3.");
  }

  @ParameterizedTest
  @ValueSource(ints = {N, 6000})
  void aSampleThatWasMeasuredAgainIsFoundAmongFewOrMany(int samples) {
    double[][] values = expression(80, samples);
    change(values, 100, row -> row[7] + 0.1 * random.nextGaussian());
    change(values, 101, row -> row[7]);
    change(values, 50, row -> row[49] + 0.05 * random.nextGaussian());

    assertThat(flags(values)).containsOnlyKeys("S7", "S100", "S101", "S49", "S50");
    assertThat(audit(values, 1).samples().get(100).sameAs()).isEqualTo("S7");
    assertThat(said())
        .contains(
            "\"S7\" and \"S100\" and \"S101\"; \"S49\" and \"S50\"",
            "--exclude-samples S100,S101,S50.");
  }

  @ParameterizedTest
  @ValueSource(ints = {300, 2048, 2049, 5000})
  void genotypesGiveOneAnswerHoweverTheyArePartedOrThinned(int variants) {
    double[][] values = calls(variants, 0.5, 2);
    change(values, 9, row -> random.nextInt(100) == 0 ? 1 : row[4]);
    values[17] = IntStream.range(0, N).mapToDouble(i -> 1 + i % 2).toArray();
    clinical = List.of(new ClinicalValues("the arm", values[17].clone()));

    assertThat(flags(values)).isEqualTo(Map.of("S4", Flag.SAME_SAMPLE, "S9", Flag.SAME_SAMPLE));
    assertThat(audit(values, 7)).isEqualTo(audit(values, 1));
    assertThat(warnings.messages())
        .hasSize(2)
        .anyMatch(message -> message.contains("\"g17\" seems to be the arm"));
  }

  @ParameterizedTest
  @CsvSource({"unlogged, 40, larger", "ln, 40, smaller", "thousands, 1, larger"})
  void samplesOnAnotherScaleAreNamed(String scale, int odd, String size) {
    double[][] values = expression(60, N);
    IntStream.range(0, odd)
        .forEach(
            i ->
                change(
                    values,
                    i,
                    row ->
                        scale.equals("unlogged")
                            ? Math.pow(2, row[i])
                            : scale.equals("ln") ? row[i] * Math.log(2) : 1000 * row[i]));

    assertThat(flags(values))
        .isEqualTo(
            IntStream.range(0, odd)
                .boxed()
                .collect(Collectors.toMap(i -> "S" + i, i -> Flag.OTHER_SCALE)));
    assertThat(said())
        .contains("\"S0\"", size + " than those of the others, such as \"S" + odd + "\"");
  }

  @Test
  void logsThatWereTakenForCountsShowUnderLogCpm() {
    options = options.with(MethodOptions.TRANSFORM, Transform.LOG_CPM);
    double[][] values = expression(60, N);
    IntStream.range(0, 50)
        .forEach(i -> change(values, i, row -> 5 + Math.log(row[i] + 0.5) / Math.log(2)));

    assertThat(flags(values)).hasSize(50).containsEntry("S0", Flag.OTHER_SCALE);
  }

  @Test
  void anOutcomeIsKnownRecodedOrGroupedAndARowThatFollowsItIsDoubted() {
    double[] days = random.doubles(N).map(draw -> -300 * Math.log(draw)).toArray();
    clinical = List.of(new ClinicalValues("the time", days));
    double[][] values = expression(30, N);
    values[0] =
        Arrays.stream(days)
            .map(day -> day < 20 ? Double.NaN : Math.rint(day / 3.04) / 10)
            .toArray();
    values[1] = Arrays.stream(days).map(day -> -Math.log(day)).toArray();
    values[2] = Arrays.stream(days).map(day -> day > 200 ? 1 : 0).toArray();
    values[3] =
        Arrays.stream(days).map(day -> Math.log(day) + 0.8 * random.nextGaussian()).toArray();
    values[4] =
        Arrays.stream(days).map(day -> Math.log(day) + 1.3 * random.nextGaussian()).toArray();
    audit(values, 3);

    assertThat(warnings.all())
        .extracting(Diagnostic::subjects)
        .containsExactly(List.of("g0", "g1", "g2"), List.of("g3"));
    assertThat(said()).contains("--exclude-biomarkers g0,g1,g2.");
  }

  @Test
  void aCheckThatTheDataDoNotAllowIsNotCalledClean() {
    SampleAudit audit = audit(expression(4, N), 1);

    assertThat(audit.found(SampleCheck.FAILED, warnings.all())).isFalse();
    assertThat(audit.found(SampleCheck.SAME_SAMPLE, warnings.all())).isNull();
  }
}
