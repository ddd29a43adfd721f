package odpscreen.simulation;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import odpscreen.base.choice.PropensitySource;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Options;
import odpscreen.base.option.SimulationOptions;
import odpscreen.data.patient.Patients;
import odpscreen.data.patient.PropensityColumns;
import odpscreen.data.tile.Preprocessing;
import odpscreen.data.tile.TileList;
import odpscreen.engine.InMemory;
import odpscreen.engine.Matrix;
import odpscreen.error.InputException;

/** Trials of a simulated design, as {@code screen} would read them from their files. */
public record SimulatedTrials(TrialDesign design, Options options) implements Trials {
  /** The propensity that stands for the true one, as it would on the files of {@code simulate}. */
  public static final String KNOWN_PROPENSITY = "column:propensity";

  private static final double STRONG_CORRELATION = 0.3;

  public SimulatedTrials {
    PropensitySource propensity = options.get(MethodOptions.PROPENSITY);
    boolean otherColumn =
        propensity.kind() == PropensitySource.Kind.COLUMN
            && !propensity.source().equalsIgnoreCase(KNOWN_PROPENSITY);
    if (otherColumn || options.find(MethodOptions.FOLDS_COLUMN) != null) {
      throw new InputException(
          "A simulated study has no column of yours for "
              + (otherColumn ? "--propensity" : "--folds-column")
              + " to name. Leave the flag out: the true propensity is the default, and the lasso draws its own folds.");
    }
  }

  @Override
  public Replicate make(int number) {
    Simulator simulator =
        new Plan(design, options.get(MethodOptions.SEED), number, false).simulator();
    TileList tiles = new TileList(design.patients(), 0);
    Simulator.Clinical clinical = generate(simulator, tiles);
    Patients patients = clinical.patients();
    if (patients.treatedCount() == 0 || patients.treatedCount() == patients.size()) {
      throw new InputException(
          "Every patient fell into one arm. Raise --patients, or bring --treated-share nearer to 0.5.");
    }
    BitSet predictive = new BitSet();
    IntStream.range(0, design.biomarkers())
        .filter(k -> simulator.effect(k) != 0)
        .forEach(predictive::set);
    return new Replicate(
        options,
        patients,
        Simulator.COVARIATES,
        PropensityColumns.known(clinical.propensity()),
        matrix(tiles),
        predictive);
  }

  @Override
  public Fresh fresh(int number) {
    TileList tiles = new TileList(design.patients(), 0);
    Simulator.Clinical clinical =
        generate(
            new Plan(design, options.get(MethodOptions.SEED), number, true).simulator(), tiles);
    return new Fresh(matrix(tiles), clinical.meanIfTreated(), clinical.meanIfControl());
  }

  private Matrix matrix(TileList tiles) {
    return Matrix.of(
        InMemory.ONE_THREAD.spread(tiles.finish(), 1),
        design.patients(),
        Preprocessing.of(options));
  }

  private static Simulator.Clinical generate(Simulator simulator, TileList into) {
    return simulator.generate(
        (x, k) -> into.next().add(new String[] {simulator.biomarkerName(k)}, x));
  }

  @Override
  public long bytes() {
    return design.biomarkers()
        * ((long) Float.BYTES * design.patients() * (options.get(SimulationOptions.RULE) ? 2 : 1)
            + (long) Double.BYTES * options.get(MethodOptions.KNOTS));
  }

  @Override
  public Map<String, String> describe() {
    PropensitySource propensity = options.get(MethodOptions.PROPENSITY);
    Map<String, String> words = design.describe();
    words.put(
        "Propensity",
        propensity.kind() == PropensitySource.Kind.COLUMN ? "known" : propensity.source());
    return words;
  }

  @Override
  public List<String> cautions() {
    return design.effects().anyPredictive() && design.panel().correlation() > STRONG_CORRELATION
        ? List.of(
            "A biomarker that correlates with a predictive one predicts benefit too, but counts as a false positive here."
                + " With this correlation, the realised FDR overstates how often a discovery is mere noise.")
        : List.of();
  }
}
