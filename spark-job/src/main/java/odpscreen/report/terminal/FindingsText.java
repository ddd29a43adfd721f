package odpscreen.report.terminal;

import static odpscreen.report.terminal.TerminalSummary.NUMBER_WIDTH;
import static odpscreen.report.terminal.TerminalSummary.number;
import static odpscreen.report.terminal.TextLayout.left;
import static odpscreen.report.terminal.TextLayout.right;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import odpscreen.base.text.Words;
import odpscreen.data.result.BiomarkerTable;
import odpscreen.data.result.Column;
import odpscreen.data.result.Reported;
import odpscreen.data.result.Result;
import odpscreen.data.result.Standing;
import odpscreen.data.result.UsualEstimate;
import odpscreen.report.ArmFigures;
import odpscreen.report.EffectScale;
import odpscreen.report.FindingWords;
import odpscreen.report.ScreenReport;
import odpscreen.report.Wording;
import odpscreen.report.terminal.TerminalText.Style;

/** The part of a screen's short result that a paper would quote: estimates, groups and cut-offs. */
final class FindingsText {
  private static final int LISTED = 10;
  private static final int IN_FULL = 3;

  /** A row of a family that was named in advance. */
  private record Line(String name, UsualEstimate estimate, double p, double q) {}

  private final ScreenReport report;
  private final Result result;
  private final BiomarkerTable table;
  private final FindingWords words;
  private final EffectScale scale;
  private final TerminalText text;

  FindingsText(ScreenReport report, TerminalText text) {
    this.report = report;
    this.text = text;
    result = report.result();
    table = result.findings().table();
    words = new FindingWords(result);
    scale = EffectScale.of(result);
  }

  /** {@code listed} are the biomarkers of the table above. */
  void write(List<ScreenReport.Entry> listed) {
    family(
        "Candidates",
        words.candidates().stream()
            .map(Reported::row)
            .map(
                row ->
                    new Line(
                        report.label(row),
                        UsualEstimate.of(table, row),
                        table.value(Column.P_CALIBRATED, row),
                        result.findings().qCandidate(row)))
            .toList());
    family(
        "Clinical variables",
        result.variables().stream()
            .map(test -> new Line(test.variable().label(), test.estimate(), test.p(), test.q()))
            .toList());
    inFull(listed);
  }

  /** Marks an effect that is per unit, in a list where others are not. */
  static String mark(UsualEstimate estimate, List<UsualEstimate> all) {
    if (units(all).size() < 2) {
      return "";
    }
    return estimate.perUnit() && !Double.isNaN(estimate.effect()) ? "*" : " ";
  }

  private static Set<Boolean> units(List<UsualEstimate> all) {
    return all.stream()
        .filter(one -> !Double.isNaN(one.effect()))
        .map(UsualEstimate::perUnit)
        .collect(Collectors.toSet());
  }

  /** Says what a column of effects holds. */
  static String effectNote(Result result, List<UsualEstimate> all) {
    String unit = "unit (carrier, allele or level)";
    return "effect: %s, per %s"
        .formatted(
            EffectScale.of(result).name(),
            units(all).size() == 2
                ? "standard deviation; * per " + unit
                : units(all).contains(true) ? unit : "standard deviation");
  }

  private void family(String title, List<Line> lines) {
    if (lines.isEmpty()) {
      return;
    }
    List<Line> shown = lines.subList(0, Math.min(LISTED, lines.size()));
    List<UsualEstimate> estimates = shown.stream().map(Line::estimate).toList();
    int longest =
        shown.stream()
            .mapToInt(line -> TextLayout.width(Words.printable(line.name)))
            .max()
            .orElse(0);
    int nameWidth =
        Math.min(
            Math.max(longest, title.length()),
            text.width() - 2 - 3 * NUMBER_WIDTH - "  not selected".length());
    text.header(
        left(title, nameWidth + 2)
            + right("effect", NUMBER_WIDTH)
            + right("p-value", NUMBER_WIDTH)
            + right("q-value", NUMBER_WIDTH));
    for (Line line : shown) {
      boolean selected = line.q <= result.findings().selection().fdr();
      text.line(
          selected ? Style.PLAIN : Style.FAINT,
          "  "
              + left(Words.printable(line.name), nameWidth)
              + right(
                  number(scale.show(line.estimate.effect())) + mark(line.estimate, estimates),
                  NUMBER_WIDTH)
              + right(number(line.p), NUMBER_WIDTH)
              + right(number(line.q), NUMBER_WIDTH)
              + (selected
                  ? "  selected"
                  : Double.isNaN(line.p) ? "  not tested" : "  not selected"));
    }
    text.note(effectNote(result, estimates));
    text.note(
        "q-value: among these alone"
            + (shown.size() < lines.size()
                ? "; the first %d of %s are shown".formatted(LISTED, Words.number(lines.size()))
                : ""));
  }

  /** The first findings, one for each group; where there is none, the first that are selected. */
  private void inFull(List<ScreenReport.Entry> listed) {
    Map<Integer, Reported> findings = new LinkedHashMap<>();
    Set<Integer> groups = new HashSet<>();
    for (Reported one : result.reported()) {
      int lead = result.groups().representativeOf(one.row());
      if (findings.size() < IN_FULL
          && result.findings().isFinding(one.row())
          && groups.add(lead < 0 ? one.row() : lead)) {
        findings.put(one.row(), one);
      }
    }
    List<Integer> rows =
        findings.isEmpty()
            ? listed.stream()
                .filter(entry -> entry.standing() != Standing.NOT_SELECTED)
                .limit(IN_FULL)
                .map(ScreenReport.Entry::row)
                .toList()
            : List.copyOf(findings.keySet());
    if (rows.isEmpty()) {
      return;
    }
    Wording wording = Wording.of(result.cohort());
    text.heading(
        "%s, %s (95%% CI)"
            .formatted(
                findings.isEmpty() ? "The first leads" : "The first findings",
                wording.comparison()));
    for (int row : rows) {
      UsualEstimate estimate = UsualEstimate.of(table, row);
      text.paragraph(
          Style.PLAIN,
          "  ",
          "%s: %s %s%s"
              .formatted(
                  report.label(row),
                  scale.name(),
                  withInterval(
                      scale.show(estimate.effect()),
                      scale.show(estimate.low()),
                      scale.show(estimate.high())),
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
                            + withInterval(group.estimate(), group.low(), group.high()))
                .collect(
                    Collectors.joining("; ", FindingWords.measure(wording.traits()) + ": ", "")));
      }
      Optional.ofNullable(findings.get(row))
          .ifPresent(one -> text.paragraph(Style.PLAIN, "    ", words.reading(one)));
    }
    if (!result.findings().candidates().keySet().containsAll(rows)) {
      text.note("overstated, as these were picked in the same patients");
    }
  }

  private static String withInterval(double estimate, double low, double high) {
    return Double.isNaN(estimate)
        ? "no estimate"
        : "%s (%s to %s)".formatted(number(estimate), number(low), number(high));
  }
}
