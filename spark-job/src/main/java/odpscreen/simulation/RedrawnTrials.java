package odpscreen.simulation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import odpscreen.base.option.InputOptions;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Options;
import odpscreen.base.text.Redaction;
import odpscreen.base.text.Words;
import odpscreen.data.patient.Patients;
import odpscreen.data.patient.PrognosticColumns;
import odpscreen.data.patient.PropensityColumns;
import odpscreen.data.tile.Preprocessing;
import odpscreen.data.tile.Tile;
import odpscreen.engine.InMemory;
import odpscreen.engine.Matrix;
import odpscreen.error.InputException;
import org.jspecify.annotations.Nullable;

/**
 * A real study with its treatment drawn again. Each patient keeps their biomarkers and outcome, so
 * no biomarker can be predictive.
 *
 * @param chances each patient's probability of being treated, which is the real study's propensity
 * @param matrixBytes the memory that the tiles take
 * @param cautions the warnings about the real study
 */
public record RedrawnTrials(
    Options options,
    Patients patients,
    List<String> covariateNames,
    PrognosticColumns prognostic,
    PropensityColumns given,
    double[] chances,
    List<Tile> tiles,
    long matrixBytes,
    List<String> cautions)
    implements Trials {
  /** The matrix travels to the tasks in one array. */
  public static final long MOST_BYTES = 1L << 30;

  public static void requireMemory(long bytes, long most) {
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

  public static int count(List<Tile> tiles) {
    return tiles.stream().mapToInt(Tile::size).sum();
  }

  @Override
  public Replicate make(int number) {
    long seed =
        RandomStream.seed(options.get(MethodOptions.SEED), RandomStream.Purpose.REPLICATE, number);
    RandomStream random = new RandomStream(seed, RandomStream.Purpose.OUTCOME, 0);
    boolean[] treated = new boolean[chances.length];
    for (int i = 0; i < treated.length; i++) {
      treated[i] = random.uniform() < chances[i];
    }
    Patients all =
        new Patients(treated, patients.outcome(), patients.covariates(), patients.stratum());
    // As screen would, leave out the strata in which everybody fell into one arm.
    int[] kept = all.inStrataWithBothArms(IntStream.range(0, all.size()).toArray());
    if (kept.length == 0) {
      throw new InputException("The patients of every stratum fell into one arm.");
    }
    Matrix everybody =
        Matrix.of(InMemory.ONE_THREAD.distribute(tiles, 1), all.size(), Preprocessing.NONE);
    // With one seed for all, every replicate would share the check's own draws.
    return new Replicate(
        options.with(MethodOptions.SEED, seed),
        all.subset(kept),
        covariateNames,
        prognostic.subset(kept),
        given.subset(kept),
        everybody.select(kept, Preprocessing.of(options)),
        new BitSet());
  }

  @Override
  public @Nullable Fresh fresh(int number, int cohort) {
    return null;
  }

  @Override
  public long bytes() {
    return matrixBytes
        + Trials.jointBytes(options, patients.size(), count(tiles))
        + (long) count(tiles) * Double.BYTES * options.get(MethodOptions.KNOTS);
  }

  @Override
  public Map<String, String> describe() {
    Map<String, String> words = new LinkedHashMap<>();
    words.put("Study", Redaction.of(options.get(InputOptions.BIOMARKERS)));
    words.put("Outcome", Trials.outcome(patients.outcome().type(), options) + ", as observed");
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
