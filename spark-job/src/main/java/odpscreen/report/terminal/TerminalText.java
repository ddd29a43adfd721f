package odpscreen.report.terminal;

import java.util.List;
import java.util.Locale;
import odpscreen.base.text.Words;
import odpscreen.data.patient.Cohort;
import odpscreen.data.patient.Patients;
import odpscreen.report.Tone;
import odpscreen.report.Wording;

/**
 * Builds a command's short result, wrapped to the terminal's width and coloured where that is
 * allowed.
 */
final class TerminalText {
  private static final int NARROWEST = 60;
  private static final int WIDEST = 100;
  private static final int LABEL_WIDTH = 12;

  private final int width;
  private final boolean colour;
  private final StringBuilder text = new StringBuilder();

  enum Style {
    PLAIN(""),
    BOLD("1"),
    FAINT("2"),
    CAUTION("33"),
    BOLD_CAUTION("1;33"),
    BOLD_GOOD("1;32");

    private final String code;

    Style(String code) {
      this.code = code;
    }
  }

  TerminalText(int width, boolean colour) {
    this.width = Math.max(NARROWEST, Math.min(WIDEST, width));
    this.colour = colour;
  }

  int width() {
    return width;
  }

  /** Says who was analysed, who was left out, and what their outcome is. */
  void patients(Cohort cohort) {
    Wording wording = Wording.of(cohort);
    Patients patients = cohort.patients();
    int treated = patients.treatedCount();
    labelled(
        "Patients",
        String.format(
            Locale.ROOT,
            "%,d analysed: %,d treated (%s), %,d control (%s)%s",
            patients.size(),
            treated,
            wording.arm(true),
            patients.size() - treated,
            wording.arm(false),
            patients.strata() > 1 ? ", in " + Words.number(patients.strata()) + " strata" : ""));
    if (!cohort.excluded().isEmpty()) {
      labelled("Left out", Wording.exclusions(cohort));
    }
    labelled("Outcome", wording.described(patients.outcome()).replaceFirst("^the ", ""));
    if (!cohort.prognostic().adjustedNames().isEmpty()) {
      labelled("Adjusted", "for " + Words.some(cohort.prognostic().adjustedNames(), 8));
    }
  }

  /** The verdict comes last, nearest the prompt. */
  void conclusion(List<String> warnings, Tone tone, String verdict) {
    text.append(warnings.isEmpty() ? "" : "\n");
    warnings.forEach(warning -> paragraph(Style.CAUTION, "Warning: ", warning));
    text.append('\n');
    Style style =
        switch (tone) {
          case TRUSTED -> Style.BOLD_GOOD;
          case CAUTION -> Style.BOLD_CAUTION;
          case NEUTRAL -> Style.BOLD;
        };
    paragraph(style, "", verdict);
  }

  /** Starts a section with a title, which is wrapped. */
  void heading(String title) {
    text.append('\n');
    paragraph(Style.BOLD, "", title);
  }

  /** Starts a table with the titles of its columns, which are laid out already. */
  void header(String titles) {
    text.append('\n');
    line(Style.BOLD, titles);
  }

  void note(String body) {
    paragraph(Style.FAINT, "  ", body);
  }

  void labelled(String label, String body) {
    String indent = styled(Style.BOLD, label) + " ".repeat(LABEL_WIDTH - label.length());
    for (String line : TextLayout.wrap(Words.printable(body), width - LABEL_WIDTH)) {
      text.append(indent).append(line).append('\n');
      indent = " ".repeat(LABEL_WIDTH);
    }
  }

  void paragraph(Style style, String opening, String body) {
    String indent = opening;
    for (String line : TextLayout.wrap(Words.printable(body), width - opening.length())) {
      line(style, indent + line);
      indent = " ".repeat(opening.length());
    }
  }

  void line(Style style, String line) {
    text.append(styled(style, line)).append('\n');
  }

  private String styled(Style style, String words) {
    return colour && style != Style.PLAIN ? "\033[" + style.code + "m" + words + "\033[0m" : words;
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
