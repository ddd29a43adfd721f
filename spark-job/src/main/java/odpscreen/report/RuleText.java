package odpscreen.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import odpscreen.base.option.Options;
import odpscreen.base.option.RuleOptions;
import odpscreen.base.text.Words;
import odpscreen.data.patient.Cohort;
import odpscreen.data.result.RuleRun;
import odpscreen.data.rule.Evaluation;
import odpscreen.data.rule.Rule;
import odpscreen.data.rule.Signature;
import odpscreen.data.rule.Term;
import odpscreen.report.TerminalText.Style;

/** The short result that {@code rule} and {@code predict} print. It ends with the verdict. */
public final class RuleText {
  private static final int LISTED = 10;
  private static final int NAME_WIDTH = 26;

  private RuleText() {}

  public static String render(RuleRun result, int width, boolean colour) {
    TerminalText text = new TerminalText(width, colour);
    Rule rule = result.rule();
    RuleWording wording = new RuleWording(rule);
    Cohort cohort = result.cohort();
    if (cohort != null) {
      text.patients(cohort);
      text.labelled(
          "Better", RuleWording.good(Wording.of(cohort), result.options().get(RuleOptions.BETTER)));
    }
    text.labelled(
        "Score",
        "%s of %s, trained on %s"
            .formatted(
                Words.number(rule.signature().terms().size()),
                Words.count(rule.biomarkers(), "biomarker"),
                Words.count(rule.patients(), "patient")));
    text.labelled(
        "Advice",
        wording.advice()
            + (rule.threshold() == null || cohort == null
                ? ""
                : "; " + RuleVerdict.advised(result)));
    if (result.sequence() != null) {
      heaviest(text, wording);
    }
    if (cohort != null && result.evaluation() != null) {
      validation(text, result.evaluation(), result.options(), Wording.of(cohort));
    }
    RuleVerdict verdict = RuleVerdict.of(result);
    text.conclusion(
        result.run().warnings(),
        switch (verdict.kind()) {
          case BEATS_BETTER_ARM -> Style.BOLD_GOOD;
          case GAIN_UNCERTAIN, TRAINING_PATIENTS -> Style.BOLD_CAUTION;
          case NO_GAIN, NOT_VALIDATED, NO_OUTCOMES -> Style.BOLD;
        },
        verdict.answersQuestion() ? RuleVerdict.QUESTION + " " + verdict.text() : verdict.text());
    return text.toString();
  }

  private static void heaviest(TerminalText text, RuleWording wording) {
    Signature signature = wording.rule().signature();
    text.blankLine();
    text.line(
        Style.BOLD,
        TextLayout.left("Heaviest biomarkers", NAME_WIDTH + 2) + "  weight  high value favours");
    for (Term term : signature.terms().stream().limit(LISTED).toList()) {
      String name = TextLayout.left(Words.printable(RuleWording.label(term)), NAME_WIDTH);
      text.paragraph(
          Style.PLAIN,
          "  ",
          String.format(Locale.ROOT, "%s%8.3f  %s", name, term.weight(), wording.favoured(term)));
    }
  }

  private static void validation(
      TerminalText text, Evaluation evaluation, Options options, Wording wording) {
    Performance performance = new Performance(evaluation, options);
    text.blankLine();
    text.paragraph(
        Style.BOLD,
        "",
        "%s versus %s in the %s, by score"
            .formatted(
                wording.arm(true),
                wording.arm(false),
                Words.count(evaluation.scores().length, "validation patient")));
    List<ArmFigures.Effect> effects = new ArrayList<>(performance.effects(performance.thirds()));
    effects.add(performance.overall());
    for (ArmFigures.Effect effect : effects) {
      text.paragraph(
          Style.PLAIN, "  " + TextLayout.left(effect.label(), 15), performance.describe(effect));
    }
  }
}
