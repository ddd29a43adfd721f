package odpscreen.report.terminal;

import static odpscreen.report.terminal.TextLayout.left;
import static odpscreen.report.terminal.TextLayout.right;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import odpscreen.base.choice.Method;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.text.Words;
import odpscreen.data.patient.PrognosticScore;
import odpscreen.data.result.BiomarkerTable;
import odpscreen.data.result.Column;
import odpscreen.data.result.ComponentTests;
import odpscreen.data.result.Findings;
import odpscreen.data.result.Result;
import odpscreen.data.result.SetFindings;
import odpscreen.data.result.Standing;
import odpscreen.data.result.UsualEstimate;
import odpscreen.report.EffectScale;
import odpscreen.report.ScreenReport;
import odpscreen.report.Verdict;
import odpscreen.report.Wording;
import odpscreen.report.terminal.TerminalText.Style;

/** The short result that {@code screen} prints. It ends with the verdict, nearest the prompt. */
public final class TerminalSummary {
  private static final int LISTED = 10;

  private static final int LISTED_SETS = 5;
  static final int NUMBER_WIDTH = 9;
  private static final int NARROWEST_ARM = 7;

  private final Result result;
  private final Findings findings;
  private final Wording wording;
  private final ScreenReport report;
  private final List<ScreenReport.Entry> listed;
  private final int width;
  private final TerminalText text;

  private TerminalSummary(ScreenReport report, int width, boolean colour) {
    this.result = report.result();
    this.findings = result.findings();
    this.wording = Wording.of(result.cohort());
    this.report = report;
    this.listed = report.highlights(LISTED);
    this.text = new TerminalText(width, colour);
    this.width = text.width();
  }

  /**
   * Returns lines of at most {@code width} cells (but 60 at least), each ending in a line break.
   */
  public static String render(ScreenReport report, int width, boolean colour) {
    TerminalSummary summary = new TerminalSummary(report, width, colour);
    summary.analysed();
    summary.discoveries();
    summary.best();
    new FindingsText(report, summary.text).write(summary.listed);
    summary.geneSets();
    Verdict verdict = Verdict.of(report.result());
    summary.text.conclusion(report.result().run().warnings(), verdict.tone(), verdict.text());
    return summary.text.toString();
  }

  private void analysed() {
    text.patients(result.cohort());
    text.labelled(
        "Biomarkers",
        findings.statusCounts().entrySet().stream()
            .filter(entry -> entry.getValue() > 0)
            .map(entry -> Words.number(entry.getValue()) + " " + Wording.status(entry.getKey()))
            .collect(Collectors.joining(", ")));
    PrognosticScore score = result.population().score();
    if (score != null) {
      text.labelled("Prognosis", "the score " + Wording.explained(score, result.options()));
    }
    ComponentTests components = result.population().components();
    if (!components.components().isEmpty()) {
      text.labelled(
          "Components",
          components.components().stream()
              .map(
                  each ->
                      String.format(
                          Locale.ROOT, "%.1f%% (p = %s)", 100 * each.share(), number(each.p())))
              .collect(Collectors.joining(", ", "share of variance, and own interaction: ", "")));
    }
  }

  private void discoveries() {
    List<Double> levels = findings.selection().levels();
    int nameWidth = 22;
    int cell = Math.min(NUMBER_WIDTH, (width - nameWidth) / levels.size());
    StringBuilder header = new StringBuilder(left("Discoveries at FDR", nameWidth));
    levels.forEach(level -> header.append(right(" " + Words.percent(level), cell)));
    text.header(header.toString());
    for (Method method : findings.selection().methods()) {
      boolean chosen = method == findings.selection().method();
      StringBuilder row =
          new StringBuilder(left("  " + method.title() + (chosen ? " (chosen)" : ""), nameWidth));
      for (int count : report.discoveries(method, levels)) {
        row.append(right(" " + Words.number(count), cell));
      }
      text.line(Style.PLAIN, row.toString());
    }
  }

