package odpscreen.report.terminal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import odpscreen.base.text.Words;
import odpscreen.data.result.BiomarkerTable;
import odpscreen.data.result.Column;
import odpscreen.data.result.Findings;
import odpscreen.data.result.Reported;
import odpscreen.data.result.Result;
import odpscreen.data.result.UsualEstimate;
import odpscreen.report.ArmFigures;
import odpscreen.report.ArmWords;
import odpscreen.report.EffectScale;
import odpscreen.report.FindingWords;
import odpscreen.report.ScreenReport;
import odpscreen.report.Wording;
import odpscreen.report.terminal.TerminalText.Style;

/**
 * The part of a screen's short result that a paper would quote: the findings, with their estimates,
 * groups and cut-offs.
 */
final class FindingsText {
  private static final int LISTED = 10;
  private static final int IN_FULL = 3;

  /** A biomarker or a clinical variable in one of the tables. */
  private record Line(
      String name, UsualEstimate estimate, double p, double q, boolean found, String remark) {}

  private final ScreenReport report;
  private final Result result;
  private final Findings findings;
  private final BiomarkerTable table;
  private final FindingWords words;
  private final ArmWords arms;
  private final EffectScale scale;
  private final TerminalText text;

  FindingsText(ScreenReport report, TerminalText text) {
    this.report = report;
    this.text = text;
    result = report.result();
    findings = result.findings();
    table = findings.table();
    words = new FindingWords(result);
    arms = ArmWords.of(result);
    scale = EffectScale.of(result);
  }

  void write() {
    strongest();
    family(
        "Candidates",
        words.candidates().stream()
            .map(Reported::row)
            .map(
                row ->
                    inFamily(
                        report.label(row),
                        UsualEstimate.of(table, row),
                        table.value(Column.P_CALIBRATED, row),
                        findings.qCandidate(row)))
            .toList());
    family(
        "Clinical variables",
        result.variables().stream()
            .map(test -> inFamily(test.variable().label(), test.estimate(), test.p(), test.q()))
            .toList());
    inFull();
  }

  private void strongest() {
    List<ScreenReport.Entry> entries = report.highlights(LISTED);
    List<Line> lines = entries.stream().map(this::line).toList();
    boolean any = lines.stream().anyMatch(Line::found);
    table(
        !report.isChecked()
            ? "Leads, unchecked"
            : any
                ? "Findings" + (lines.stream().allMatch(Line::found) ? "" : ", then the nearest")
                : "No finding; the nearest",
        lines);
    entries.stream().findFirst().ifPresent(first -> text.note(arms.key(words.sign(first.row()))));
    if (entries.stream()
        .anyMatch(
            entry ->
                table.value(Column.Q_CALIBRATED, entry.row())
                    < table.value(Column.P_CALIBRATED, entry.row()))) {
      text.note("a q-value can be below its p-value: " + FindingWords.WHY_Q_BELOW_P);
    }
    if (entries.stream()
        .anyMatch(
            entry ->
                findings.qCandidate(entry.row()) < table.value(Column.Q_CALIBRATED, entry.row()))) {
      text.note("a candidate's q-value is among the candidates, where that is less");
    }
    if (lines.stream().anyMatch(line -> Double.isNaN(line.estimate.effect()))) {
      text.note(
          "NA: no finite estimate, as when it predicts the outcome perfectly; the test needs none");
    }
    if (entries.stream().anyMatch(entry -> entry.folded() > 0)) {
      text.note("+N: so many more that rise and fall with it");
    }
  }

  private Line line(ScreenReport.Entry entry) {
    int row = entry.row();
    boolean found = report.foundFrom(row) <= findings.selection().fdr();
    String favoured = arms.favoured(words.sign(row));
    String remark =
        !found
            ? ""
            : (report.isChecked() ? "finding" : "lead")
                + (entry.folded() > 0 ? " +" + entry.folded() : "")
                + (favoured == null ? "" : "; high favours " + favoured);
    return new Line(
        report.label(row),
        UsualEstimate.of(table, row),
        table.value(Column.P_CALIBRATED, row),
        report.foundFrom(row),
        found,
        remark);
  }

  private Line inFamily(String name, UsualEstimate estimate, double p, double q) {
    boolean found = q <= findings.selection().fdr();
    return new Line(
        name, estimate, p, q, found, found ? "finding" : Double.isNaN(p) ? "not tested" : "");
  }

  private void family(String title, List<Line> lines) {
    if (!lines.isEmpty()) {
      table(title, lines.subList(0, Math.min(LISTED, lines.size())));
      text.note(
          "q-value: among these alone"
              + (lines.size() > LISTED
                  ? "; the first %d of %s are shown".formatted(LISTED, Words.number(lines.size()))
                  : ""));
    }
  }

  /** Where the effects are not all for the same unit, a star marks those for one unit. */
  private void table(String title, List<Line> lines) {
    Set<Boolean> units =
        lines.stream()
            .map(Line::estimate)
            .filter(one -> !Double.isNaN(one.effect()))
            .map(UsualEstimate::perUnit)
            .collect(Collectors.toSet());
    Function<UsualEstimate, String> effect =
        one ->
            Words.decimal(scale.show(one.effect()))
                + (units.size() < 2
                    ? ""
                    : one.perUnit() && !Double.isNaN(one.effect()) ? "*" : " ");
    TextTable.write(
        text,
        title,
        List.of("effect", "p-value", "q-value"),
        "",
        lines.stream()
            .map(
                line ->
                    TextTable.Row.of(
                        line.found,
                        line.name,
                        List.of(
                            effect.apply(line.estimate),
                            Words.decimal(line.p),
                            Words.decimal(line.q)),
                        line.remark))
            .toList());
    String unit = "unit (carrier, allele or level)";
    text.note(
        "effect: %s, per %s"
            .formatted(
                scale.name(),
                units.size() == 2
                    ? "standard deviation; * per " + unit
                    : units.contains(true) ? unit : "standard deviation"));
  }

  /** The first of the list, one for each group. */
  private void inFull() {
    List<Integer> rows =
        report.oneForEachGroup().stream().limit(IN_FULL).map(ScreenReport.Entry::row).toList();
    if (rows.isEmpty()) {
      return;
    }
    Wording wording = arms.wording();
    text.heading(
        "The first %s, %s (95%% CI)"
            .formatted(report.isChecked() ? "findings" : "leads", wording.comparison()));
    for (int row : rows) {
      UsualEstimate estimate = UsualEstimate.of(table, row);
      text.paragraph(
          Style.PLAIN,
          "  ",
          "%s: %s %s%s"
              .formatted(
                  report.label(row),
                  scale.name(),
                  scale.withInterval(estimate),
                  Double.isNaN(estimate.effect())
                      ? ""
                      : " per " + EffectScale.unit(estimate, result.values().genotypes())));
      List<ArmFigures.Effect> split = report.split(row);
      if (split != null) {
        text.paragraph(
            Style.PLAIN,
            "    ",
            split.stream()
                .map(
                    group ->
                        group.label().toLowerCase(Locale.ROOT)
                            + " "
                            + EffectScale.withInterval(group.estimate(), group.low(), group.high()))
                .collect(
                    Collectors.joining("; ", FindingWords.measure(wording.traits()) + ": ", "")));
      }
      Optional.ofNullable(report.reported(row))
          .ifPresent(one -> text.paragraph(Style.PLAIN, "    ", words.reading(one)));
    }
    if (!findings.candidates().keySet().containsAll(rows)) {
      text.note("overstated, as these were picked in the same patients");
    }
  }
}
