package odpscreen.validation;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import odpscreen.app.pipeline.Analysis;
import odpscreen.base.choice.OutcomeType;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.option.CohortOptions;
import odpscreen.base.option.Options;
import odpscreen.base.progress.Progress;
import odpscreen.data.patient.Outcome;
import odpscreen.data.patient.Patients;
import odpscreen.data.patient.PrognosticColumns;
import odpscreen.data.patient.PropensityColumns;
import odpscreen.data.result.Findings;
import odpscreen.data.result.TestKind;
import odpscreen.data.tile.Preprocessing;
import odpscreen.data.tile.TileList;
import odpscreen.engine.InMemory;
import odpscreen.engine.Matrix;
import odpscreen.stats.scan.Scan;
import org.apache.commons.math3.random.RandomDataGenerator;

/** A randomised trial whose outcomes are drawn here, so that each true effect is known exactly. */
final class PlantedTrial {
  static final double HORIZON = 20;

  /**
   * The chance of ever having the event rises by this much for each unit of the linear predictor.
   */
  private static final double RISK_SLOPE = 0.12;

  private static final double LATEST_EVENT = 30;

  final RandomDataGenerator random = new RandomDataGenerator();
  final boolean[] treated;

  PlantedTrial(int patients, long seed) {
    random.reSeed(seed);
    treated = new boolean[patients];
    IntStream.range(0, patients).forEach(i -> treated[i] = uniform() < 0.5);
  }

  double uniform() {
    return random.nextUniform(0, 1);
  }

  double[] normals() {
    return DoubleStream.generate(() -> random.nextGaussian(0, 1)).limit(treated.length).toArray();
  }

  /** What one unit of the linear predictor of {@link #outcome} is, on the scale of the effect. */
  static double scale(OutcomeType type) {
    double risk = RISK_SLOPE * HORIZON / LATEST_EVENT;
    return type == OutcomeType.RISK
        ? risk
        : type == OutcomeType.MEAN_TIME ? -risk * HORIZON / 2 : 1;
  }

  /**
   * Draws from the model that the kind of outcome assumes. A measurement varies more on treatment.
   */
  Outcome outcome(OutcomeType type, IntToDoubleFunction predictor) {
    int n = treated.length;
    if (type.unmeasured() == OutcomeType.SURVIVAL) {
      return followed(
          type,
          i -> {
            double eta = predictor.applyAsDouble(i);
            if (type == OutcomeType.SURVIVAL) {
              return random.nextExponential(20 * Math.exp(-eta));
            }
            return uniform() < 0.5 + RISK_SLOPE * eta
                ? LATEST_EVENT * uniform()
                : Double.POSITIVE_INFINITY;
          });
    }
    double[] y = new double[n];
    double[] exposure = new double[type == OutcomeType.COUNT ? n : 0];
    Arrays.setAll(exposure, i -> 0.5 + uniform());
    for (int i = 0; i < n; i++) {
      double eta = predictor.applyAsDouble(i);
      double latent = eta + Math.log(1 / uniform() - 1);
      y[i] =
          switch (type) {
            case BINARY -> latent > 0 ? 1 : 0;
            case ORDINAL -> Math.max(0, Math.min(4, Math.round(latent + 2)));
            case COUNT ->
                (double) random.nextPoisson(exposure[i] * Math.exp(eta) * random.nextGamma(2, 1));
            default -> random.nextGaussian(eta, treated[i] ? 1.4 : 0.7);
          };
    }
    return new Outcome(type, y, exposure);
  }

  /** Censors each time of the event at one that is uniform from 10 to 60. */
  Outcome followed(OutcomeType type, IntToDoubleFunction event) {
    double[] y = new double[treated.length];
    double[] time = new double[y.length];
    for (int i = 0; i < y.length; i++) {
      double lastSeen = random.nextUniform(10, 60);
      time[i] = Math.min(lastSeen, event.applyAsDouble(i));
      y[i] = time[i] < lastSeen ? 1 : 0;
    }
    return new Outcome(type, y, time);
  }

  /** One screen, in this process. */
  record Screen(Scan scan, Warnings warnings, Analysis analysis) {
    Findings findings() {
      return analysis.discover(scan);
    }
  }

  Screen screen(Outcome outcome, List<double[]> biomarkers, Options given) {
    Options options =
        outcome.type().hasHorizon() ? given.with(CohortOptions.HORIZON, HORIZON) : given;
    TileList tiles = new TileList(treated.length, 0);
    biomarkers.forEach(values -> tiles.next().add(new String[] {"x"}, values));
    Analysis analysis = new Analysis(options, Progress.SILENT, new Warnings());
    Analysis.Prepared prepared =
        analysis.prepare(
            new Patients(treated, outcome, new double[0][]),
            List.of(),
            PrognosticColumns.NONE,
            PropensityColumns.known(new double[0]),
            Matrix.of(
                InMemory.ONE_THREAD.distribute(tiles.finish(), 1),
                treated.length,
                Preprocessing.of(options)));
    return new Screen(
        analysis.scan(prepared.matrix(), prepared.contrast(), TestKind.USUAL_ESTIMATE),
        analysis.warnings(),
        analysis);
  }
}
