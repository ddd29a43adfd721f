package odpscreen.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import odpscreen.base.choice.OutcomeType;
import odpscreen.data.patient.Outcome;
import odpscreen.data.patient.Patients;
import odpscreen.stats.model.LatentOutcome;
import odpscreen.stats.model.OutcomeFamily;

/**
 * One simulated study, as a function of its design and seed. The biomarkers come in segments that
 * the design alone fixes, so it makes no difference where, or in what order, they are made.
 */
public final class Simulator {
  static final List<String> COVARIATES = List.of("z1", "z2");

  private static final double[] PROGNOSTIC = {0.2, -0.2, 0.2, -0.2, 0.2, -0.2};
  private static final double COVARIATE_CORRELATION = 0.2;
  private static final double LEAST_PROPENSITY = 1e-6;
  private static final int SHORTEST_SEGMENT = 256;

  /** Each segment sends the driver a number a patient; this bounds them all together. */
  private static final int VALUES_COLLECTED = 1 << 22;

  private static final int FEWEST_SEGMENTS = 8;

  /**
   * The patients, and the probabilities with which they were treated.
   *
   * @param meanIfTreated each patient's {@link OutcomeFamily#mean true mean outcome} under
   *     treatment
   */
  public record Clinical(
      Patients patients, double[] propensity, double[] meanIfTreated, double[] meanIfControl) {}

  private final TrialDesign design;
  private final boolean fresh;
  private final long effectSeed;
  private final long seed;
  private final double centre;
  private final double spread;
  private final double[][] leading;
  private final double[][] z;

  Simulator(Plan plan) {
    design = plan.design();
    fresh = plan.fresh();
    effectSeed = Draws.seed(plan.seed(), Draws.Purpose.REPLICATE, plan.replicate());
    seed = fresh ? Draws.seed(effectSeed, Draws.Purpose.FRESH, 0) : effectSeed;
    int n = design.patients();
    centre = design.panel().mean();
    spread = design.panel().deviation();
    Rows rows = new Rows(design, this.seed, new double[0], 0);
    leading = new double[Rows.LEADING][];
    for (int k = 0; k < leading.length; k++) {
      leading[k] =
          Arrays.stream(rows.next(new double[n])).map(value -> (value - centre) / spread).toArray();
    }
    z = new double[2][n];
    Draws draws = new Draws(this.seed, Draws.Purpose.COVARIATES, 0);
    for (int i = 0; i < n; i++) {
      double mean = 0.1 * leading[0][i] - 0.1 * leading[9][i];
      double common = draws.normal();
      z[0][i] = mean + common;
      z[1][i] =
          mean
              + COVARIATE_CORRELATION * common
              + Math.sqrt(1 - COVARIATE_CORRELATION * COVARIATE_CORRELATION) * draws.normal();
    }
  }

  public int segments() {
    int most = Math.max(FEWEST_SEGMENTS, VALUES_COLLECTED / design.patients());
    return Math.max(1, Math.min(most, design.biomarkers() / SHORTEST_SEGMENT));
  }

  /** A segment's first biomarker, which is where the one before ends. */
  public int start(int segment) {
    return (int) ((long) design.biomarkers() * segment / segments());
  }

  public Rows rows(int segment) {
    return new Rows(design, seed, z[0], start(segment));
  }

  /** The whole study at once, with each biomarker handed over in one reused array. */
  public Clinical generate(ObjIntConsumer<double[]> sink) {
    return clinical(
        IntStream.range(0, segments()).mapToObj(segment -> generate(segment, sink)).toList());
  }

  /** Hands over a segment's biomarkers, and returns each patient's Σ β x and Σ α x. */
  public double[][] generate(int segment, ObjIntConsumer<double[]> sink) {
    Rows rows = rows(segment);
    double[] x = new double[design.patients()];
    double[][] sums = new double[2][x.length];
    for (int k = start(segment); k < start(segment + 1); k++) {
      rows.next(x);
      add(effect(k) / spread, x, sums[0]);
      add(mainEffect(k) / spread, x, sums[1]);
      sink.accept(x, k);
    }
    return sums;
  }

