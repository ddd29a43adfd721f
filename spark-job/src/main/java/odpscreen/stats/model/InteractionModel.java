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
public final class InteractionModel {
  private final int n;
  private final ModelFrame frame;
  private final double[] weight;
  private final boolean mainEffects;
  private final boolean plugIn;
  private final double[] multiplier;
  private final double maxAbsMultiplier;
  private final BaseFit base;
  private final AddedVariableFit biomarkerFit;
  private final double[] ordered;
  private final double[] interaction;
  private final double[] scratch;
  private final double[] coordinates;

  public InteractionModel(Model model) {
    frame =
        new ModelFrame(model.patients(), model.options().get(MethodOptions.TIES), patient -> true);
    n = frame.size();
    weight = model.weights().weight();
    mainEffects = model.options().get(MethodOptions.MAIN_EFFECTS);
    plugIn = model.options().get(MethodOptions.PAPER);
    multiplier = frame.pick(model.weights().multiplier());
    maxAbsMultiplier = Vectors.maxAbs(multiplier, n);
    List<double[]> shared = new ArrayList<>(mainEffects ? frame.covariates() : List.of());
    for (double[] covariate : frame.covariates()) {
      Vectors.multiply(covariate, multiplier, n, covariate);
      shared.add(covariate);
    }
    shared.add(multiplier);
    base = new BaseFit(newLikelihood(), mainEffects ? frame.intercepts() : new int[0], shared);
    biomarkerFit = new AddedVariableFit(base, newLikelihood());
    ordered = new double[n];
    interaction = new double[n];
    scratch = new double[n];
    coordinates = new double[base.basis().size()];
  }

  public Likelihood newLikelihood() {
    return frame.likelihood(weight);
  }

  /** The fit without a biomarker, whose last column is m. */
  BaseFit base() {
    return base;
  }

  /** The last biomarker's fit. */
  public AddedVariableFit biomarkerFit() {
    return biomarkerFit;
  }

  /** Fits a standardised biomarker, in the cohort's order, given its largest absolute value. */
  public Status fit(double[] x, double maxAbs) {
    return load(x) && biomarkerFit.start(interaction, maxAbs * maxAbsMultiplier)
        ? biomarkerFit.finish(AddedVariableFit.STEP_TOLERANCE)
        : Status.SINGULAR;
  }

  public int lineLength() {
    return 2 * coordinates.length + 1;
  }

  /** Writes the line of the biomarker just fitted. */
  public void recordLine(double[] lines, int at) {
    int size = coordinates.length;
    double[] direction = plugIn ? interaction : biomarkerFit.direction();
    biomarkerFit.linearPredictor(scratch);
    Vectors.addScaled(scratch, -biomarkerFit.estimate(), direction, n, scratch);
    record(scratch, base.eta(), lines, at);
    record(direction, interaction, lines, at + size);
    lines[at + 2 * size] = biomarkerFit.dispersion();
  }

  /** Reads a biomarker's line, and returns its dispersion. */
  public double followLine(
      double[] x, double[] lines, int at, double[] origin, double[] direction) {
    int size = coordinates.length;
    load(x);
    System.arraycopy(lines, at, coordinates, 0, size);
    base.basis().add(base.eta(), 1, coordinates, origin);
    System.arraycopy(lines, at + size, coordinates, 0, size);
    base.basis().add(interaction, 1, coordinates, direction);
    return lines[at + 2 * size];
  }

  private boolean load(double[] x) {
    double[] biomarker = frame.reorder(x, ordered);
    Vectors.multiply(biomarker, multiplier, n, interaction);
    return !mainEffects || biomarkerFit.adjustFor(biomarker);
  }

  private void record(double[] vector, double[] origin, double[] lines, int at) {
    Vectors.addScaled(vector, -1, origin, n, scratch);
    base.basis().coordinates(scratch, coordinates);
    System.arraycopy(coordinates, 0, lines, at, coordinates.length);
  }
}
