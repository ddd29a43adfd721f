package odpscreen.report;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import odpscreen.base.option.Options;
import odpscreen.data.patient.Patients;
import odpscreen.data.rule.Evaluation;
import odpscreen.report.plot.Groups;
import odpscreen.report.plot.Groups.Group;
import odpscreen.stats.model.OutcomeFamily;
import odpscreen.stats.model.OutcomeTraits;
import org.jspecify.annotations.Nullable;

/** How the arms compare among patients whom their score had not seen, by score and by advice. */
public final class Performance {
  private final Evaluation evaluation;
  private final Patients patients;
  private final ArmFigures figures;

  public Performance(Evaluation evaluation, Options options) {
    this.evaluation = evaluation;
    patients = evaluation.patients();
    figures = new ArmFigures(patients, evaluation.propensity(), options);
  }

  /** What an effect is: an odds ratio, a hazard ratio or a difference. */
  public String measure() {
    return traits().measure();
  }

  /** Whether an odds ratio, hazard ratio or difference speaks for an arm. NaN speaks for none. */
  public boolean favours(boolean treated, double effect) {
    return (treated ? evaluation.sign() : -evaluation.sign()) * (effect - traits().noEffect()) > 0;
  }

  private OutcomeTraits traits() {
    return OutcomeFamily.of(patients.outcome().type()).traits();
  }

  public ArmFigures.Effect overall() {
    return figures.effect(group("All", IntStream.range(0, patients.size()).toArray()));
  }

  /** By score, lowest first. Fewer than three where many scores are equal, or patients few. */
  public List<Group> thirds() {
    return Groups.byRank(evaluation.scores(), patients.treated(), new int[patients.size()], 3);
  }

  public List<ArmFigures.Effect> effects(List<Group> groups) {
    return groups.stream().map(figures::effect).toList();
  }

  /** Null where the rule advises nothing; with no estimate where it would single patients out. */
  public ArmFigures.@Nullable Effect amongAdvised(boolean treated) {
    if (evaluation.threshold() == null) {
      return null;
    }
    Group group = advised(treated, treated ? "Advised the treated arm" : "Advised the control arm");
    int size = group.treated().length + group.control().length;
    return isShown(group)
        ? figures.effect(group)
        : new ArmFigures.Effect(group.label(), size, Double.NaN, Double.NaN, Double.NaN);
  }

  Group advised(boolean treated, String label) {
    return group(label, evaluation.advised(treated));
  }

  static boolean isShown(Group group) {
    return Math.min(group.treated().length, group.control().length) >= Groups.SMALLEST;
  }

  ArmFigures figures() {
    return figures;
  }

  /** "odds ratio 2.10, 95% CI 1.20 to 3.68". */
  String describe(ArmFigures.Effect effect) {
    return Double.isNaN(effect.estimate())
        ? "no estimate"
        : "%s %s, 95%% CI %s to %s"
            .formatted(
                measure(), number(effect.estimate()), number(effect.low()), number(effect.high()));
  }

  /** To three significant digits. */
  static String number(double value) {
    return String.format(
        Locale.ROOT, Math.abs(value) >= 100 && Math.abs(value) < 1e9 ? "%,.0f" : "%.3g", value);
  }

  private Group group(String label, int[] members) {
    return new Group(
        label,
        Arrays.stream(members).filter(i -> patients.treated()[i]).toArray(),
        Arrays.stream(members).filter(i -> !patients.treated()[i]).toArray());
  }
}