  private void add(double slope, double[] x, double[] sum) {
    if (slope != 0) {
      for (int i = 0; i < x.length; i++) {
        sum[i] += slope * (x[i] - centre);
      }
    }
  }

  /** β. */
  public double effect(int biomarker) {
    return design.effects().interaction(effectSeed, biomarker);
  }

  /** α. */
  public double mainEffect(int biomarker) {
    return design.effects().main(effectSeed, biomarker);
  }

  /** γ. */
  public static double prognosticEffect(int biomarker) {
    return biomarker < PROGNOSTIC.length ? PROGNOSTIC[biomarker] : 0;
  }

  /** From what {@link #generate} returned for each segment, in their order. */
  public Clinical clinical(List<double[][]> sums) {
    int n = design.patients();
    OutcomeFamily family = OutcomeFamily.of(design.outcomeType());
    boolean hasTimes = design.outcomeType().isRead(OutcomeType.Reading.TIME_AND_EVENT);
    boolean[] treated = new boolean[n];
    double[] propensity = new double[n];
    double[] y = new double[n];
    double[] time = new double[hasTimes ? n : 0];
    double[] ifTreated = new double[n];
    double[] ifControl = new double[n];
    for (int i = 0; i < n; i++) {
      double benefit = design.treatmentEffect() + 0.1 * (z[0][i] + z[1][i]);
      double prognosis = prognosis(i);
      for (double[][] part : sums) {
        benefit += part[0][i];
        prognosis += part[1][i];
      }
      ifTreated[i] = prognosis + benefit;
      ifControl[i] = prognosis - benefit;
    }
    DoubleFunction<LatentOutcome> treatedLaw = design.treated().latent(ifTreated);
    DoubleFunction<LatentOutcome> controlLaw = design.control().latent(ifControl);
    Draws draws = new Draws(seed, Draws.Purpose.OUTCOME, 0);
    for (int i = 0; i < n; i++) {
      propensity[i] = propensity(i);
      treated[i] = draws.uniform() < propensity[i];
      LatentOutcome latent =
          treated[i] ? treatedLaw.apply(ifTreated[i]) : controlLaw.apply(ifControl[i]);
      double normal = draws.normal();
      LatentOutcome.Observed observed =
          family.draw(
              latent,
              i == 0 ? Objects.requireNonNullElse(design.outlier(), normal) : normal,
              draws.uniform());
      y[i] = observed.y();
      if (hasTimes) {
        time[i] = observed.time();
      }
    }
    return new Clinical(
        new Patients(treated, new Outcome(design.outcomeType(), y, time), z),
        propensity,
        Arrays.stream(ifTreated).mapToObj(treatedLaw).mapToDouble(family::mean).toArray(),
        Arrays.stream(ifControl).mapToObj(controlLaw).mapToDouble(family::mean).toArray());
  }

  private double propensity(int i) {
    TrialDesign.Assignment assignment = design.assignment();
    double tilt =
        StrictMath.exp(
            assignment.confounding() * (0.2 * leading[0][i] + 0.1 * leading[1][i] + 0.1 * z[0][i]));
    double propensity =
        assignment.treatedShare()
            / (assignment.treatedShare() + (1 - assignment.treatedShare()) / tilt);
    return Math.min(1 - LEAST_PROPENSITY, Math.max(LEAST_PROPENSITY, propensity));
  }

  private double prognosis(int i) {
    double sum = 0;
    for (int k = 0; k < PROGNOSTIC.length; k++) {
      sum += PROGNOSTIC[k] * (leading[k][i] + leading[k][i] * leading[k][i]);
    }
    return sum;
  }

  /** Padded, so that the order of the ids as text is the order in which patients were drawn. */
  public String patientId(int patient) {
    return padded(fresh ? "F" : "P", patient + 1, design.patients());
  }

  public String biomarkerName(int biomarker) {
    return padded("X", biomarker + 1, design.biomarkers());
  }

  private static String padded(String prefix, int number, int greatest) {
    String digits = Integer.toString(number);
    return prefix + "0".repeat(Integer.toString(greatest).length() - digits.length()) + digits;
  }
}
