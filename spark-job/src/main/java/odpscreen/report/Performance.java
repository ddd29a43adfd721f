package odpscreen.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import odpscreen.base.text.Words;
import odpscreen.data.patient.Patients;
import odpscreen.data.result.RuleRun;
import odpscreen.data.rule.Evaluation;
import odpscreen.report.plot.Groups;
import odpscreen.report.plot.Groups.Group;
import org.jspecify.annotations.Nullable;

/**
 * How the arms compare among the patients whom a rule's score had not seen, by score and by advice.
 *
 * @param wording in the words of these patients' study, which need not be the training's
 */
public record Performance(Evaluation evaluation, Wording wording, ArmFigures figures) {
  /** Returns null for a run that had no outcomes. */
  public static @Nullable Performance of(RuleRun result) {
    Evaluation evaluation = result.evaluation();
    return evaluation == null
        ? null
        : new Performance(
            evaluation,
            Wording.of(Objects.requireNonNull(result.cohort())),
            new ArmFigures(
                evaluation.patients(),
                evaluation.propensity(),
                Objects.requireNonNull(result.cohort()).names(),
                result.options()));
  }

  public ArmFigures.Effect overall() {
    Patients patients = evaluation.patients();
    return figures.effect(new Group("All", patients.arm(true), patients.arm(false)));
  }

  /** Splits the patients by score, lowest first. Many ties or few patients leave fewer groups. */
  public List<Group> thirds() {
    double[] scores = evaluation.scores();
    return Groups.byRank(scores, evaluation.patients().treated(), new int[scores.length], 3);
  }

  /**
   * The effect among those who are advised an arm. It is null where the rule advises nothing, and
   * has no estimate where that would single patients out.
   */
  public ArmFigures.@Nullable Effect amongAdvised(boolean treated) {
    if (evaluation.threshold() == null) {
      return null;
    }
    Group group = advised(treated, treated ? "Advised the treated arm" : "Advised the control arm");
    return group.isLargeEnough()
        ? figures.effect(group)
        : new ArmFigures.Effect(group.label(), group.size(), Double.NaN, Double.NaN, Double.NaN);
  }

  public Group advised(boolean treated, String label) {
    return Group.of(label, evaluation.advised(treated), evaluation.patients().treated());
  }

  /** Words an effect, as in "odds ratio 2.10, 95% CI 1.20 to 3.68". */
  public String describe(ArmFigures.Effect effect) {
    return Double.isNaN(effect.estimate())
        ? "no estimate"
        : "%s %s, 95%% CI %s to %s"
            .formatted(
                wording.traits().measure(),
                number(effect.estimate()),
                number(effect.low()),
                number(effect.high()));
  }

  /** Writes a number to three significant digits. */
  static String number(double value) {
    return String.format(
        Locale.ROOT, Math.abs(value) >= 100 && Math.abs(value) < 1e9 ? "%,.0f" : "%.3g", value);
  }

  /** Writes a number as it was typed, or to six significant digits. */
  static String plain(double value) {
    return Words.exact(new BigDecimal(value, new MathContext(6)).doubleValue());
  }
}
