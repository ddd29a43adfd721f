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

  /** The times at which survival curves are read; none for another kind of outcome. */
  public Json grid() {
    return new Json()
        .put("times", grid == null ? new double[0] : grid.times())
        .put("stepsPerTick", TimeGrid.STEPS_PER_TICK);
  }

  /**
   * Draws survival in the halves of a biomarker, means in its thirds, or either by allele count.
   * The list is empty where the groups are too small.
   */
  public List<Json> picture(double[] values, boolean genotypes) {
    return picture(groups(values, genotypes, genotypes || grid == null ? 3 : 2));
  }

  private List<Group> groups(double[] values, boolean genotypes, int parts) {
    return genotypes
        ? Groups.byAlleleCount(values, patients.treated(), parts)
        : Groups.byRank(values, patients.treated(), patients.stratum(), parts);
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

  /**
   * Estimates the treatment's effect in a biomarker's low and high group. The result is null
   * without values, or with too few patients.
   */
  public @Nullable List<Effect> split(double @Nullable [] values, boolean genotypes) {
    List<Group> groups = values == null ? List.of() : groups(values, genotypes, 2);
    return groups.isEmpty() ? null : effects(groups);
  }

  public List<Effect> effects(List<Group> groups) {
    return groups.stream().map(this::effect).toList();
  }

  Effect effect(Group group) {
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
            ? WeightedMean.proportion(members, outcome.y(), weights)
            : WeightedMean.of(members, outcome.y(), weights);
    return arm.put("mean", mean.mean()).put("low", mean.low()).put("high", mean.high());
  }
}
