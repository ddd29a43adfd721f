package odpscreen.report;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import odpscreen.base.choice.Transform;
import odpscreen.base.option.MethodOptions;
import odpscreen.data.result.BiomarkerTable;
import odpscreen.data.result.Column;
import odpscreen.data.result.Cutoff;
import odpscreen.data.result.Reported;
import odpscreen.data.result.Result;
import odpscreen.data.result.UsualEstimate;
import odpscreen.data.tile.Preprocessing;
import odpscreen.stats.model.OutcomeTraits;

/** What is said beside a finding, in its table, in the terminal and on the page. */
public record FindingWords(Result result) {
  /** Completes "A q-value can be below its p-value:". */
  public static final String WHY_Q_BELOW_P =
      "it gives credit to a biomarker that also predicts the outcome in both arms, and to effects like those of many others";

  /**
   * The treatment's effect by its full name. A released key calls a mean difference just
   * "difference".
   */
  public static String measure(OutcomeTraits traits) {
    return traits.plot() == OutcomeTraits.Plot.MEAN ? "mean " + traits.measure() : traits.measure();
  }

  /** Reads a cut-off in whole sentences, with any caution that goes with the finding. */
  public String reading(Reported reported) {
    BiomarkerTable table = result.findings().table();
    int row = reported.row();
    if (Double.isNaN(table.value(Column.P_CALIBRATED, row))) {
      return "Not tested: " + Wording.status(table.status(row)) + ".";
    }
    return (isCarried(row) && result.findings().isFinding(row)
            ? direction(reported)
            : cutoff(reported.cutoff(), UsualEstimate.of(table, row)))
        + (result.findings().mayBeOnlyPrognostic(result.cohort().patients().outcome().type(), row)
            ? String.format(
                Locale.ROOT,
                " It is also prognostic (z = %.1f), which alone can change an absolute benefit.",
                table.value(Column.Z_PROGNOSTIC, row))
            : "");
  }

  /**
   * The sign of a biomarker's interaction: that of the usual estimate or, where there is none, of
   * its score or of β.
   */
  public int sign(int row) {
    return Stream.of(Column.EFFECT, Column.Z_SCORE, Column.BETA)
        .map(column -> (int) Math.signum(result.findings().table().value(column, row)))
        .filter(sign -> sign != 0)
        .findFirst()
        .orElse(0);
  }

  /** Whether the biomarker is a yes or a no, such as a mutation, which needs no cut-off. */
  private boolean isCarried(int row) {
    BiomarkerTable table = result.findings().table();
    double[] values = result.values().of(row);
    return values != null
        && table.value(Column.EFFECT_UNIT, row) == 1
        && Arrays.stream(values).noneMatch(value -> value > 0 && value != 1);
  }

  /**
   * Says in a sentence how the arms compare on either side of a finding, as far as its groups'
   * intervals bear that out.
   */
  public String direction(Reported finding) {
    ArmWords arms = ArmWords.of(result);
    int row = finding.row();
    int sign = sign(row);
    List<String> names =
        isCarried(row)
            ? List.of("the others", "carriers")
            : result.values().genotypes()
                ? finding.groups().stream().map(group -> "patients with " + group.label()).toList()
                : List.of("patients with a low value", "patients with a high value");
    int[] clear = finding.groups().stream().mapToInt(this::clearSign).toArray();
    if (clear.length == 2 && clear[0] == clear[1] && clear[0] != 0) {
      int more = clear[0] == sign ? 1 : 0;
      return arms.inBothGroups(names.get(more), names.get(1 - more), clear[0]);
    }
    if (clear.length == 2 && Integer.signum(clear[1] - clear[0]) == sign && sign != 0) {
      int first = clear[1] == 0 ? 0 : 1;
      return arms.inGroups(
          names.get(first),
          clear[first],
          names.get(1 - first).replace("patients", "those"),
          clear[1 - first]);
    }
    return (isCarried(row) ? "In carriers, " : "As its value rises, ") + arms.trend(sign) + ".";
  }

  /** The sign of the treatment's effect in a group, or 0 where its interval holds no effect. */
  private int clearSign(Reported.Subgroup group) {
    double none = Wording.of(result.cohort()).traits().noEffect();
    return group.low() > none ? 1 : group.high() < none ? -1 : 0;
  }

  private String cutoff(Cutoff cutoff, UsualEstimate estimate) {
    ArmWords arms = ArmWords.of(result);
    return switch (cutoff.kind()) {
      case NONE ->
          "No cut-off can be given, as the effect "
              + (Double.isNaN(estimate.effect()) ? "has no finite estimate." : "is too uncertain.");
      case OUTSIDE_RANGE ->
          "No cut-off: in the model, %s throughout its range."
              .formatted(arms.comparison(cutoff.sign()));
      case WITHIN_RANGE ->
          "Cut-off %s%s (95%% CI %s to %s)%s: in the model, above it %s, and below it %s."
              .formatted(
                  number(cutoff.value()),
                  result.options().get(MethodOptions.TRANSFORM) == Transform.LOG_CPM
                      ? " counts per million"
                      : "",
                  number(cutoff.low()),
                  number(cutoff.high()),
                  centresWithinStrata(result) ? " in an average stratum" : "",
                  arms.comparison(cutoff.sign()),
                  Objects.requireNonNullElse(arms.favoured(-cutoff.sign()), "the reverse"));
    };
  }

  public static boolean centresWithinStrata(Result result) {
    return Preprocessing.of(result.options()).centresWithinStrata(result.cohort().patients());
  }

  private static String number(double value) {
    return Double.isNaN(value) ? "beyond the observed values" : Performance.number(value);
  }

  /** The candidates' rows, the findings among them first. */
  public List<Reported> candidates() {
    return result.reported().stream()
        .filter(one -> result.findings().candidates().containsKey(one.row()))
        .toList();
  }
}
