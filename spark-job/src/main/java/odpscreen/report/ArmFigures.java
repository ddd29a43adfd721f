package odpscreen.report;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import odpscreen.base.json.Json;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Options;
import odpscreen.data.patient.ModelForm;
import odpscreen.data.patient.Outcome;
import odpscreen.data.patient.Patients;
import odpscreen.data.patient.Weights;
import odpscreen.data.result.Result;
import odpscreen.report.plot.Groups;
import odpscreen.report.plot.Groups.Group;
import odpscreen.report.plot.KaplanMeier;
import odpscreen.report.plot.TimeGrid;
import odpscreen.report.plot.WeightedMean;
import odpscreen.stats.model.Contrast;
import odpscreen.stats.model.OutcomeFamily;
import odpscreen.stats.model.OutcomeTraits;
import odpscreen.stats.model.TreatmentEffect;
import org.jspecify.annotations.Nullable;

/**
 * The arms against each other in groups of patients. Only group summaries leave here: no value, no
 * cut point, and no group of a few patients.
 */
public final class ArmFigures {
  /** The treatment's effect in a group, with its 95% interval. */
  public record Effect(String label, int patients, double estimate, double low, double high) {}

  private final Patients patients;
  private final Outcome outcome;
  private final Contrast contrast;
  private final double[] weights;

  private final @Nullable TimeGrid grid;

  ArmFigures(Patients patients, double[] propensity, Options options) {
    OutcomeFamily family =
        OutcomeFamily.of(patients.outcome().type(), options.get(MethodOptions.TIES));
    this.patients = patients;
    this.outcome = patients.outcome();
    this.contrast = Contrast.of(patients, family, propensity, ModelForm.of(options));
    this.weights = Weights.inverseProbability(patients.treated(), propensity);

    this.grid =
        family.traits().plot() == OutcomeTraits.Plot.SURVIVAL_CURVE
            ? TimeGrid.covering(outcome.time())
            : null;
  }

  public static ArmFigures of(Result result) {
    return new ArmFigures(
        result.cohort().patients(), result.population().weights().propensity(), result.options());
  }

  /** Where the curves are read. */
  public Json grid() {
    return new Json()
        .put("times", grid == null ? new double[0] : grid.times())
        .put("stepsPerTick", TimeGrid.STEPS_PER_TICK);
  }

  /** Curves in halves, means in thirds, or either by allele count; empty where too few. */
  List<Json> picture(double[] values, boolean genotypes) {
    return picture(
        genotypes
            ? Groups.byAlleleCount(values, patients.treated(), 3)
            : Groups.byRank(values, patients.treated(), patients.stratum(), grid == null ? 3 : 2));
  }

  /** Each arm's curve or mean in each group. */
  public List<Json> picture(List<Group> groups) {
    return groups.stream()
        .map(
            group ->
                new Json()
                    .put("label", group.label())
                    .put("treated", arm(group.treated()))
                    .put("control", arm(group.control())))
        .toList();
  }

  /** The effect in the low and in the high group; null with no values, or too few patients. */
  public @Nullable List<Effect> split(double @Nullable [] values, boolean genotypes) {
    if (values == null) {
      return null;
    }
    List<Group> groups =
        genotypes
            ? Groups.byAlleleCount(values, patients.treated(), 2)
            : Groups.byRank(values, patients.treated(), patients.stratum(), 2);
    return groups.isEmpty() ? null : groups.stream().map(this::effect).toList();
  }

  public Effect effect(Group group) {
    int[] members =
        IntStream.concat(Arrays.stream(group.treated()), Arrays.stream(group.control())).toArray();
    TreatmentEffect effect = TreatmentEffect.of(contrast, members);
    return new Effect(
        group.label(),
        members.length,
        Json.rounded(effect.estimate()),
        Json.rounded(effect.low()),
        Json.rounded(effect.high()));
  }

  private Json arm(int[] members) {
    Json arm = new Json().put("patients", members.length);
    if (grid != null) {
      KaplanMeier curve =
          KaplanMeier.at(grid.times(), members, outcome.time(), outcome.y(), weights);
      int[] atRisk = curve.atRisk();
      // A curve ends with the step in which its last patient leaves.
      int followed = (int) Arrays.stream(atRisk).filter(count -> count > 0).count();
      int end = Math.min(atRisk.length, followed + 1);
      return arm.put("survival", Json.rounded(Arrays.copyOf(curve.survival(), end)))
          .put(
              "atRisk",
              IntStream.iterate(0, i -> i < atRisk.length, i -> i + TimeGrid.STEPS_PER_TICK)
                  .map(i -> atRisk[i])
                  .toArray());
    }
    WeightedMean mean =
        contrast.family().traits().plot() == OutcomeTraits.Plot.PROPORTION
            ? WeightedMean.share(members, outcome.y(), weights)
            : WeightedMean.of(members, outcome.y(), weights);
    return arm.put("mean", mean.mean()).put("low", mean.low()).put("high", mean.high());
  }
}
