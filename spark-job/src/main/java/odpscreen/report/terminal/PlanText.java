package odpscreen.report.terminal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import odpscreen.base.diagnostic.Diagnostic;
import odpscreen.base.text.Words;
import odpscreen.data.meta.MetaRow;
import odpscreen.data.meta.MetaSummary;
import odpscreen.data.meta.StoredSummary;
import odpscreen.data.plan.AnalysisName;
import odpscreen.data.plan.PlanRun;
import odpscreen.report.PlanVerdict;
import odpscreen.report.terminal.TerminalText.Style;

/** The short result that {@code analyse} prints: a line for each analysis, and then the verdict. */
public final class PlanText {
  private static final int NAMED = 2;
  private static final int WARNINGS = 5;

  private PlanText() {}

  public static String render(PlanRun run, int width, boolean colour) {
    TerminalText text = new TerminalText(width, colour);
    long kept = run.analyses().stream().filter(PlanRun.Entry::kept).count();
    text.labelled(
        "Analyses",
        Words.number(run.analyses().size())
            + (kept == 0 ? "" : "; " + Words.number(kept) + " kept from an earlier run"));
    TextTable.write(
        text,
        "Analysis",
        List.of("patients", "findings"),
        "strongest",
        run.analyses().stream().map(PlanText::line).toList());
    if (!run.combined().isEmpty()) {
      TextTable.write(
          text,
          "Cohorts together",
          List.of("findings", "replicated"),
          "strongest",
          run.combined().entrySet().stream()
              .map(entry -> line(entry.getKey(), entry.getValue()))
              .toList());
      text.note("replicated: of the first cohort's findings, those that the others bear out");
    }
    run.failures().forEach(failure -> text.heading(failure.text()));
    List<String> warnings = new ArrayList<>(Diagnostic.messages(run.diagnostics()));
    if (warnings.size() > WARNINGS + 1) {
      String more =
          "There are " + (warnings.size() - WARNINGS) + " more, in index.html and summary.json.";
      warnings.subList(WARNINGS, warnings.size()).clear();
      warnings.add(more);
    }
    PlanVerdict verdict = PlanVerdict.of(run);
    text.conclusion(warnings, verdict.tone(), verdict.text());
    return text.toString();
  }

  private static TextTable.Row line(PlanRun.Entry entry) {
    StoredSummary screen = entry.screen();
    if (screen == null) {
      return new TextTable.Row(Style.CAUTION, entry.name().label(), List.of("", ""), "failed");
    }
    List<PlanRun.Row> found = entry.findings();
    return TextTable.Row.of(
        !found.isEmpty(),
        entry.name().label(),
        List.of(Words.number(screen.patients()), Words.number(found.size())),
        names(found.stream().map(row -> row.stored().name())));
  }

  private static TextTable.Row line(AnalysisName name, MetaSummary meta) {
    return TextTable.Row.of(
        !meta.findings().isEmpty(),
        name.question(),
        List.of(
            Words.number(meta.findings().size()),
            meta.discovered().isEmpty()
                ? "-"
                : Words.number(meta.replicated().size())
                    + " of "
                    + Words.number(meta.discovered().size())),
        names(meta.findings().stream().map(MetaRow::name)));
  }

  private static String names(Stream<String> names) {
    return names.limit(NAMED).collect(Collectors.joining(", "));
  }
}
