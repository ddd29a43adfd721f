package odpscreen.stats.model;

import java.util.ArrayList;
import java.util.List;
import odpscreen.base.numeric.Vectors;
import odpscreen.base.option.MethodOptions;
import odpscreen.data.tile.Status;

/**
 * The paper's model η = m·(α + β·x + Z·ω), with the plain terms under main effects, for one
 * biomarker at a time. Not thread-safe.
 *
 * <p>A fitted biomarker is kept as its <em>line</em>, η(a) = offset + a·direction, along which the
 * second pass evaluates the likelihood. That is the coordinates of offset − η⁰ and of direction −
 * m·x in the base fit's basis, and then the dispersion.
 */
public final class Design {
  private final int n;
  private final Sample sample;
  private final double[] weight;
  private final boolean mainEffects;
  private final boolean plugIn;
  private final double[] multiplier;
  private final double largestMultiplier;
  private final BaseFit base;
  private final Regression regression;
  private final double[] ordered;
  private final double[] interaction;
  private final double[] scratch;
  private final double[] coordinates;

  public Design(Model model) {
    sample = new Sample(model.patients(), model.options().get(MethodOptions.TIES), patient -> true);
    n = sample.size();
    weight = model.weights().weight();
    mainEffects = model.options().get(MethodOptions.MAIN_EFFECTS);
    plugIn = model.options().get(MethodOptions.PAPER);
    multiplier = sample.pick(model.weights().multiplier());
    largestMultiplier = Vectors.maxAbs(multiplier, n);
    List<double[]> shared = new ArrayList<>(mainEffects ? sample.covariates() : List.of());
    for (double[] covariate : sample.covariates()) {
      Vectors.multiply(covariate, multiplier, n, covariate);
      shared.add(covariate);
    }
    shared.add(multiplier);
    base = new BaseFit(newLikelihood(), mainEffects ? sample.intercepts() : new int[0], shared);
    regression = new Regression(base, newLikelihood());
    ordered = new double[n];
    interaction = new double[n];
    scratch = new double[n];
    coordinates = new double[base.basis().size()];
  }

  public Likelihood newLikelihood() {
    return sample.likelihood(weight);
  }

  /** The fit without a biomarker, whose last column is m. */
  BaseFit base() {
    return base;
  }

  /** The last biomarker's fit. */
  public Regression regression() {
    return regression;
  }

  /** Fits a standardised biomarker, in the cohort's order, given its largest absolute value. */
  public Status fit(double[] x, double largest) {
    return load(x) && regression.start(interaction, largest * largestMultiplier)
        ? regression.finish(Regression.SETTLED_CHANGE)
        : Status.SINGULAR;
  }

  public int lineLength() {
    return 2 * coordinates.length + 1;
  }

  /** Writes the line of the biomarker just fitted. */
  public void recordLine(double[] lines, int at) {
    int size = coordinates.length;
    double[] direction = plugIn ? interaction : regression.direction();
    regression.predictor(scratch);
    Vectors.addScaled(scratch, -regression.estimate(), direction, n, scratch);
    record(scratch, base.eta(), lines, at);
    record(direction, interaction, lines, at + size);
    lines[at + 2 * size] = regression.dispersion();
  }

  /** Reads a biomarker's line, and returns its dispersion. */
  public double followLine(
      double[] x, double[] lines, int at, double[] offset, double[] direction) {
    int size = coordinates.length;
    load(x);
    System.arraycopy(lines, at, coordinates, 0, size);
    base.basis().add(base.eta(), 1, coordinates, offset);
    System.arraycopy(lines, at + size, coordinates, 0, size);
    base.basis().add(interaction, 1, coordinates, direction);
    return lines[at + 2 * size];
  }

  private boolean load(double[] x) {
    double[] biomarker = sample.inOrder(x, ordered);
    Vectors.multiply(biomarker, multiplier, n, interaction);
    return !mainEffects || regression.adjustFor(biomarker);
  }

  private void record(double[] vector, double[] origin, double[] lines, int at) {
    Vectors.addScaled(vector, -1, origin, n, scratch);
    base.basis().coordinates(scratch, coordinates);
    System.arraycopy(coordinates, 0, lines, at, coordinates.length);
  }
}
