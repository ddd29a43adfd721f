package odpscreen.simulation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import odpscreen.base.choice.PropensitySource;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Options;
import odpscreen.base.option.SimulationOptions;
import odpscreen.base.text.Words;
import odpscreen.data.patient.Patients;
import odpscreen.data.patient.PrognosticColumns;
import odpscreen.data.patient.PropensityColumns;
import odpscreen.data.tile.Preprocessing;
import odpscreen.data.tile.TileList;
import odpscreen.engine.InMemory;
import odpscreen.engine.Matrix;
import odpscreen.error.InputException;

/** Trials of a simulated design, as {@code screen} would read them from their files. */
public record SimulatedTrials(Options options) implements Trials {
  /** The propensity that stands for the true one, as it would on the files of {@code simulate}. */
  public static final String KNOWN_PROPENSITY = "column:propensity";

  private static final double STRONG_CORRELATION = 0.3;

  public SimulatedTrials {
    options = SimulationOptions.withOutcome(options);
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
    if (!options.get(MethodOptions.PROGNOSTIC_SCORE).columns().isEmpty()) {
      throw new InputException(
          "A simulated study has no column of yours for --prognostic-score to name. Use --prognostic-score learn.");
    }
  }

  @Override
  public Replicate make(int number) {
    Simulator simulator = new Simulator(options, number, 0);
    TileList tiles = new TileList(options.get(SimulationOptions.PATIENTS), 0);
    Simulator.Clinical clinical = generate(simulator, tiles);
    Patients patients = clinical.patients();
    if (patients.treatedCount() == 0 || patients.treatedCount() == patients.size()) {
      throw new InputException(
          "Every patient fell into one arm. Raise --patients, or bring --treated-share nearer to 0.5.");
    }
    return new Replicate(
        options,
        patients,
        Simulator.COVARIATES,
        PrognosticColumns.NONE,
        PropensityColumns.known(clinical.propensity()),
        matrix(tiles),
        simulator.predictive());
  }

  @Override
  public Fresh fresh(int number, int cohort) {
    TileList tiles = new TileList(options.get(SimulationOptions.PATIENTS), 0);
    Simulator.Clinical clinical = generate(new Simulator(options, number, cohort), tiles);
    return new Fresh(
        matrix(tiles),
        clinical.family(),
        clinical.patients().outcome(),
        clinical.ifTreated(),
        clinical.ifControl());
  }

  private Matrix matrix(TileList tiles) {
    return Matrix.of(
        InMemory.ONE_THREAD.distribute(tiles.finish(), 1),
        options.get(SimulationOptions.PATIENTS),
        Preprocessing.of(options));
  }

  private static Simulator.Clinical generate(Simulator simulator, TileList into) {
    return simulator.generate(
        (x, k) -> into.next().add(new String[] {simulator.biomarkerName(k)}, x));
  }

  @Override
  public long bytes() {
    return Trials.jointBytes(
            options,
            options.get(SimulationOptions.PATIENTS),
            options.get(SimulationOptions.BIOMARKERS))
        + options.get(SimulationOptions.BIOMARKERS)
            * ((long) Float.BYTES
                    * options.get(SimulationOptions.PATIENTS)
                    * (options.get(SimulationOptions.RULE) ? 2 : 1)
                + (long) Double.BYTES * options.get(MethodOptions.KNOTS));
  }

  @Override
  public Map<String, String> describe() {
    PropensitySource propensity = options.get(MethodOptions.PROPENSITY);
    Map<String, String> words = new LinkedHashMap<>();
    words.put("Outcome", Trials.outcome(SimulationOptions.outcomeType(options), options));
    words.put("Patients", Words.number(options.get(SimulationOptions.PATIENTS)));
    describeBiomarkers(words);
    describeTreatment(words);
    words.put(
        "Propensity",
        propensity.kind() == PropensitySource.Kind.COLUMN ? "known" : propensity.source());
    return words;
  }

