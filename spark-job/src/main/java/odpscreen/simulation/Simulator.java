package odpscreen.simulation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import odpscreen.base.choice.OutcomeType;
import odpscreen.base.choice.Ties;
import odpscreen.base.numeric.Vectors;
import odpscreen.base.option.CohortOptions;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Option;
import odpscreen.base.option.Options;
import odpscreen.base.option.SimulationOptions;
import odpscreen.data.patient.Outcome;
import odpscreen.data.patient.Patients;
import odpscreen.data.table.Cells;
import odpscreen.data.table.SmallTable;
import odpscreen.data.table.Table;
import odpscreen.stats.model.LatentOutcome;
import odpscreen.stats.model.OutcomeFamily;
import org.apache.commons.math3.analysis.solvers.BisectionSolver;
import org.apache.parquet.schema.Type;

/**
 * One simulated study, as a function of its options. With x the biomarkers in standard deviations
 * and T = ±1, the outcome follows
 *
 * <pre>u = Σ γ_k (x_k + x_k²) + Σ α_k x_k + T (τ + Σ β_k x_k + 0.1 (z₁ + z₂)) + N(0, noise²)</pre>
 *
 * <p>The biomarkers come in segments that the options alone fix, so it makes no difference where,
 * or in what order, they are made.
 */
public final class Simulator {
  static final List<String> COVARIATES = List.of("z1", "z2");

  private static final double[] PROGNOSTIC = {0.2, -0.2, 0.2, -0.2, 0.2, -0.2};
  private static final double COVARIATE_CORRELATION = 0.2;
  private static final double LEAST_PROPENSITY = 1e-6;
  private static final int SHORTEST_SEGMENT = 256;

  /** Each segment sends the driver a number for each patient, and this bounds their total. */
  private static final int VALUES_COLLECTED = 1 << 22;

  private static final int FEWEST_SEGMENTS = 8;

  /**
   * The patients, and the probabilities with which they were treated.
   *
   * @param ifTreated the law of each patient's outcome under treatment
   */
  public record Clinical(
      Patients patients,
      double[] propensity,
      OutcomeFamily family,
      List<LatentOutcome> ifTreated,
      List<LatentOutcome> ifControl) {
    /** A patient's {@link OutcomeFamily#mean true mean outcome} in an arm. */
    public double mean(int patient, boolean treated) {
      return family.mean((treated ? ifTreated : ifControl).get(patient));
    }
  }

  private final Options options;
  private final int n;
  private final int biomarkers;
  private final Effects effects;
  private final boolean fresh;
  private final long effectSeed;
  private final long seed;
  private final double centre;
  private final double sd;
  private final double[][] leading;
  private final double[][] z;

  /** Prepares the replicate that the options of {@code simulate} name. */
  public Simulator(Options options) {
    this(
        options,
        options.get(SimulationOptions.REPLICATE),
        options.get(SimulationOptions.FRESH) ? 1 : 0);
  }

  /**
   * Prepares one replicate of the options' design and seed, counted from 1.
   *
   * @param cohort 0 for its own patients. Each higher number draws others, in whom the biomarkers
   *     have that replicate's effects.
   */
  Simulator(Options options, int replicate, int cohort) {
    this.options = options;
    fresh = cohort > 0;
    n = options.get(SimulationOptions.PATIENTS);
    biomarkers = options.get(SimulationOptions.BIOMARKERS);
    effects = Effects.of(options);
    effectSeed =
        RandomStream.seed(
            options.get(MethodOptions.SEED), RandomStream.Purpose.REPLICATE, replicate);
    seed =
        fresh ? RandomStream.seed(effectSeed, RandomStream.Purpose.FRESH, cohort - 1) : effectSeed;
    BiomarkerGenerator rows = new BiomarkerGenerator(options, seed, new double[0], 0);
    centre = rows.mean();
    sd = rows.sd();
    leading = new double[BiomarkerGenerator.LEADING][];
    for (int k = 0; k < leading.length; k++) {
      leading[k] =
          Arrays.stream(rows.next(new double[n])).map(value -> (value - centre) / sd).toArray();
    }
    z = new double[2][n];
    RandomStream random = new RandomStream(seed, RandomStream.Purpose.COVARIATES, 0);
    for (int i = 0; i < n; i++) {
      double mean = 0.1 * leading[0][i] - 0.1 * leading[9][i];
      double common = random.normal();
      z[0][i] = mean + common;
      z[1][i] =
          mean
              + COVARIATE_CORRELATION * common
              + Math.sqrt(1 - COVARIATE_CORRELATION * COVARIATE_CORRELATION) * random.normal();
    }
  }

