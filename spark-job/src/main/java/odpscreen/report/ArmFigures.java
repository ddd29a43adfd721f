package odpscreen.report;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import odpscreen.base.json.Json;
import odpscreen.base.numeric.Vectors;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Options;
import odpscreen.data.patient.Cohort;
import odpscreen.data.patient.ModelForm;
import odpscreen.data.patient.Outcome;
import odpscreen.data.patient.Patients;
import odpscreen.data.patient.Weights;
import odpscreen.data.result.Reported;
import odpscreen.data.tile.Preprocessing;
import odpscreen.report.plot.Groups;
import odpscreen.report.plot.Groups.Group;
import odpscreen.report.plot.KaplanMeier;
import odpscreen.report.plot.TimeGrid;
import odpscreen.report.plot.WeightedMean;
import odpscreen.stats.model.Contrast;
import odpscreen.stats.model.OutcomeFamily;
import odpscreen.stats.model.TreatmentEffect;
import org.jspecify.annotations.Nullable;

/**
 * The arms against each other in groups of patients. Only group summaries leave here: no value, no
 * cut point, and no group of a few patients.
 */
public final class ArmFigures {
  /** The treatment's effect in a group, with its 95% interval. */
  public record Effect(String label, int patients, double estimate, double low, double high) {
    static Effect of(Reported.Subgroup group) {
      return new Effect(
          group.label(),
          group.treated().patients() + group.control().patients(),
          Json.rounded(group.estimate()),
          Json.rounded(group.low()),
          Json.rounded(group.high()));
    }
  }

  private final Patients patients;
  private final Outcome outcome;
  private final Cohort.Names names;
  private final Contrast contrast;
  private final double[] weights;
  private final int[] centredWithin;
  private final @Nullable TimeGrid grid;

  /** The patients' outcome must be coded already, as their contrast has it. */
  public ArmFigures(Patients patients, double[] propensity, Cohort.Names names, Options options) {
    this.patients = patients;
    this.names = names;
    outcome = patients.outcome();
    OutcomeFamily family =
        OutcomeFamily.of(outcome.type(), options.get(MethodOptions.TIES), names.horizon());
    contrast =
        new Contrast(
            patients,
            family,
            propensity,
            new double[0][],
            new double[patients.size()],
            ModelForm.of(options));
    weights = Weights.inverseProbability(patients.treated(), propensity);
    centredWithin = Preprocessing.of(options).centredWithin(patients);
    grid =
        family.traits().plot().isCurve()
            ? TimeGrid.covering(outcome.time(), names.horizon())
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
        : Groups.byRank(values, patients.treated(), centredWithin, parts);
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

  /** As {@link #split}, unrounded and with each arm's patients and events; empty with too few. */
  public List<Reported.Subgroup> subgroups(double[] values, boolean genotypes) {
    return groups(values, genotypes, 2).stream().map(this::subgroup).toList();
  }

  private Reported.Subgroup subgroup(Group group) {
    TreatmentEffect effect = TreatmentEffect.of(contrast, group.members());
    return new Reported.Subgroup(
        group.label(),
        tally(group.treated()),
        tally(group.control()),
        effect.estimate(),
        effect.low(),
        effect.high());
  }

  /** Where the outcome has a horizon, only the events up to it count. */
  private Reported.Tally tally(int[] members) {
    int[] counted =
        Arrays.stream(members)
            .filter(i -> !outcome.type().hasHorizon() || outcome.time()[i] <= names.horizon())
            .toArray();
    OptionalInt events = outcome.subset(counted).observedEvents();
    return new Reported.Tally(members.length, events.isPresent() ? events.getAsInt() : null);
  }

  Effect effect(Group group) {
    return Effect.of(subgroup(group));
  }

  private Json arm(int[] members) {
    Json arm = new Json().put("patients", members.length);
    arm.putAll(
        switch (contrast.family().traits().plot()) {
          case PROPORTION -> mean(WeightedMean.proportion(members, outcome.y(), weights));
          case MEAN -> mean(WeightedMean.of(members, outcome.y(), weights));
          case RATE -> mean(WeightedMean.rate(members, outcome.y(), outcome.time(), weights));
          case LEVELS -> shares(members);
          case SURVIVAL_CURVE -> curve(members, outcome.indicators());
          case INCIDENCE_CURVE, AREA_UNDER_CURVE -> curve(members, outcome.y());
        });
    return arm;
  }

  private static Json mean(WeightedMean mean) {
    return new Json().put("mean", mean.mean()).put("low", mean.low()).put("high", mean.high());
  }

  private Json shares(int[] members) {
    double total = Arrays.stream(Vectors.pick(weights, members)).sum();
    double[] shares = new double[names.levels().size()];
    Arrays.stream(members).forEach(i -> shares[(int) outcome.y()[i]] += weights[i] / total);
    return new Json().put("shares", Json.rounded(shares));
  }

  private Json curve(int[] members, double[] endings) {
    KaplanMeier curve =
        KaplanMeier.at(
            Objects.requireNonNull(grid).times(), members, outcome.time(), endings, weights);
    int[] atRisk = curve.atRisk();
    // A curve ends with the step in which its last patient leaves.
    int followed = (int) Arrays.stream(atRisk).filter(count -> count > 0).count();
    int end = Math.min(atRisk.length, followed + 1);
    return new Json()
        .put("survival", Json.rounded(Arrays.copyOf(curve.survival(), end)))
        .put(
            "atRisk",
            IntStream.iterate(0, i -> i < atRisk.length, i -> i + TimeGrid.STEPS_PER_TICK)
                .map(i -> atRisk[i])
                .toArray());
  }
}