  private void describeBiomarkers(Map<String, String> words) {
    Effects effects = Effects.of(options);
    double frequency = options.get(SimulationOptions.VARIANT_FREQUENCY);
    words.put(
        "Biomarkers",
        Words.number(effects.biomarkers())
            + (options.get(SimulationOptions.SKEW) == 0
                ? ""
                : " log-normal, their logs with deviation "
                    + Words.exact(options.get(SimulationOptions.SKEW)))
            + (frequency == 0
                ? ""
                : " 0/1 variants, each in " + Words.percent(frequency) + " of patients"));
    Integer predictive = effects.predictive();
    String oneArm = effects.oneArm() ? ", in the treated arm only" : "";
    if (!effects.listed().isEmpty()) {
      words.put(
          "Slopes",
          String.join(", ", options.get(SimulationOptions.SLOPES)) + " (control:treated)");
    } else if (predictive == null) {
      words.put("Null share", Words.percent(effects.nullProportion()));
      words.put("Effect size", Words.exact(effects.size()) + " times the paper's" + oneArm);
    } else {
      words.put("Predictive", Words.number(predictive));
      words.put("Effect size", "±" + Words.exact(effects.size() * Effects.FIXED_SIZE) + oneArm);
    }
    Double step = options.find(SimulationOptions.STEP);
    if (step != null) {
      words.put(
          "Step", "at " + Words.exact(step) + " deviations from a predictive biomarker's mean");
    }
    if (effects.prognostic() > 0) {
      words.put(
          "Prognostic",
          Words.number(effects.prognostic())
              + " more, each ±"
              + Words.exact(effects.prognosticSize()));
    }
    double treated = SimulationOptions.noise(options, SimulationOptions.TREATED_NOISE);
    double control = SimulationOptions.noise(options, SimulationOptions.CONTROL_NOISE);
    Double outlier = options.find(SimulationOptions.OUTLIER);
    words.put(
        "Noise",
        "standard deviation "
            + Words.exact(treated)
            + (treated == control
                ? ""
                : " in the treated, and " + Words.exact(control) + " in the controls")
            + (outlier == null
                ? ""
                : "; one patient lies " + Words.exact(outlier) + " of them out"));
    int block = options.get(SimulationOptions.BLOCK_SIZE);
    double followers = options.get(SimulationOptions.COVARIATE_SHARE);
    words.put(
        "Correlation",
        Words.exact(options.get(SimulationOptions.CORRELATION))
            + (block == 0 ? " between neighbours" : " within blocks of " + Words.number(block))
            + (followers == 0 ? "" : "; " + Words.percent(followers) + " of biomarkers follow z1"));
  }

  private void describeTreatment(Map<String, String> words) {
    double confounding = options.get(SimulationOptions.CONFOUNDING);
    String assignment =
        confounding == 0
            ? "randomised, "
            : "confounding " + Words.exact(confounding) + " times the paper's, about ";
    words.put(
        "Treatment",
        assignment + Words.percent(options.get(SimulationOptions.TREATED_SHARE)) + " treated");
    List<String> rates = new ArrayList<>();
    if (options.find(SimulationOptions.TREATED_RESPONSE) != null) {
      rates.add(Words.percent(options.get(SimulationOptions.TREATED_RESPONSE)) + " of the treated");
    }
    if (options.find(SimulationOptions.CONTROL_RESPONSE) != null) {
      rates.add(
          Words.percent(options.get(SimulationOptions.CONTROL_RESPONSE)) + " of the controls");
    }
    if (rates.isEmpty()) {
      words.put("Treatment effect", Words.exact(options.get(SimulationOptions.TREATMENT_EFFECT)));
    } else {
      words.put("Responders", String.join(", and ", rates));
    }
    if (options.get(SimulationOptions.HAZARD_RATIO) != 1) {
      words.put("Hazard ratio", Words.exact(options.get(SimulationOptions.HAZARD_RATIO)));
    }
  }

  @Override
  public List<String> cautions() {
    return Effects.of(options).anyPredictive()
            && options.get(SimulationOptions.CORRELATION) > STRONG_CORRELATION
        ? List.of(
            "A biomarker that correlates with a predictive one predicts benefit too, but counts as a false positive here."
                + " With this correlation, the realised FDR overstates how often a discovery is mere noise.")
        : List.of();
  }
}