  public int segments() {
    int most = Math.max(FEWEST_SEGMENTS, VALUES_COLLECTED / n);
    return Math.max(1, Math.min(most, biomarkers / SHORTEST_SEGMENT));
  }

  /** A segment's first biomarker, which is where the one before ends. */
  public int start(int segment) {
    return (int) ((long) biomarkers * segment / segments());
  }

  public BiomarkerGenerator rows(int segment) {
    return new BiomarkerGenerator(options, seed, z[0], start(segment));
  }

  /** Makes the whole study at once, and hands over each biomarker in one reused array. */
  Clinical generate(ObjIntConsumer<double[]> sink) {
    return clinical(
        IntStream.range(0, segments()).mapToObj(segment -> generate(segment, sink)).toList());
  }

  /** Hands over a segment's biomarkers, and returns each patient's Σ β x and Σ α x. */
  public double[][] generate(int segment, ObjIntConsumer<double[]> sink) {
    BiomarkerGenerator rows = rows(segment);
    double[] x = new double[n];
    double[][] sums = new double[2][x.length];
    Double step = options.find(SimulationOptions.STEP);
    for (int k = start(segment); k < start(segment + 1); k++) {
      rows.next(x);
      double[] acting = step == null || effect(k) == 0 ? x : stepped(x, step);
      add(effect(k) / sd, acting, sums[0]);
      add(mainEffect(k) / sd, acting, sums[1]);
      sink.accept(x, k);
    }
    return sums;
  }

  /** Puts each value one deviation above the mean or below it, by its side of the step. */
  private double[] stepped(double[] x, double step) {
    return Arrays.stream(x)
        .map(value -> value > centre + step * sd ? centre + sd : centre - sd)
        .toArray();
  }

  private void add(double slope, double[] x, double[] sum) {
    if (slope != 0) {
      for (int i = 0; i < x.length; i++) {
        sum[i] += slope * (x[i] - centre);
      }
    }
  }

  /** A biomarker's interaction with treatment, β. */
  double effect(int biomarker) {
    return effects.interaction(effectSeed, biomarker);
  }

  /** A biomarker's linear main effect, α. */
  double mainEffect(int biomarker) {
    return effects.main(effectSeed, biomarker);
  }

  /** The biomarkers whose β is not 0. */
  public BitSet predictive() {
    BitSet predictive = new BitSet();
    IntStream.range(0, biomarkers).filter(k -> effect(k) != 0).forEach(predictive::set);
    return predictive;
  }

  /** Lists each biomarker's true effects. The rows are computed as they are written. */
  public Table truth() {
    double followers = options.get(SimulationOptions.COVARIATE_SHARE);
    return new Table() {
      @Override
      public List<Field> fields() {
        return new SmallTable()
            .with(Type.TEXT, "biomarker")
            .with(Type.FLAG, "predictive")
            .with(Type.NUMBER, "beta", "gamma")
            .with(Type.FLAG, "follows_z1")
            .with(Type.NUMBER, "alpha")
            .fields();
      }

      @Override
      public int size() {
        return biomarkers;
      }

      @Override
      public void row(int k, Cells cells) {
        double beta = effect(k);
        cells.text(biomarkerName(k));
        cells.flag(beta != 0);
        cells.number(beta);
        cells.number(k < PROGNOSTIC.length ? effects.fixedTerms() * PROGNOSTIC[k] + 0.0 : 0);
        cells.flag(BiomarkerGenerator.followsCovariate(followers, k));
        cells.number(mainEffect(k));
      }
    };
  }

