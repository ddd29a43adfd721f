package odpscreen.stats.model;

import java.util.ArrayList;
import java.util.List;
import odpscreen.base.numeric.Vectors;
import odpscreen.data.patient.ModelForm;
import odpscreen.data.patient.Weights;

/**
 * The paper's weighted model η = m·(α + β·x + Z·ω), before any biomarker x is added. With main
 * effects it also has the offset, intercepts, x, Z and W as plain terms.
 *
 * @param multiplier m, in the frame's order
 * @param base the fit without a biomarker, whose last column is m
 */
public record InteractionModel(
    ModelForm form, ModelFrame frame, double[] multiplier, BaseFit base) {
  public static InteractionModel of(Contrast contrast) {
    ModelFrame frame = new ModelFrame(contrast);
    Weights weights = contrast.weights();
    boolean mainEffects = contrast.form().mainEffects();
    double[] multiplier = frame.pick(weights.multiplier());
    List<double[]> shared = new ArrayList<>(mainEffects ? frame.covariates() : List.of());
    shared.addAll(frame.adjusted());
    frame.covariates().forEach(covariate -> shared.add(Vectors.times(covariate, multiplier)));
    shared.add(multiplier);
    return new InteractionModel(
        contrast.form(), frame, multiplier, frame.fit(weights.weight(), mainEffects, shared));
  }

  /** The number of coefficients, for so many covariates Z and adjusted columns W. */
  public static int coefficients(
      OutcomeFamily family, ModelForm form, int strata, int covariates, int adjusted) {
    int intercepts = family.hasRiskSets() ? 0 : strata;
    return 2 + covariates + (form.mainEffects() ? intercepts + covariates + adjusted + 1 : 0);
  }

  /** Fits it to a batch's biomarkers. A model serves only one batch. */
  public BiomarkerFits fits(Batch batch) {
    return new BiomarkerFits(batch, frame, base, multiplier, form.mainEffects(), Precision.WALD);
  }
}
