package odpscreen.report;

import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import odpscreen.base.choice.Choice;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.text.Words;
import odpscreen.data.result.RuleRun;
import odpscreen.data.rule.Evaluation;
import odpscreen.data.rule.Gain;
import odpscreen.data.rule.Rule;
import odpscreen.data.rule.Validation;

/**
 * Says whether choosing treatment by the score beats giving everyone the better arm. That holds
 * only if its gain is clear of 0 against both arms, which a validated score does not imply.
 *
 * @param doubted whether the text opens with a reason not to rely on the rule
 */
public record RuleVerdict(Kind kind, String text, boolean doubted) {
  private static final String QUESTION =
      "Does choosing treatment by this score beat giving everyone the better arm?";

  /** The cases that the text tells apart. */
  public enum Kind implements Choice {
    BEATS_BETTER_ARM,
    GAIN_UNCERTAIN,
    NO_GAIN,
    NOT_VALIDATED,
    /** The outcomes are those that the rule was trained on. */
    TRAINING_PATIENTS,
    NO_OUTCOMES
  }

  private RuleVerdict(Kind kind, String text) {
    this(kind, text, false);
  }

  /**
   * The question that the text answers. It is empty where no outcomes could answer it, or a doubt
   * comes first.
   */
  public String question() {
    return doubted || kind == Kind.NO_OUTCOMES || kind == Kind.TRAINING_PATIENTS ? "" : QUESTION;
  }

  public Tone tone() {
    if (doubted) {
      return Tone.CAUTION;
    }
    return switch (kind) {
      case BEATS_BETTER_ARM -> Tone.TRUSTED;
      case GAIN_UNCERTAIN, TRAINING_PATIENTS -> Tone.CAUTION;
      case NO_GAIN, NOT_VALIDATED, NO_OUTCOMES -> Tone.NEUTRAL;
    };
  }

  public static RuleVerdict of(RuleRun result) {
    RuleVerdict byFigures = byFigures(result);
    String doubt = doubt(result);
    return doubt.isEmpty()
        ? byFigures
        : new RuleVerdict(
            byFigures.kind,
            (doubt + " " + byFigures.question()).strip() + " " + byFigures.text,
            true);
  }

  private static String doubt(RuleRun result) {
    Rule rule = result.rule();
    if (rule.notBaseline().isEmpty()) {
      return DiagnosticCode.BIOMARKERS_UNBALANCED.isAmong(result.run().diagnostics())
          ? "Don't rely on this rule before you have read the warning: the arms differ in their biomarkers more than chance allows."
          : "";
    }
    double[] weights = rule.signature().normalisedWeights();
    double share =
        IntStream.range(0, weights.length)
            .filter(k -> rule.notBaseline().contains(rule.signature().terms().get(k).name()))
            .mapToDouble(k -> Math.abs(weights[k]))
            .sum();
    return "Don't use this rule yet: %s of its weight is on %s, which may have been measured after treatment began. If so, the rule can't choose a treatment, whatever its figures say: train it again with baseline biomarkers alone."
        .formatted(Words.roundedPercent(share), Words.listed(rule.notBaseline(), Verdict.NAMED));
  }

  private static RuleVerdict byFigures(RuleRun result) {
    Performance performance = Performance.of(result);
    if (performance == null) {
      return new RuleVerdict(Kind.NO_OUTCOMES, scored(result));
    }
    if (result.prediction() != null && result.prediction().trainedOnThem()) {
      return new RuleVerdict(
          Kind.TRAINING_PATIENTS,
          "This is no validation: these are the patients that the rule was trained on, so every figure flatters it. Its own validation gave %s."
              .formatted(p(result.rule().validation())));
    }
    Evaluation evaluation = performance.evaluation();
    Validation validation = evaluation.validation();
    String tested =
        "%s in %s that it had not seen"
            .formatted(p(validation), Words.count(validation.patients(), "patient"));
    if (!validation.validated()) {
      return new RuleVerdict(
          Kind.NOT_VALIDATED,
          evaluation.threshold() == null
              ? "No rule was validated: the score was not shown to predict who gains from which arm (%s). Nothing is advised."
                  .formatted(tested)
              : "The rule was not validated here: its score was not shown to predict who gains from which arm (%s). %s The advice rests on its training alone."
                  .formatted(tested, Objects.requireNonNull(GainText.of(result)).sentence()));
    }
    String passed = "The score was validated (%s)".formatted(tested);
    if (evaluation.threshold() == null) {
      return new RuleVerdict(
          Kind.GAIN_UNCERTAIN,
          "Not shown. "
              + passed
              + ", but training gave the rule no threshold, so nothing is advised.");
    }
    return gain(Objects.requireNonNull(GainText.of(result)), evaluation, passed);
  }

  private static RuleVerdict gain(GainText text, Evaluation evaluation, String passed) {
    Gain.Interval gain = text.gain().overBetterArm();
    for (boolean arm : new boolean[] {true, false}) {
      if (evaluation.advised(!arm).length == 0) {
        return new RuleVerdict(
            Kind.NO_GAIN,
            "No. %s %s, but it changes no choice: it advises all of them %s."
                .formatted(text.sentence(), passed, text.wording().arm(arm)));
      }
    }
    if (gain.low() > 0) {
      return new RuleVerdict(
          Kind.BEATS_BETTER_ARM,
          "Yes. %s %s, and beats giving everybody either arm.".formatted(text.sentence(), passed));
    }
    return gain.high() > 0
        ? new RuleVerdict(
            Kind.GAIN_UNCERTAIN,
            "Not shown. %s %s, but giving everybody the same arm may do as well."
                .formatted(text.sentence(), passed))
        : new RuleVerdict(
            Kind.NO_GAIN,
            "No. %s %s, but giving everybody the same arm does at least as well."
                .formatted(text.sentence(), passed));
  }

  private static String scored(RuleRun result) {
    Rule rule = result.rule();
    String opening = "Scored " + Words.count(result.ids().size(), "patient");
    if (rule.threshold() == null) {
      return "%s. Nothing is advised, as %s (%s)."
          .formatted(
              opening,
              rule.validation().validated()
                  ? "the rule has no threshold"
                  : "no rule was validated in training",
              p(rule.validation()));
    }
    return "%s: %s. Without their outcomes, nothing was validated here."
        .formatted(opening, advised(result));
  }

  /** Counts the advice, as in "12 advised drug, 30 advised placebo". */
  public static String advised(RuleRun result) {
    Wording wording = Wording.of(result.rule());
    long treated = result.advised(true);
    long control = result.advised(false);
    long neither = result.ids().size() - treated - control;
    return "%s advised %s, %s advised %s%s"
        .formatted(
            Words.number(treated),
            wording.arm(true),
            Words.number(control),
            wording.arm(false),
            neither == 0 ? "" : ", " + Words.number(neither) + " not advised");
  }

  private static String p(Validation validation) {
    return String.format(
        Locale.ROOT, validation.p() < 1e-4 ? "p = %.1e" : "p = %.3g", validation.p());
  }
}
