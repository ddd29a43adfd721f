package odpscreen.report.terminal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import odpscreen.base.choice.Method;
import odpscreen.base.text.Words;
import odpscreen.data.patient.PrognosticScore;
import odpscreen.data.result.ComponentTests;
import odpscreen.data.result.Findings;
import odpscreen.data.result.Result;
import odpscreen.data.result.SetFindings;
import odpscreen.report.ScreenReport;
import odpscreen.report.Wording;
import odpscreen.report.terminal.TerminalText.Style;

/**
 * The short result that {@code screen} prints. It leads with the findings, and ends with the
 * verdict, nearest the prompt.
 */
public final class TerminalSummary {
  private static final int LISTED_SETS = 5;
  private static final int LISTED_LEADS = 5;

  private final Result result;
  private final Findings findings;
  private final ScreenReport report;
  private final TerminalText text;

  private TerminalSummary(ScreenReport report, int width, boolean colour) {
    this.result = report.result();
    this.findings = result.findings();
    this.report = report;
    this.text = new TerminalText(width, colour);
  }

  /**
   * Returns lines of at most {@code width} cells (but 60 at least), each ending in a line break.
   */
  public static String render(ScreenReport report, int width, boolean colour) {
    TerminalSummary summary = new TerminalSummary(report, width, colour);
    summary.analysed();
    new FindingsText(report, summary.text).write();
    summary.geneSets();
    summary.leads();
    summary.discoveries();
    summary.text.conclusion(
        report.result().run().warnings(), report.verdict().tone(), report.verdict().text());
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
                          Locale.ROOT,
                          "%.1f%% (p = %s)",
                          100 * each.share(),
                          Words.decimal(each.p())))
              .collect(Collectors.joining(", ", "share of variance, and own interaction: ", "")));
    }
  }

  private void leads() {
    if (report.isChecked() && report.leads().length > 0) {
      text.heading(
          "Further leads, which are not findings (optimal discovery procedure, "
              + findings.selection().leadMethod().title()
              + ")");
      text.paragraph(
          Style.PLAIN,
          "  ",
          Words.listed(
              Arrays.stream(report.leads()).mapToObj(report::label).toList(), LISTED_LEADS));
    }
  }

  private void discoveries() {
    List<Double> levels = findings.selection().levels();
    List<TextTable.Row> rows =
        findings.selection().methods().stream()
            .sorted(Comparator.comparing(method -> method != Method.CALIBRATED))
            .map(
                method ->
                    new TextTable.Row(
                        Style.PLAIN,
                        method.title() + role(method),
                        Arrays.stream(report.discoveries(method, levels))
                            .mapToObj(Words::number)
                            .toList(),
                        ""))
            .toList();
    TextTable.write(
        text, "Discoveries at FDR", levels.stream().map(Words::percent).toList(), "", rows);
  }

  private String role(Method method) {
    return method == Method.CALIBRATED
        ? " (findings)"
        : method == findings.selection().leadMethod() ? " (leads)" : "";
  }

  private void geneSets() {
    SetFindings sets = result.geneSets();
    if (sets == null) {
      return;
    }
    double fdr = findings.selection().fdr();
    TextTable.write(
        text,
        "Gene sets",
        List.of("members", "z-score", "q-value"),
        "",
        sets.tested().stream()
            .limit(LISTED_SETS)
            .map(
                set ->
                    TextTable.Row.of(
                        set.q() <= fdr,
                        set.name(),
                        List.of(
                            Words.number(set.members().length),
                            Words.decimal(set.z()),
                            Words.decimal(set.q())),
                        set.q() <= fdr ? "finding" : ""))
            .toList());
    text.paragraph(Style.PLAIN, "  ", Wording.selected(sets, fdr) + " " + Wording.matched(sets));
  }
}
