package odpscreen.stats.test;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import odpscreen.base.choice.Transform;
import odpscreen.data.patient.ClinicalVariable;
import odpscreen.data.result.UsualEstimate;
import odpscreen.data.result.VariableTest;
import odpscreen.data.tile.Preprocessing;
import odpscreen.data.tile.Standardiser;
import odpscreen.data.tile.Status;
import odpscreen.stats.model.Contrast;
import odpscreen.stats.model.UsualModel;

/**
 * Tests clinical variables as biomarkers, in a family of their own. Unlike a biomarker, one may be
 * in the base model already, as a stratum or an adjusted column is.
 */
public final class VariableTests {
  private VariableTests() {}

  /** Returns a test for each variable, in their order, with no q-value yet. */
  public static List<VariableTest> of(
      List<ClinicalVariable> variables, Contrast contrast, Preprocessing biomarkers) {
    Preprocessing within =
        new Preprocessing(Transform.NONE, biomarkers.maxMissing(), 0, biomarkers.centring());
    return variables.stream()
        .map(variable -> test(variable, adjustedFor(variable, contrast), within))
        .toList();
  }

  /**
   * A covariate's own interaction is in the base model, so for its test it becomes a plain term.
   */
  private static Contrast adjustedFor(ClinicalVariable variable, Contrast contrast) {
    double[][] covariates = contrast.patients().covariates();
    return contrast
        .withCovariates(
            IntStream.range(0, covariates.length)
                .filter(j -> !variable.covariates().contains(j))
                .mapToObj(j -> covariates[j])
                .toArray(double[][]::new))
        .withAdjusted(
            Stream.concat(
                    Arrays.stream(contrast.adjusted()),
                    variable.covariates().stream().map(j -> covariates[j]))
                .toArray(double[][]::new));
  }

  private static VariableTest test(
      ClinicalVariable variable, Contrast contrast, Preprocessing preprocessing) {
    InteractionScorer scorer = new InteractionScorer(contrast);
    Standardiser standardiser = new Standardiser(preprocessing);
    double[] x = variable.values().clone();
    Status status = standardiser.standardise("", x);
    boolean inBase = status == Status.OK && scorer.isInBase(x);
    if (status == Status.OK && !inBase) {
      x = variable.values().clone();
      standardiser = new Standardiser(preprocessing, contrast.patients());
      status = standardiser.standardise("", x);
    }
    if (status != Status.OK) {
      return new VariableTest(variable, status, Double.NaN, Double.NaN, UsualEstimate.NONE);
    }
    double z = (inBase ? scorer.scoreInBase(x) : scorer.score(x, standardiser.maxAbs())).z();
    UsualModel model = new UsualModel(contrast);
    double unit = standardiser.effectUnit();
    return new VariableTest(
        variable,
        status,
        z,
        Double.NaN,
        model.fit(x, standardiser.maxAbs(), inBase) == Status.OK
            ? new UsualEstimate(
                unit * model.effect(), unit * model.standardError(), standardiser.isCounted())
            : UsualEstimate.NONE);
  }
}
