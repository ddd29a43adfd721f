package odpscreen.report;

import java.util.Locale;
import java.util.Objects;
import odpscreen.base.choice.Better;
import odpscreen.base.option.RuleOptions;
import odpscreen.data.result.RuleRun;
import odpscreen.data.rule.Evaluation;
import odpscreen.data.rule.Gain;
import odpscreen.report.outcome.OutcomeWords;
import org.jspecify.annotations.Nullable;

/** A rule's gain in the words and units of its study. */
public record GainText(Gain gain, Wording wording, Better better) {
  /** Returns null for a run that has no gain. */
  public static @Nullable GainText of(RuleRun result) {
    Evaluation evaluation = result.evaluation();
    Gain gain = evaluation == null ? null : evaluation.gain();
    return gain == null
        ? null
        : new GainText(
            gain,
            Wording.of(Objects.requireNonNull(result.cohort())),
            result.options().get(RuleOptions.BETTER));
  }

  /** What the gain is a change in, as in "the share of patients with response = 1". */
  public String measure() {
    return wording.filled(wording.words().average(), gain.horizon());
  }

  /** The unit of the numbers in summary.json. */
  public String unit() {
    return wording.filled(wording.words().unit(), gain.horizon());
  }

  /** Gives both comparisons, that with the better arm first. */
  public String sentence() {
    boolean first = gain.treatedIsBetter();
    return "Choosing by the rule %s, and %s."
        .formatted(change(first, measure()), change(!first, "it"));
  }

  /** A loss is worded with the other verb, so that the amount is never negative. */
  private String change(boolean treated, String what) {
    Gain.Interval over = gain.over(treated);
    String alternative = "giving everybody " + wording.arm(treated);
    if (over.low() == 0 && over.high() == 0) {
      return "leaves %s the same as %s".formatted(what, alternative);
    }
    boolean loss = over.estimate() < 0;
    return "%s %s by %s (95%% interval %s) over %s"
        .formatted(
            (better == Better.HIGHER) == loss ? "lowers" : "raises",
            what,
            amount(Math.abs(over.estimate())),
            range(loss ? new Gain.Interval(-over.estimate(), -over.high(), -over.low()) : over),
            alternative);
  }

  /** Words a gain, as in "8.1 points". */
  public String amount(double value) {
    return number(value) + (isShare() ? " points" : "");
  }

  public String range(Gain.Interval interval) {
    return number(interval.low()) + " to " + number(interval.high());
  }

  /** A share is in percentage points, with a second decimal only where one would round to 0. */
  private String number(double value) {
    if (!isShare()) {
      return Performance.number(value + 0.0);
    }
    return String.format(
        Locale.ROOT, value != 0 && Math.abs(value) < 0.0005 ? "%.2f" : "%.1f", 100 * value + 0.0);
  }

  private boolean isShare() {
    return wording.words().unit().equals(OutcomeWords.PROPORTION);
  }
}
