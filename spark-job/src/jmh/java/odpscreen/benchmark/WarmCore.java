package odpscreen.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.option.CohortOptions;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Options;
import odpscreen.data.patient.Cohort;
import odpscreen.data.patient.ModelForm;
import odpscreen.data.result.Column;
import odpscreen.data.result.TestKind;
import odpscreen.data.result.TileStatistics;
import odpscreen.data.tile.Preprocessing;
import odpscreen.data.tile.Status;
import odpscreen.data.tile.Tile;
import odpscreen.engine.spark.SparkEngine;
import odpscreen.io.clinical.CohortBuilder;
import odpscreen.io.format.InputSpec;
import odpscreen.io.open.MatchedInputs;
import odpscreen.stats.fdr.Knots;
import odpscreen.stats.kernel.Kernels;
import odpscreen.stats.model.Contrast;
import odpscreen.stats.model.OutcomeFamily;
import odpscreen.stats.scan.ProfileLogRatios;
import odpscreen.stats.scan.ScanPlan;
import odpscreen.stats.scan.ScannedTile;
import odpscreen.stats.scan.Scanner;
import org.apache.spark.sql.SparkSession;

/**
 * Times the work for each biomarker on one warm core, for scripts/benchmark: {@code binary|survival
 * BIOMARKERS CLINICAL OUT}. It prints the microseconds a biomarker of each timed repeat, and writes
 * the estimates, so that they can be compared with a peer's.
 */
public final class WarmCore {
  private static final long WARM_UP_NANOS = 3_000_000_000L;
  private static final int REPEATS = 7;

  private final List<Tile> tiles;
  private final ScanPlan plan;

  private WarmCore(boolean survival, String biomarkers, String clinical) {
    SparkSession spark =
        SparkSession.builder()
            .master("local[1]")
            .config("spark.ui.enabled", "false")
            .config("spark.log.level", "OFF")
            .config("spark.driver.host", "127.0.0.1")
            .getOrCreate();
    Warnings warnings = new Warnings();
    MatchedInputs study =
        MatchedInputs.open(new SparkEngine(spark), InputSpec.of(biomarkers, clinical), warnings);
    Options columns =
        Options.DEFAULTS
            .with(CohortOptions.TREATMENT, "arm")
            .with(CohortOptions.OUTCOME, survival ? null : "response")
            .withParsed(CohortOptions.TIME, survival ? "time" : null)
            .with(CohortOptions.EVENT, survival ? "event" : null)
            .with(CohortOptions.COVARIATES, List.of("z1", "z2"));
    Cohort cohort = CohortBuilder.build(study.clinical(), study.patients(), columns, warnings);
    tiles = new ArrayList<>();
    study.matrix().tiles(cohort.matrixColumns()).collect(1, tiles::add);
    spark.stop();

    int propensityColumn = study.clinical().columns().indexOf("propensity");
    double[] propensity =
        cohort.analysed().stream()
            .mapToDouble(
                patient -> study.clinical().number(patient.clinicalRow(), propensityColumn))
            .toArray();
    Options settings = Options.DEFAULTS;
    Contrast model =
        Contrast.of(
            cohort.patients(),
            OutcomeFamily.of(cohort.patients().outcome().type()),
            propensity,
            ModelForm.DEFAULT);
    plan =
        new ScanPlan(model, EnumSet.allOf(TestKind.class), settings.get(MethodOptions.REDRAWS), 1);
  }

  public static void main(String[] arguments) throws IOException {
    WarmCore core = new WarmCore(arguments[0].equals("survival"), arguments[1], arguments[2]);
    List<ScannedTile> fitted = core.work();
    for (long start = System.nanoTime(); System.nanoTime() - start < WARM_UP_NANOS; ) {
      fitted = core.work();
    }
    int biomarkers = core.tiles.stream().mapToInt(Tile::size).sum();
    for (int repeat = 0; repeat < REPEATS; repeat++) {
      long start = System.nanoTime();
      fitted = core.work();
      System.out.printf(Locale.ROOT, "%.3f%n", (System.nanoTime() - start) / 1e3 / biomarkers);
    }
    write(fitted, Path.of(arguments[3]));
  }

  private List<ScannedTile> work() {
    List<ScannedTile> fitted =
        tiles.stream().map(Scanner.of(plan, Preprocessing.of(Options.DEFAULTS))::scan).toList();
    Knots knots =
        Knots.over(
            column(fitted, Column.BETA),
            column(fitted, Column.SE),
            Options.DEFAULTS.get(MethodOptions.KNOTS));
    ProfileLogRatios ratios =
        new ProfileLogRatios(
            plan.contrast(),
            Preprocessing.of(Options.DEFAULTS),
            knots.effects(),
            Kernels.forPatients(plan.contrast().size()));

    for (ScannedTile tile : fitted) {
      ratios.evaluate(
          tile,
          IntStream.range(0, tile.statistics().size())
              .filter(row -> tile.statistics().status(TestKind.WALD, row) == Status.OK)
              .toArray());
    }
    return fitted;
  }

  private static double[] column(List<ScannedTile> fitted, Column statistic) {
    return fitted.stream()
        .flatMapToDouble(tile -> Arrays.stream(tile.statistics().column(statistic)))
        .filter(Double::isFinite)
        .toArray();
  }

  private static void write(List<ScannedTile> fitted, Path out) throws IOException {
    List<String> lines = new ArrayList<>(List.of("biomarker\tbeta\tse\tz_s\tz_score"));
    for (ScannedTile tile : fitted) {
      TileStatistics fits = tile.statistics();
      for (int row = 0; row < fits.size(); row++) {
        StringBuilder line = new StringBuilder(fits.labels().get(row, 0));
        for (Column statistic : List.of(Column.BETA, Column.SE, Column.Z_S, Column.Z_SCORE)) {
          double value = fits.column(statistic)[row];
          line.append('\t').append(Double.isNaN(value) ? "NA" : value);
        }
        lines.add(line.toString());
      }
    }
    Files.write(out, lines);
  }
}
