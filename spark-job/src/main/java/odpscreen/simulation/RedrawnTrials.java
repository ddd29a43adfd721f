package odpscreen.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import odpscreen.app.pipeline.StudyRun;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.option.InputOptions;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Options;
import odpscreen.base.progress.Progress;
import odpscreen.base.text.Redaction;
import odpscreen.base.text.Words;
import odpscreen.data.patient.Cohort;
import odpscreen.data.patient.Patients;
import odpscreen.data.tile.PatientSubset;
import odpscreen.data.tile.Tile;
import odpscreen.engine.InMemory;
import odpscreen.engine.Partitioned;
import odpscreen.error.InputException;
import odpscreen.io.clinical.PropensityColumns;
import odpscreen.io.format.InputSpec;
import odpscreen.stats.scan.PreparedStudy;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.SizeEstimator;
import org.jspecify.annotations.Nullable;

/**
 * A real study with its treatment drawn again. Each patient keeps their biomarkers and outcome, so
 * no biomarker can be predictive.
 *
 * @param chances each patient's, of being treated: the real study's propensities
 * @param matrixBytes the memory that the tiles take
 * @param cautions the warnings about the real study
 */
public record RedrawnTrials(
    Options options,
    Patients patients,
    List<String> covariateNames,
    PropensityColumns given,
    double[] chances,
    List<Tile> tiles,
    long matrixBytes,
    List<String> cautions)
    implements Trials {
  /** The matrix travels to the tasks in one array. */
  private static final long MOST_BYTES = 1L << 30;

  /** Reads the files, once for all replicates. */
  public static RedrawnTrials read(SparkSession spark, InputSpec spec, Progress display) {
    try (StudyRun run = new StudyRun(spark, display)) {
      StudyRun.Trial trial = run.open(spec);
      PreparedStudy real = run.prepare(trial);
      Partitioned<Tile> cached = real.tiles().cached("biomarkers");
      long bytes = cached.reduce(RedrawnTrials::bytesOf, Long.BYTES, Long::sum);
      requireRoom(bytes, Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / 8));
      List<Tile> tiles = new ArrayList<>();
      cached.collect(bytes / Math.max(1, cached.partitions()), tiles::add);
      Cohort cohort = trial.cohort();
      trial.inputs().matrix().checkCount(count(tiles), run.warnings());
      return new RedrawnTrials(
          trial.options(),
          cohort.patients(),
          cohort.covariateNames(),
          PropensityColumns.read(cohort, trial.inputs().clinical(), trial.options()),
          real.propensity().values(),
          tiles,
          bytes,
          run.warnings().messages());
    }
  }

  private static long bytesOf(Iterator<Tile> tiles) {
    long bytes = 0;
    while (tiles.hasNext()) {
      bytes += SizeEstimator.estimate(tiles.next());
    }
    return bytes;
  }

  static void requireRoom(long bytes, long most) {
    if (bytes > most) {
      throw new InputException(
          "study holds the whole matrix in each task, and this one takes "
              + Words.number(bytes >> 20)
              + " MB, where there is room for "
              + Words.number(most >> 20)
              + " MB. Give it a part of the biomarkers"
              + (bytes > MOST_BYTES
                  ? "."
                  : ", or a heap of eight times that size (JAVA_OPTS=-Xmx, or --driver-memory)."));
    }
  }

  private static int count(List<Tile> tiles) {
    return tiles.stream().mapToInt(Tile::size).sum();
  }

  @Override
  public Replicate make(int number, Warnings warnings) {
    long seed = Draws.seed(options.get(MethodOptions.SEED), Draws.Purpose.REPLICATE, number);
    Draws draws = new Draws(seed, Draws.Purpose.OUTCOME, 0);
    boolean[] treated = new boolean[chances.length];
    for (int i = 0; i < treated.length; i++) {
      treated[i] = draws.uniform() < chances[i];
    }
    Patients all =
        new Patients(treated, patients.outcome(), patients.covariates(), patients.stratum());
    // The patients whom screen would analyse.
    int[] kept = all.inStrataWithBothArms(IntStream.range(0, all.size()).toArray());
    if (kept.length == 0) {
      throw new InputException("The patients of every stratum fell into one arm.");
    }
    List<Tile> values =
        kept.length == all.size()
            ? tiles
            : tiles.stream().<Tile>map(tile -> new PatientSubset(tile, all.size(), kept)).toList();
    return new Replicate(
        PreparedStudy.of(
            // With one seed for all, every replicate would share the check's own draws.
            options.with(MethodOptions.SEED, seed),
            all.subset(kept),
            covariateNames,
            given.subset(kept),
            InMemory.ONE_THREAD.spread(values, 1),
            List.of(),
            Progress.SILENT,
            warnings),
        new BitSet());
  }

  @Override
  public @Nullable Fresh fresh(int number) {
    return null;
  }

  @Override
  public long bytes() {
    return matrixBytes + (long) count(tiles) * Double.BYTES * options.get(MethodOptions.KNOTS);
  }

  @Override
  public Map<String, String> describe() {
    Map<String, String> words = new LinkedHashMap<>();
    words.put("Study", Redaction.of(options.get(InputOptions.BIOMARKERS)));
    words.put("Outcome", patients.outcome().type().spelling() + ", as observed");
    words.put(
        "Patients",
        Words.number(patients.size())
            + (patients.strata() > 1 ? " in " + Words.number(patients.strata()) + " strata" : ""));
    words.put("Biomarkers", Words.number(count(tiles)));
    words.put(
        "Treatment",
        "drawn again in each replicate, about "
            + Math.round(100 * Arrays.stream(chances).average().orElseThrow())
            + "% treated");
    words.put("Propensity", options.get(MethodOptions.PROPENSITY).source());
    return words;
  }
}
