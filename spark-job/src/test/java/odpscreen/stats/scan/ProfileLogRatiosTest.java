package odpscreen.stats.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import odpscreen.base.choice.OutcomeType;
import odpscreen.base.numeric.Vectors;
import odpscreen.base.option.Options;
import odpscreen.data.patient.Outcome;
import odpscreen.data.result.TestKind;
import odpscreen.data.tile.Preprocessing;
import odpscreen.data.tile.Standardiser;
import odpscreen.data.tile.Status;
import odpscreen.stats.kernel.Kernels;
import odpscreen.stats.model.Batch;
import odpscreen.stats.model.Contrast;
import odpscreen.stats.model.InteractionModel;
import odpscreen.stats.model.ModelFrame;
import odpscreen.stats.model.ProfileLines;
import odpscreen.testing.Curves;
import odpscreen.testing.Designs;
import odpscreen.testing.Trial;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The interpolated, tuned likelihood against its definition, also on heavy tails and far knots. */
class ProfileLogRatiosTest {
  @ParameterizedTest
  @CsvSource({
    "BINARY,0,0.5",
    "BINARY,1.5,1",
    "BINARY,4,3",
    "BINARY,4,400",
    "CONTINUOUS,2,5",
    "COUNT,0,0.5",
    "COUNT,2,40",
    "ORDINAL,0,0.5",
    "ORDINAL,1.5,3",
    "ORDINAL,2,400",
    "SURVIVAL,0,0.5",
    "SURVIVAL,1.5,1",
    "SURVIVAL,4,3",
    "SURVIVAL,4,400"
  })
  void holdsToAMillionth(OutcomeType type, double skew, double range) {
    Trial normal = Trial.simulated(type, 101, 12, 7);
    Trial trial =
        skew == 0
            ? normal
            : normal.with(
                Arrays.stream(normal.biomarkers())
                    .map(x -> Arrays.stream(x).map(value -> Math.exp(skew * (value - 8))).toArray())
                    .toArray(double[][]::new));
    Contrast model = trial.contrast(Options.DEFAULTS);
    ScannedTile tile = trial.fitted(Options.DEFAULTS);
    double[] knots = IntStream.range(0, 150).mapToDouble(l -> range * (l - 60.5) / 90).toArray();
    ProfileLogRatios ratios =
        new ProfileLogRatios(model, Preprocessing.NONE, knots, Kernels.forPatients(101));

    assertThat(tile.statistics().fitted()).isGreaterThan(9);
    for (int row = 0; row < 12; row++) {
      if (tile.statistics().status(TestKind.WALD, row) == Status.OK) {
        double[] tuned = Curves.values(ratios.evaluate(tile, new int[] {row}).get(0), knots);
        for (int l = 0; l < knots.length; l += 7) {
          assertThat(tuned[l])
              .isCloseTo(
                  plain(model, tile, row, knots[l]) - plain(model, tile, row, 0), within(1e-6));
        }
      }
    }
  }

  /** From ℓ's derivatives in lanes, against ℓ itself, which the test above holds. */
  @ParameterizedTest
  @MethodSource("odpscreen.testing.Designs#all")
  void holdsAmongManyPatientsStrataAndColumns(OutcomeType type, Designs design) {
    Trial trial = Designs.trial(type, 900, 30);
    Contrast model = design.contrast(trial);
    ScannedTile tile =
        Scanner.of(
                new ScanPlan(model, Set.of(TestKind.PROFILE_LIKELIHOOD), 0, 1), Preprocessing.NONE)
            .scan(trial.tiles(30).get(0));
    int[] rows =
        IntStream.range(0, 30)
            .filter(row -> tile.statistics().status(TestKind.WALD, row) == Status.OK)
            .toArray();
    double[] knots = IntStream.range(0, 100).mapToDouble(l -> (l - 30.5) / 150).toArray();
    var curves =
        new ProfileLogRatios(model, Preprocessing.NONE, knots, Kernels.forPatients(900))
            .evaluate(tile, rows);

    assertThat(rows).hasSizeGreaterThan(20);
    for (int k = 0; k < rows.length; k++) {
      ProfileLines lines = lineOf(model, tile, rows[k]);
      DoubleUnaryOperator exact = lines.line(0).logLikelihood();
      double factor = model.weights().kappa() / lines.dispersion(0);
      double[] tuned = Curves.values(curves.get(k), knots);
      for (int l = 0; l < knots.length; l += 9) {
        assertThat(tuned[l])
            .isCloseTo(
                factor * (exact.applyAsDouble(knots[l]) - exact.applyAsDouble(0)), within(1e-6));
      }
    }
  }

