package odpscreen.stats.model;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import odpscreen.base.numeric.Vectors;
import odpscreen.data.patient.ModelForm;
import odpscreen.data.patient.Patients;
import odpscreen.data.patient.Response;
import odpscreen.data.patient.Weights;

/**
 * One question: does a biomarker change the effect of this treatment on this outcome, in these
 * patients? It holds all that a fit needs but the biomarker. Another endpoint, pair of arms, fold
 * or redraw is another contrast. No array in it may be changed.
 *
 * @param patients their arms, coded outcome, covariates Z and strata
 * @param propensity e, each patient's probability of being treated
 * @param adjusted columns W that enter every model as plain terms only, never times the treatment
 * @param prognosis a prognostic score times its slope. It is an offset, but for the test of whether
 *     a biomarker is prognostic.
 * @param form always with main effects where there is a W or an offset, or the outcome needs them
 */
public record Contrast(
    Patients patients,
    OutcomeFamily family,
    double[] propensity,
    double[][] adjusted,
    double[] prognosis,
    ModelForm form)
    implements Serializable {
  public Contrast {
    int n = patients.size();
    double[] offset = patients.outcome().response().offset();
    require(
        patients.outcome().y().length == n && patients.stratum().length == n,
        "an outcome and a stratum");
    require(
        propensity.length == n && Arrays.stream(propensity).allMatch(e -> e > 0 && e < 1),
        "a propensity strictly between 0 and 1");
    require(
        Stream.of(patients.covariates(), adjusted, new double[][] {offset, prognosis})
            .flatMap(Arrays::stream)
            .allMatch(column -> column.length == n && isFinite(column)),
        "a finite value of each covariate, adjusted column and offset");
    // A plain term means nothing in a model that has no intercept.
    if (patients.outcome().type().impliesMainEffects()
        || adjusted.length > 0
        || Vectors.maxAbs(offset, n) > 0
        || Vectors.maxAbs(prognosis, n) > 0) {
      form = form.withMainEffects();
    }
  }

  private static boolean isFinite(double[] column) {
    for (double value : column) {
      if (!Double.isFinite(value)) {
        return false;
      }
    }
    return true;
  }

  private static void require(boolean holds, String what) {
    if (!holds) {
      throw new IllegalArgumentException("Each patient needs " + what);
    }
  }

  /** Codes the patients' outcome as it was read. */
  public static Contrast of(
      Patients patients,
      OutcomeFamily family,
      double[] propensity,
      ModelForm form,
      double[]... adjusted) {
    return new Contrast(patients, family, propensity, adjusted, new double[patients.size()], form)
        .coded(true);
  }

  /** Codes the outcome anew, from these patients alone; see {@link NullModel#seesArms}. */
  public Contrast coded(boolean seesArms) {
    return withResponse(family.code(patients.outcome(), new NullModel(this, seesArms)));
  }

  public Contrast withResponse(Response response) {
    return new Contrast(
        patients.withOutcome(patients.outcome().coded(response)),
        family,
        propensity,
        adjusted,
        prognosis,
        form);
  }

  public Contrast withCovariates(double[]... columns) {
    return new Contrast(
        patients.withCovariates(columns), family, propensity, adjusted, prognosis, form);
  }

  public Contrast withAdjusted(double[]... columns) {
    return new Contrast(patients, family, propensity, columns, prognosis, form);
  }

  public Contrast withPrognosis(double[] values) {
    return new Contrast(patients, family, propensity, adjusted, values, form);
  }

  public boolean hasPrognosis() {
    return Vectors.maxAbs(prognosis, size()) > 0;
  }

  /** The question for the patients at some indices, in rising order. */
  public Contrast subset(int[] indices) {
    return new Contrast(
        patients.subset(indices),
        family,
        Vectors.pick(propensity, indices),
        Arrays.stream(adjusted)
            .map(column -> Vectors.pick(column, indices))
            .toArray(double[][]::new),
        Vectors.pick(prognosis, indices),
        form);
  }

  public int size() {
    return patients.size();
  }

  public Weights weights() {
    return Weights.of(patients.treated(), propensity, form);
  }

  /** The centred treatment s = A − e, where A is 1 for the treated and 0 for the controls. */
  public double[] centredTreatment() {
    return IntStream.range(0, size())
        .mapToDouble(i -> (patients.treated()[i] ? 1 : 0) - propensity[i])
        .toArray();
  }

  /** The count that must exceed a model's coefficients; see {@link OutcomeFamily#limitingCount}. */
  public int limitingCount() {
    return family.limitingCount(patients.outcome());
  }
}