  private void best() {
    BiomarkerTable table = findings.table();
    EffectScale scale = EffectScale.of(result);
    List<String> names = listed.stream().map(this::name).toList();
    int longestStanding =
        listed.stream().mapToInt(entry -> standing(entry).length()).max().orElse(0);
    String armHeader = wording.words().armHeader();
    List<UsualEstimate> estimates =
        listed.stream().map(entry -> UsualEstimate.of(table, entry.row())).toList();
    int available = width - 2 - 2 * NUMBER_WIDTH - 4 - longestStanding;
    int longestName = names.stream().mapToInt(TextLayout::width).max().orElse(0);
    int longestArm = Math.max(NARROWEST_ARM, Math.max(armWidth(true), armWidth(false)));
    int armWidth =
        Math.min(longestArm, Math.max(available / 3, available - Math.max(longestName, 12)));
    int besideHeader = width - 2 - 2 * NUMBER_WIDTH - 2 - armHeader.length();
    int nameWidth =
        Math.min(Math.max(longestName, 12), Math.min(available - armWidth, besideHeader));

    text.header(
        left(report.found().isEmpty() ? "Best ranked" : "Most trusted", nameWidth + 2)
            + right("effect", NUMBER_WIDTH)
            + right("q-value", NUMBER_WIDTH)
            + "  "
            + armHeader);
    for (int i = 0; i < listed.size(); i++) {
      ScreenReport.Entry entry = listed.get(i);
      int row = entry.row();
      Column q = entry.standing() == Standing.CHECK_ONLY ? Column.Q_CALIBRATED : Column.Q_VALUE;

      text.line(
          entry.standing() == Standing.NOT_SELECTED ? Style.FAINT : Style.PLAIN,
          "  "
              + left(names.get(i), nameWidth)
              + right(
                  number(scale.show(estimates.get(i).effect()))
                      + FindingsText.mark(estimates.get(i), estimates),
                  NUMBER_WIDTH)
              + right(number(table.value(q, row)), NUMBER_WIDTH)
              + "  "
              + left(Words.printable(wording.gainingArm(report.direction(row))), armWidth)
              + "  "
              + standing(entry));
    }
    text.note(FindingsText.effectNote(result, estimates));
    text.note("high value: " + wording.gain() + " on the arm named, relative to the other");
    if (listed.stream().anyMatch(entry -> entry.standing() == Standing.CHECK_ONLY)) {
      text.note("check only: selected by the calibrated check alone, whose q-value is shown");
    }
    if (estimates.stream().anyMatch(estimate -> Double.isNaN(estimate.effect()))) {
      text.note(
          "NA: no finite estimate, as when it predicts the outcome perfectly; the check needs none");
    }
    if (listed.stream().anyMatch(entry -> entry.folded() > 0)) {
      text.note("+N: so many more in its group of correlated biomarkers");
    }
  }

  private String name(ScreenReport.Entry entry) {
    return Words.printable(report.label(entry.row()));
  }

  private int armWidth(boolean treated) {
    return TextLayout.width(Words.printable(wording.arm(treated)));
  }

  private static String standing(ScreenReport.Entry entry) {
    return entry.standing().words() + (entry.folded() > 0 ? " +" + entry.folded() : "");
  }

  private void geneSets() {
    SetFindings sets = result.geneSets();
    if (sets == null) {
      return;
    }
    double fdr = result.options().get(MethodOptions.FDR);
    List<SetFindings.SetTest> best = sets.tested().stream().limit(LISTED_SETS).toList();
    int longest =
        best.stream()
            .mapToInt(set -> TextLayout.width(Words.printable(set.name())))
            .max()
            .orElse(0);
    int nameWidth =
        Math.min(Math.max(longest, 12), width - 2 - 3 * NUMBER_WIDTH - "  not selected".length());
    text.header(
        left("Gene sets", nameWidth + 2)
            + right("members", NUMBER_WIDTH)
            + right("z-score", NUMBER_WIDTH)
            + right("q-value", NUMBER_WIDTH));
    for (SetFindings.SetTest set : best) {
      text.line(
          set.q() <= fdr ? Style.PLAIN : Style.FAINT,
          "  "
              + left(Words.printable(set.name()), nameWidth)
              + right(Words.number(set.members().length), NUMBER_WIDTH)
              + right(number(set.z()), NUMBER_WIDTH)
              + right(number(set.q()), NUMBER_WIDTH)
              + (set.q() <= fdr ? "  selected" : "  not selected"));
    }
    text.paragraph(Style.PLAIN, "  ", Wording.selected(sets, fdr) + " " + Wording.matched(sets));
  }

  static String number(double value) {
    double size = Math.abs(value);
    if (Double.isNaN(value)) {
      return "NA";
    }
    String format =
        size >= 1e5 || (size > 0 && size < 0.001) ? "%.1e" : size >= 100 ? "%.0f" : "%.3f";
    return String.format(Locale.ROOT, format, value);
  }
}
