package odpscreen.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import odpscreen.app.pipeline.Analysis;
import odpscreen.base.choice.OutcomeType;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Options;
import odpscreen.base.progress.Progress;
import odpscreen.data.patient.ModelForm;
import odpscreen.data.patient.Outcome;
import odpscreen.data.patient.Patients;
import odpscreen.data.result.Column;
import odpscreen.data.result.Findings;
import odpscreen.data.tile.Tile;
import odpscreen.data.tile.TileBuilder;
import odpscreen.engine.InMemory;
import odpscreen.io.clinical.PropensityColumns;
import odpscreen.stats.model.Contrast;
import odpscreen.stats.model.OutcomeFamily;
import odpscreen.stats.scan.BlockFitter;
import odpscreen.stats.scan.FitPlan;
import odpscreen.stats.scan.FittedStudy;
import odpscreen.stats.scan.PreparedStudy;
import odpscreen.stats.scan.ScannedTile;

/** A small study in plain arrays, for tests of the statistics. */
public record Trial(Patients patients, double[] propensity, double[][] biomarkers) {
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
    double[] time = new double[type == OutcomeType.SURVIVAL ? n : 0];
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
        OutcomeFamily.of(patients.outcome().type(), settings.get(MethodOptions.TIES)),
        propensity,
        ModelForm.of(settings));
  }

  public Contrast contrast() {
    return contrast(Options.DEFAULTS);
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
    return new BlockFitter(
            new FitPlan(
                contrast(settings), settings, Set.of(Column.Q_ODP_P, Column.Z_S, Column.Z_SCORE)))
        .fit(tiles(biomarkers.length).get(0));
  }

  public Findings analyse(Options model, Options selection, Warnings warnings) {
    return analyse(model.withAll(selection), warnings);
  }

  public Findings analyse(Options options, Warnings warnings) {
    return Analysis.of(new FittedStudy(prepared(options, warnings), Progress.SILENT, warnings));
  }

  /** In memory, with its true propensities. */
  public PreparedStudy prepared(Options options, Warnings warnings) {
    return PreparedStudy.of(
        options.withParsed(MethodOptions.PROPENSITY, "column:known"),
        patients,
        IntStream.range(0, patients.covariates().length).mapToObj(j -> "z" + j).toList(),
        PropensityColumns.known(propensity),
        InMemory.ONE_THREAD.spread(tiles(37), 1),
        List.of(),
        Progress.SILENT,
        warnings);
  }
}
