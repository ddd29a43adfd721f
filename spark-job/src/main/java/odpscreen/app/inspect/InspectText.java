package odpscreen.app.inspect;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import odpscreen.base.text.Words;
import odpscreen.data.survey.SampleAudit;
import odpscreen.data.survey.SampleCheck;
import odpscreen.io.clinical.ClinicalTable;
import odpscreen.io.clinical.Level;
import odpscreen.io.format.MatrixSource;
import odpscreen.io.inspect.ColumnSummary;
import odpscreen.io.inspect.Inspection;
import odpscreen.io.inspect.MatrixScan;
import odpscreen.io.open.MatchedInputs;
import odpscreen.io.open.Sources;

/** Writes an inspection as text, for people to read. */
public final class InspectText {
  private static final int WIDTH = 80;
  private static final int LEVELS_SHOWN = 6;
  private static final int LONGEST_NAME = 30;
  private static final int IDS_SHOWN = 3;

  private final StringBuilder text = new StringBuilder();

  private InspectText() {}

  public static String render(Inspection inspection, ProposedCommand command, String plan) {
    InspectText page = new InspectText();
    Sources sources = inspection.sources();
    if (sources.matrix() != null) {
      page.matrix(sources.matrixName(), sources.matrix(), inspection.scan());
    }
    if (sources.clinical() != null) {
      page.clinical(sources.clinical(), inspection.columns());
    }
    if (inspection.study() != null) {
      page.matching(inspection.study());
    }
    SampleAudit samples = inspection.samples();
    if (samples != null) {
      page.heading("A look at the " + Words.count(samples.samples().size(), "sample"));
      for (SampleCheck check : SampleCheck.values()) {
        page.line(check.title() + " - " + samples.outcome(check, inspection.diagnostics()));
      }
    }
    if (!inspection.diagnostics().isEmpty()) {
      page.heading("Warnings");
      inspection.diagnostics().forEach(warning -> page.line("- " + warning.message()));
    }
    if (inspection.problem() == null && !inspection.proposal().notes().isEmpty()) {
      page.heading("What the files don't settle");
      inspection.proposal().notes().forEach(note -> page.line("- " + note));
    }
    if (inspection.problem() == null) {
      page.heading(
          "A plan to start from; "
              + (command.hasGaps() ? "replace the words in capitals" : "check its guesses"));
      page.line(
          "# Save it as plan.yaml, and run: "
              + ProposedCommand.program()
              + " analyse plan.yaml --out results");
      page.text.append(plan.indent(2));
      page.heading(
          command.hasGaps()
              ? "A command to start from; replace the words in capitals"
              : "A command to start from; check its guesses, and add any --covariates");
      page.text.append(command.text(WIDTH - 2).indent(2));
    }
    return page.text.toString();
  }

  /** Writes the shortest digits that give the value back, or NA. */
  static String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "NA" : value > 0 ? "Inf" : "-Inf";
    }
    BigDecimal decimal = BigDecimal.valueOf(value).stripTrailingZeros();
    return Math.abs(value) < 1e21 && decimal.scale() < 0
        ? decimal.toPlainString()
        : decimal.toString();
  }

  private void matrix(String name, MatrixSource matrix, MatrixScan scan) {
    heading("Biomarkers: " + name);
    field("format", matrix.format() + (matrix.genotypes() ? " (allele counts)" : ""));
    field(
        "size",
        Words.count(scan.biomarkers(), "biomarker")
            + " x "
            + Words.count(matrix.patients().size(), "patient"));
    if (scan.biomarkers() > 0) {
      field(
          "biomarkers",
          Words.some(scan.firstNames(), IDS_SHOWN)
              + (scan.biomarkers() > scan.firstNames().size() ? ", ..." : ""));
    }
    field(
        "patients",
        Words.some(matrix.patients().stream().limit(IDS_SHOWN).toList(), IDS_SHOWN)
            + (matrix.patients().size() > IDS_SHOWN ? ", ..." : ""));
    if (!matrix.annotationColumns().isEmpty()) {
      field("annotations", Words.some(matrix.annotationColumns(), 20));
    }
    if (scan.values() > 0) {
      String range =
          scan.missing() < scan.values()
              ? number(scan.least()) + " to " + number(scan.greatest()) + "; "
              : "";
      field(
          "values",
          range
              + (scan.missing() == 0
                  ? "none"
                  : Words.number(scan.missing()) + " of " + Words.number(scan.values()))
              + " missing");
    }
  }

  private void clinical(ClinicalTable table, List<ColumnSummary> columns) {
    heading("Clinical data: " + table.source());
    line(Words.count(table.rows(), "row") + ", " + Words.count(columns.size(), "column"));
    int longest =
        columns.stream()
            .mapToInt(column -> Words.printable(column.name()).length())
            .max()
            .orElse(0);
    int width = Math.min(LONGEST_NAME, Math.max("column".length(), longest));
    String layout = "%-" + width + "s  %-9s %7s  %s";
    line(String.format(Locale.ROOT, layout, "column", "type", "missing", "values"));
    for (ColumnSummary column : columns) {
      String name = Words.printable(column.name());
      String missing = Words.number(column.missing());
      line(layout.formatted(name, column.type(), missing, values(column)).stripTrailing());
    }
  }

  private static String values(ColumnSummary column) {
    List<Level> numbers = column.numbers();
    if (column.levels().size() <= LEVELS_SHOWN
        || numbers.isEmpty()
        || column.type().equals("text")) {
      return levels(column.levels());
    }
    String range =
        number(numbers.get(0).number()) + " to " + number(numbers.get(numbers.size() - 1).number());
    return column.words().isEmpty() ? range : range + ", and " + levels(column.words());
  }

  private static String levels(List<Level> levels) {
    if (levels.size() > LEVELS_SHOWN && levels.stream().allMatch(level -> level.count() == 1)) {
      return Words.number(levels.size())
          + ", all different: "
          + Words.quote(levels.get(0).name())
          + ", ...";
    }
    Stream<Level> shown =
        levels.size() <= LEVELS_SHOWN
            ? levels.stream()
            : levels.stream()
                .sorted(Comparator.comparingInt(level -> -level.count()))
                .limit(IDS_SHOWN);
    String listed =
        shown
            .map(
                level ->
                    (level.isNumber() ? level.name() : Words.quote(level.name()))
                        + " ("
                        + Words.number(level.count())
                        + ")")
            .collect(Collectors.joining(", "));
    return levels.size() <= LEVELS_SHOWN
        ? listed
        : Words.count(levels.size(), "level") + ": " + listed + ", ...";
  }

  private void matching(MatchedInputs study) {
    heading("Patients");
    line(
        "%s matched by the column %s (%s)"
            .formatted(
                Words.number(Inspection.matched(study).count()),
                Words.quote(study.idColumn()),
                study.matching()));
    for (Map.Entry<String, List<String>> left : Inspection.unmatched(study).entrySet()) {
      List<String> ids = left.getValue();
      String reason = left.getKey().replace('_', ' ');
      line(Words.number(ids.size()) + " left out, " + reason + ": " + Words.some(ids, IDS_SHOWN));
    }
  }

  private void heading(String title) {
    text.append(text.isEmpty() ? "" : "\n").append(Words.printable(title)).append('\n');
  }

  private void field(String name, String value) {
    line(String.format(Locale.ROOT, "%-12s %s", name, value));
  }

  private void line(String line) {
    text.append("  ").append(Words.printable(line)).append('\n');
  }
}
