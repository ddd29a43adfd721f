package odpscreen.stats.model;

import java.util.ArrayList;
import java.util.List;
import odpscreen.base.numeric.Vectors;
import odpscreen.data.patient.ModelForm;
import odpscreen.data.patient.Weights;
import odpscreen.data.tile.Status;

/**
 * The paper's weighted model η = m·(α + β·x + Z·ω), for one biomarker x at a time. With main
 * effects it also has the offset, intercepts, x, Z and W as plain terms. Not thread-safe.
 *
 * <p>The profile likelihood of β is evaluated along a <em>line</em>, η(a) = origin + a·direction. A
 * line is stored as the coordinates of origin − η⁰ and of direction − m·x in the base fit's basis,
 * followed by the dispersion.
 */
public final class InteractionModel {
  private final int n;
  private final ModelFrame frame;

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

  public InteractionModel(Contrast contrast) {
    frame = new ModelFrame(contrast);
    n = frame.size();
    Weights weights = contrast.weights();
    mainEffects = contrast.form().mainEffects();
    plugIn = contrast.form().asPublished();
    multiplier = frame.pick(weights.multiplier());
    maxAbsMultiplier = Vectors.maxAbs(multiplier, n);
    List<double[]> shared = new ArrayList<>(mainEffects ? frame.covariates() : List.of());
    shared.addAll(frame.adjusted());
    for (double[] covariate : frame.covariates()) {
      Vectors.multiply(covariate, multiplier, n, covariate);
      shared.add(covariate);
    }
    shared.add(multiplier);
    base = frame.fit(weights.weight(), mainEffects, shared);
    biomarkerFit = new AddedVariableFit(base);
    ordered = new double[n];
    interaction = new double[n];
    scratch = new double[n];
    coordinates = new double[base.basis().size()];
  }

  /** The number of coefficients, for so many covariates Z and adjusted columns W. */
  public static int coefficients(
      OutcomeFamily family, ModelForm form, int strata, int covariates, int adjusted) {
    int intercepts = family.hasRiskSets() ? 0 : strata;
    return 2 + covariates + (form.mainEffects() ? intercepts + covariates + adjusted + 1 : 0);
  }

  public Likelihood newLikelihood() {
    return base.newLikelihood();
  }

  /** The fit without a biomarker, whose last column is m. */
  BaseFit base() {
    return base;
  }

  /** The last biomarker's fit. */
  public AddedVariableFit biomarkerFit() {
    return biomarkerFit;
  }

  /** Fits a standardised biomarker, in the contrast's order, given its largest absolute value. */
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
