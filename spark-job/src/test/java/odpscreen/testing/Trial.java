package odpscreen.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import odpscreen.app.pipeline.Analysis;
import odpscreen.base.choice.OutcomeType;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.option.CohortOptions;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Options;
import odpscreen.base.progress.Progress;
import odpscreen.data.patient.ModelForm;
import odpscreen.data.patient.Outcome;
import odpscreen.data.patient.Patients;
import odpscreen.data.patient.PrognosticColumns;
import odpscreen.data.patient.PropensityColumns;
import odpscreen.data.patient.Response;
import odpscreen.data.result.Findings;
import odpscreen.data.result.TestKind;
import odpscreen.data.tile.Preprocessing;
import odpscreen.data.tile.Tile;
import odpscreen.data.tile.TileBuilder;
import odpscreen.engine.InMemory;
import odpscreen.engine.Matrix;
import odpscreen.engine.Partitioned;
import odpscreen.stats.model.Contrast;
import odpscreen.stats.model.OutcomeFamily;
import odpscreen.stats.scan.Scan;
import odpscreen.stats.scan.ScanPlan;
import odpscreen.stats.scan.ScannedTile;
import odpscreen.stats.scan.Scanner;

/** A small study in plain arrays, for tests of the statistics. */
public record Trial(Patients patients, double[] propensity, double[][] biomarkers) {
  public static final double HORIZON = 8;

  /**
   * Confounded by its one covariate, with tied times, and with the first three biomarkers
   * predictive.
   */
  public static Trial simulated(OutcomeType type, int n, int p, long seed) {
    Random random = new Random(seed);
    double[][] x = new double[p][n];
    for (double[] biomarker : x) {
      Arrays.setAll(biomarker, i -> 8 + random.nextGaussian());
    }
    boolean[] treated = new boolean[n];
    double[] propensity = new double[n];
    double[] age = new double[n];
    double[] y = new double[n];
    boolean timed = type.unmeasured() == OutcomeType.SURVIVAL || type == OutcomeType.COUNT;
    double[] time = new double[timed ? n : 0];
    for (int i = 0; i < n; i++) {
      age[i] = random.nextGaussian();
      propensity[i] = 1 / (1 + Math.exp(-0.5 * age[i]));
      treated[i] = random.nextDouble() < propensity[i];
      double signal =
          (treated[i] ? 1 : -1) * (x[0][i] - x[1][i] + 0.5 * (x[2][i] - 8))
              + 1.5 * random.nextGaussian();
      switch (type) {
        case BINARY -> y[i] = signal > 0 ? 1 : 0;
        case CONTINUOUS -> y[i] = 20 + signal;
        case SURVIVAL -> {
          y[i] = random.nextDouble() < 0.7 ? 1 : 0;
          time[i] = Math.rint(8 * Math.exp(-signal / 2));
        }
        case COUNT -> {
          time[i] = 0.5 + random.nextDouble();
          y[i] = Math.floor(2 * time[i] * Math.exp(signal / 3));
        }
        case ORDINAL -> y[i] = Math.max(0, Math.min(3, Math.floor(signal / 1.5 + 2)));
        case RISK, MEAN_TIME -> {
          y[i] = new double[] {0, 1, 1, 1, Outcome.COMPETING}[random.nextInt(5)];
          time[i] = Math.rint(8 * Math.exp(-signal / 2));
        }
      }
    }
    return new Trial(
        new Patients(treated, new Outcome(type, y, time), new double[][] {age}), propensity, x);
  }

  public Trial with(double[]... others) {
    return new Trial(patients, propensity, others);
  }

  public Contrast contrast(Options settings) {
    return Contrast.of(
        patients,
        OutcomeFamily.of(patients.outcome().type(), settings.get(MethodOptions.TIES), HORIZON),
        propensity,
        ModelForm.of(settings));
  }

  public Contrast contrast() {
    return contrast(Options.DEFAULTS);
  }

  public static Contrast withOffset(Contrast contrast, double[] offset) {
    return contrast.withResponse(
        new Response(offset, contrast.patients().outcome().response().columns()));
  }

  public List<Tile> tiles(int rowsInATile) {
    List<Tile> tiles = new ArrayList<>();
    TileBuilder builder = new TileBuilder(patients.size());
    for (int k = 0; k < biomarkers.length; k++) {
      builder.add(new String[] {"b" + k}, biomarkers[k]);
      if (builder.size() == rowsInATile || k == biomarkers.length - 1) {
        tiles.add(builder.build(k));
      }
    }
    return tiles;
  }

  public ScannedTile fitted(Options settings) {
    return Scanner.of(
            new ScanPlan(contrast(settings), EnumSet.allOf(TestKind.class), 19, 1),
            Preprocessing.of(settings))
        .scan(tiles(biomarkers.length).get(0));
  }

  public Findings analyse(Options model, Options selection, Warnings warnings) {
    return analyse(model.withAll(selection), warnings);
  }

  public Findings analyse(Options options, Warnings warnings) {
    return analysis(options, warnings).discover(scan(options, warnings));
  }

  public static Analysis analysis(Options options, Warnings warnings) {
    return new Analysis(
        options.withParsed(MethodOptions.PROPENSITY, "column:known"), Progress.SILENT, warnings);
  }

  public Scan scan(Options options, Warnings warnings) {
    Analysis.Prepared prepared = prepared(options, warnings);
    return analysis(options, warnings)
        .scan(prepared.matrix(), prepared.contrast(), TestKind.USUAL_ESTIMATE);
  }

  /** Scans the same patients with other tiles. */
  public Scan scan(Options options, Partitioned<Tile> tiles) {
    return analysis(options, new Warnings())
        .scan(matrix(options).withTiles(tiles), contrast(options), TestKind.USUAL_ESTIMATE);
  }

  public Matrix matrix(Options options) {
    return Matrix.of(
        InMemory.ONE_THREAD.distribute(tiles(37), 1), patients.size(), Preprocessing.of(options));
  }

  /** In memory, with its true propensities. */
  public Analysis.Prepared prepared(Options options, Warnings warnings) {
    return analysis(
            patients.outcome().type().hasHorizon()
                ? options.with(CohortOptions.HORIZON, HORIZON)
                : options,
            warnings)
        .prepare(
            patients,
            IntStream.range(0, patients.covariates().length).mapToObj(j -> "z" + j).toList(),
            PrognosticColumns.NONE,
            PropensityColumns.known(propensity),
            matrix(options));
  }

  public Findings analyse(Options options, Partitioned<Tile> tiles) {
    return analysis(options, new Warnings()).discover(scan(options, tiles));
  }
}
