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
import odpscreen.stats.model.Batch;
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
    Batch batch = Batch.single(contrast.size());
    InteractionScorer scorer = new InteractionScorer(contrast, batch);
    UsualModel model = new UsualModel(contrast, batch);
    Standardiser standardiser = new Standardiser(preprocessing);
    Status status = hold(variable, standardiser, batch);
    boolean inBase = status == Status.OK && scorer.isInBase();
    if (status == Status.OK && !inBase) {
      standardiser = new Standardiser(preprocessing, contrast.patients());
      status = hold(variable, standardiser, batch);
    }
    if (status != Status.OK) {
      return new VariableTest(variable, status, Double.NaN, Double.NaN, UsualEstimate.NONE);
    }
    if (!inBase) {
      scorer.scoreBatch();
    }
    double z = (inBase ? scorer.scoreInBase() : scorer.of(0)).z();
    model.fit(inBase);
    double unit = standardiser.effectUnit();
    return new VariableTest(
        variable,
        status,
        z,
        Double.NaN,
        model.status(0) == Status.OK
            ? new UsualEstimate(
                unit * model.effect(0), unit * model.standardError(0), standardiser.isCounted())
            : UsualEstimate.NONE);
  }

  private static Status hold(ClinicalVariable variable, Standardiser standardiser, Batch batch) {
    double[] x = variable.values().clone();
    Status status = standardiser.standardise("", x);
    batch.hold(x, standardiser.maxAbs());
    return status;
  }
}