  private static ProfileLines lineOf(Contrast model, ScannedTile tile, int row) {
    Batch batch = Batch.single(model.size());
    ProfileLines lines = new ProfileLines(InteractionModel.of(model), batch);
    Standardiser standardiser = new Standardiser(Preprocessing.NONE, model.patients());
    standardiser.standardise(tile.values(), row, batch.next());
    batch.add(standardiser.maxAbs());
    lines.read(0, tile.lines(), row * lines.length(), 1);
    lines.layOut();
    return lines;
  }

  private static double plain(Contrast model, ScannedTile tile, int row, double effect) {
    int n = model.patients().size();
    double[] eta = new double[n];
    int[] indices = new ModelFrame(model).indices();
    ProfileLines lines = lineOf(model, tile, row);
    ProfileLines.Line line = lines.line(0);
    double dispersion = lines.dispersion(0);
    for (int i = 0; i < n; i++) {
      eta[indices[i]] = line.origin()[i] + effect * line.direction()[i];
    }
    double[] w = model.weights().weight();
    Outcome outcome = model.patients().outcome();
    double[][] coded = outcome.response().columns();
    double[] y = coded[0];
    double mean = Vectors.dot(w, y, n) / n;
    return model.weights().kappa()
        * IntStream.range(0, n)
            .mapToDouble(
                i ->
                    switch (outcome.type()) {
                      case BINARY -> w[i] * (y[i] * eta[i] - softplus(eta[i]));
                      case COUNT ->
                          w[i] * (y[i] * eta[i] - (y[i] + coded[1][i]) * softplus(eta[i]));
                      case ORDINAL ->
                          -w[i] * (softplus(coded[1][i] - eta[i]) + softplus(eta[i] - coded[2][i]));
                      case CONTINUOUS, RISK, MEAN_TIME ->
                          -w[i] * Math.pow(y[i] - mean - eta[i], 2) / (2 * dispersion);
                      case SURVIVAL ->
                          y[i] == 0 ? 0 : w[i] * eta[i] - efronTerm(outcome, w, eta, i);
                    })
            .sum();
  }

  private static double efronTerm(Outcome outcome, double[] w, double[] eta, int event) {
    double[] time = outcome.time();
    int[] atRisk = IntStream.range(0, w.length).filter(i -> time[i] >= time[event]).toArray();
    int[] tied =
        Arrays.stream(atRisk).filter(i -> time[i] == time[event] && outcome.y()[i] == 1).toArray();
    double top = Arrays.stream(atRisk).mapToDouble(i -> eta[i]).max().orElseThrow();
    ToDoubleFunction<int[]> risk =
        patients -> Arrays.stream(patients).mapToDouble(i -> w[i] * Math.exp(eta[i] - top)).sum();
    double fraction = (double) Arrays.binarySearch(tied, event) / tied.length;
    return Arrays.stream(tied).mapToDouble(i -> w[i]).average().orElseThrow()
        * (top + Math.log(risk.applyAsDouble(atRisk) - fraction * risk.applyAsDouble(tied)));
  }

  private static double softplus(double x) {
    return Math.max(x, 0) + Math.log1p(Math.exp(-Math.abs(x)));
  }
}
