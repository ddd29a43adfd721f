package odpscreen.report.terminal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import odpscreen.base.option.RuleOptions;
import odpscreen.base.text.Words;
import odpscreen.data.patient.Cohort;
import odpscreen.data.result.RuleRun;
import odpscreen.data.rule.Rule;
import odpscreen.data.rule.Term;
import odpscreen.report.ArmFigures;
import odpscreen.report.KnownAnnotations;
import odpscreen.report.Performance;
import odpscreen.report.RuleVerdict;
import odpscreen.report.Wording;
import odpscreen.report.terminal.TerminalText.Style;

/** The short result that {@code rule} and {@code predict} print. It ends with the verdict. */
public final class RuleText {
  private static final int LISTED = 10;
  private static final int NAME_WIDTH = 26;

  private RuleText() {}

  public static String render(RuleRun result, int width, boolean colour) {
    TerminalText text = new TerminalText(width, colour);
    Rule rule = result.rule();
    Cohort cohort = result.cohort();
    if (cohort != null) {
      text.patients(cohort);
      text.labelled("Better", Wording.of(cohort).good(result.options().get(RuleOptions.BETTER)));
    }
    text.labelled(
        "Score",
        "%s of %s, trained on %s"
            .formatted(
                Words.number(rule.signature().terms().size()),
                Words.count(rule.biomarkers(), "biomarker"),
                Words.count(rule.patients(), "patient")));
    if (result.sequence() != null) {
      text.labelled("Learner", Wording.learner(result.options().get(RuleOptions.LEARNER)));
    }
    text.labelled(
        "Advice",
        Wording.advice(rule)
            + (rule.threshold() == null || cohort == null
                ? ""
                : "; " + RuleVerdict.advised(result)));
    if (result.sequence() != null) {
      heaviest(text, rule);
    }
    Performance performance = Performance.of(result);
    if (performance != null) {
      validation(text, performance);
    }
    RuleVerdict verdict = RuleVerdict.of(result);
    String question = verdict.question().isEmpty() ? "" : verdict.question() + " ";
    text.conclusion(result.run().warnings(), verdict.tone(), question + verdict.text());
    return text.toString();
  }

  private static void heaviest(TerminalText text, Rule rule) {
    text.header(
        TextLayout.left("Heaviest biomarkers", NAME_WIDTH + 2) + "    weight  high value favours");
    for (Term term : rule.signature().terms().stream().limit(LISTED).toList()) {
      String name = TextLayout.left(Words.printable(KnownAnnotations.label(term)), NAME_WIDTH);
      text.paragraph(
          Style.PLAIN,
          "  ",
          String.format(
              Locale.ROOT, "%s%10.3g  %s", name, term.weight(), Wording.favoured(rule, term)));
    }
  }

  private static void validation(TerminalText text, Performance performance) {
    String patients = Words.count(performance.evaluation().scores().length, "validation patient");
    text.heading(performance.wording().comparison() + " in the " + patients + ", by score");
    List<ArmFigures.Effect> effects =
        new ArrayList<>(performance.figures().effects(performance.thirds()));
    effects.add(performance.overall());
    for (ArmFigures.Effect effect : effects) {
      text.paragraph(
          Style.PLAIN, "  " + TextLayout.left(effect.label(), 15), performance.describe(effect));
    }
  }
}