  /**
   * Draws the patients' arms and outcomes, from what {@link #generate} returned for each segment,
   * in the segments' order.
   */
  public Clinical clinical(List<double[][]> sums) {
    OutcomeType type = SimulationOptions.outcomeType(options);
    OutcomeFamily family =
        OutcomeFamily.of(
            type,
            Ties.EFRON,
            Objects.requireNonNullElse(options.find(CohortOptions.HORIZON), Double.NaN));
    double treatmentEffect = options.get(SimulationOptions.TREATMENT_EFFECT);

    boolean[] treated = new boolean[n];
    double[] propensity = propensities();
    double[] y = new double[n];
    double[] time = new double[n];
    double[] ifTreated = new double[n];
    double[] ifControl = new double[n];
    for (int i = 0; i < n; i++) {
      double benefit = treatmentEffect + effects.fixedTerms() * 0.1 * (z[0][i] + z[1][i]);
      double prognosis = effects.fixedTerms() * prognosis(i);
      for (double[][] part : sums) {
        benefit += part[0][i];
        prognosis += part[1][i];
      }
      ifTreated[i] = prognosis + benefit;
      ifControl[i] = prognosis - benefit;
    }
    DoubleFunction<LatentOutcome> treatedLaw =
        latent(
            ifTreated,
            SimulationOptions.TREATED_NOISE,
            options.get(SimulationOptions.HAZARD_RATIO),
            SimulationOptions.TREATED_RESPONSE);
    DoubleFunction<LatentOutcome> controlLaw =
        latent(ifControl, SimulationOptions.CONTROL_NOISE, 1, SimulationOptions.CONTROL_RESPONSE);
    RandomStream random = new RandomStream(seed, RandomStream.Purpose.OUTCOME, 0);
    for (int i = 0; i < n; i++) {
      treated[i] = random.uniform() < propensity[i];
      LatentOutcome latent =
          treated[i] ? treatedLaw.apply(ifTreated[i]) : controlLaw.apply(ifControl[i]);
      double normal = random.normal();
      LatentOutcome.Observed observed =
          family.draw(
              latent,
              i == 0
                  ? Objects.requireNonNullElse(options.find(SimulationOptions.OUTLIER), normal)
                  : normal,
              random.uniform());
      y[i] = observed.y();
      time[i] = observed.time();
    }
    return new Clinical(
        new Patients(
            treated, new Outcome(type, y, Double.isNaN(time[0]) ? new double[0] : time), z),
        propensity,
        family,
        Arrays.stream(ifTreated).mapToObj(treatedLaw).toList(),
        Arrays.stream(ifControl).mapToObj(controlLaw).toList());
  }

  /**
   * Gives one arm's latent outcome for each centre. A response is u above 0, unless the arm has a
   * response rate: then the threshold moves so that patients with these centres have that rate.
   */
  private DoubleFunction<LatentOutcome> latent(
      double[] centres, Option<Double> armNoise, double hazardRatio, Option<Double> response) {
    double noise = SimulationOptions.noise(options, armNoise);
    Double rate = options.find(response);
    DoubleUnaryOperator responders =
        level ->
            Arrays.stream(centres)
                .map(u -> new LatentOutcome(u, noise, hazardRatio, level).probabilityAbove(level))
                .sum();
    double range = Vectors.maxAbs(centres, n) + 10 * noise + 1;
    double threshold =
        rate == null
            ? 0
            : new BisectionSolver()
                .solve(
                    Integer.MAX_VALUE,
                    level -> responders.applyAsDouble(level) - rate * n,
                    -range,
                    range);
    return u -> new LatentOutcome(u, noise, hazardRatio, threshold);
  }

  /**
   * The log odds of treatment are logit(treated share) + confounding × (0.2 x₁ + 0.1 x₂ + 0.1 z₁).
   */
  private double[] propensities() {
    double share = options.get(SimulationOptions.TREATED_SHARE);
    double confounding = options.get(SimulationOptions.CONFOUNDING);
    return IntStream.range(0, n)
        .mapToDouble(i -> 0.2 * leading[0][i] + 0.1 * leading[1][i] + 0.1 * z[0][i])
        .map(tilt -> share / (share + (1 - share) / StrictMath.exp(confounding * tilt)))
        .map(propensity -> Math.min(1 - LEAST_PROPENSITY, Math.max(LEAST_PROPENSITY, propensity)))
        .toArray();
  }

  private double prognosis(int i) {
    double sum = 0;
    for (int k = 0; k < PROGNOSTIC.length; k++) {
      sum += PROGNOSTIC[k] * (leading[k][i] + leading[k][i] * leading[k][i]);
    }
    return sum;
  }

  /**
   * The ids are padded, so that their order as text is the order in which the patients were drawn.
   */
  public List<String> patientIds() {
    return IntStream.rangeClosed(1, n).mapToObj(i -> padded(fresh ? "F" : "P", i, n)).toList();
  }

  public String biomarkerName(int biomarker) {
    return padded("X", biomarker + 1, biomarkers);
  }

  private static String padded(String prefix, int number, int greatest) {
    String digits = Integer.toString(number);
    return prefix + "0".repeat(Integer.toString(greatest).length() - digits.length()) + digits;
  }
}
