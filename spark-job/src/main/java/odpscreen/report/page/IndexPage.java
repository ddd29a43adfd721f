package odpscreen.report.page;

import static odpscreen.report.page.Html.element;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import odpscreen.base.diagnostic.Diagnostic;
import odpscreen.base.text.Words;
import odpscreen.data.meta.CohortDesign;
import odpscreen.data.meta.MetaRow;
import odpscreen.data.meta.MetaSummary;
import odpscreen.data.meta.StoredRow;
import odpscreen.data.meta.StoredRule;
import odpscreen.data.meta.StoredSummary;
import odpscreen.data.plan.AnalysisName;
import odpscreen.data.plan.PlanRun;
import odpscreen.report.ArmWords;
import odpscreen.report.EffectScale;
import odpscreen.report.MetaVerdict;
import odpscreen.report.PlanVerdict;
import odpscreen.report.Wording;

/**
 * The page that {@code analyse} writes: the answer, a grid of the analyses, and their findings. It
 * needs no script.
 */
public final class IndexPage {
  private static final int NAMED = 3;
  private static final int LISTED = 25;

  private final PlanRun run;
  private final IdMask mask;

  private IndexPage(PlanRun run, IdMask mask) {
    this.run = run;
    this.mask = mask;
  }

  /**
   * Makes the page, with these patients' ids masked. {@code columns} are the plan's clinical
   * columns.
   */
  public static String render(PlanRun run, Stream<String> patients, List<String> columns) {
    IndexPage page = new IndexPage(run, new IdMask(patients, Set.copyOf(columns)));
    PlanVerdict verdict = PlanVerdict.of(run);
    List<Wording> wordings =
        run.finished().stream()
            .map(entry -> wordingOf(Objects.requireNonNull(entry.screen())))
            .toList();
    String comparisons =
        wordings.isEmpty()
            ? "No analysis finished"
            : Words.listed(wordings.stream().map(Wording::comparison).distinct().toList(), 2);
    String outcomes =
        Words.listed(wordings.stream().map(Wording::subject).distinct().toList(), NAMED);
    List<String> warnings =
        Stream.concat(
                run.failures().stream().map(PlanRun.Failure::text),
                Diagnostic.messages(run.diagnostics()).stream())
            .toList();
    return Page.render(
        "index",
        Map.of(
            "title",
            "Predictive biomarkers: " + comparisons,
            "comparison",
            comparisons,
            "outcome",
            outcomes.isEmpty() ? "" : "Outcomes: " + outcomes,
            "tone",
            Page.cssClass(verdict.tone()),
            "verdict",
            Page.headlined(verdict.text()),
            "grid",
            page.grid(),
            "warnings",
            Page.warningBox(Page.warnings(warnings, page.mask)),
            "findings",
            Html.of(
                run.questions().entrySet().stream()
                    .map(question -> page.findings(question.getKey(), question.getValue()))
                    .toList(),
                page.power()),
            "tests",
            Words.count(run.tests(), "test"),
            "command",
            Objects.requireNonNullElse(
                Page.command(run.arguments(), page.mask), "Called from the Java API.")));
  }

  private static Wording wordingOf(StoredSummary screen) {
    return ArmWords.of(screen.design()).wording();
  }

  /** A row for each question, and a column for each cohort. */
  private Html grid() {
    List<String> cohorts = run.cohorts();
    List<Html> titles = new ArrayList<>(List.of(element("th.name", "Question")));
    cohorts.forEach(
        cohort ->
            titles.add(
                element(
                    "th",
                    cohorts.size() == 1
                        ? "Findings"
                        : cohort
                            + (cohort.equals(cohorts.get(0)) ? " (discovers)" : " (replicates)"))));
    if (cohorts.size() > 1) {
      titles.add(element("th", "Cohorts together"));
    }
    return Html.table(
        "Findings by analysis",
        titles,
        run.questions().entrySet().stream()
            .map(
                question ->
                    element(
                        "tr.grid",
                        element("td.name", title(question.getKey(), question.getValue())),
                        cohorts.stream()
                            .map(
                                cohort ->
                                    question.getValue().stream()
                                        .filter(entry -> entry.name().cohort().equals(cohort))
                                        .findFirst()
                                        .map(this::cell)
                                        .orElse(element("td.faint", "not measured")))
                            .toList(),
                        cohorts.size() == 1 ? "" : together(question.getKey())))
            .toList());
  }

  /** A plan that names no entry is titled by its outcome. */
  private static String title(AnalysisName question, List<PlanRun.Entry> entries) {
    StoredSummary screen = entries.get(0).screen();
    return question.question().equals(AnalysisName.ALL) && screen != null
        ? Page.shown(wordingOf(screen).subject())
        : question.question();
  }

  private Html cell(PlanRun.Entry entry) {
    StoredSummary screen = entry.screen();
    if (screen == null) {
      return failed();
    }
    StoredRule rule = entry.rule();
    String directory = entry.name().ruleDirectory();
    return counted(
        entry.name(),
        entry.findings().stream().map(row -> PlanVerdict.label(row.stored())).toList(),
        element(
            "div.faint",
            Words.count(screen.patients(), "patient")
                + (screen.diagnostics().isEmpty()
                    ? ""
                    : ", " + Words.count(screen.diagnostics().size(), "warning"))),
        rule != null
            ? element(
                "div",
                Html.link(directory + "/report.html", "The rule"),
                " " + PlanVerdict.described(rule))
            : run.failureOf(directory).isPresent() ? element("div", "The rule failed") : "");
  }

  private Html together(AnalysisName question) {
    MetaSummary meta = run.combined().get(question);
    if (meta == null) {
      return run.failureOf(question.directory()).isPresent()
          ? failed()
          : element("td.faint", "one cohort");
    }
    List<MetaRow> replicated = meta.replicated();
    return counted(
        question,
        meta.findings().stream().map(MetaVerdict::label).toList(),
        meta.discovered().isEmpty()
            ? element("div.faint", "Nothing to replicate")
            : element(
                "div",
                element(
                    replicated.isEmpty() ? "span.badge.lead-only" : "span.badge.selected",
                    "%s of %s replicated"
                        .formatted(
                            Words.number(replicated.size()),
                            Words.number(meta.discovered().size())))));
  }

  private static Html failed() {
    return element(
        "td",
        element("span.badge.lead-only", "failed"),
        element("div.faint", "The warnings say why."));
  }

  private static Html counted(AnalysisName name, List<String> found, Object... details) {
    return element(
        found.isEmpty() ? "td" : "td.some",
        Html.link(
            name.directory() + "/report.html",
            element(
                "strong", found.isEmpty() ? "No finding" : Words.count(found.size(), "finding"))),
        element("div", Words.listed(found, NAMED)),
        Html.of(details));
  }

  /**
   * One question's findings: across its cohorts where they were combined, and else for each alone.
   */
  private Html findings(AnalysisName question, List<PlanRun.Entry> entries) {
    MetaSummary meta = run.combined().get(question);
    if (meta == null) {
      return Html.of(
          entries.stream()
              .filter(entry -> !entry.findings().isEmpty())
              .map(
                  entry ->
                      alone(
                          entry,
                          entries.size() == 1 ? title(question, entries) : entry.name().label()))
              .toList());
    }
    if (meta.findings().isEmpty()
        && entries.stream().allMatch(entry -> entry.findings().isEmpty())) {
      return Html.NONE;
    }
    Map<String, Double> leastQ =
        entries.stream()
            .flatMap(entry -> entry.findings().stream())
            .collect(Collectors.toMap(row -> row.stored().name(), PlanRun.Row::qPlan, Math::min));
    return listing(
        title(question, entries),
        question,
        CohortTable.meaning(meta.design(), meta.shown().get(0).row().z()),
        meta.shown().size(),
        new CohortTable(meta, entries.stream().map(entry -> entry.name().cohort()).toList())
            .of(
                meta.shown().stream().limit(LISTED).toList(),
                "q-value, whole plan",
                shown ->
                    Optional.ofNullable(leastQ.get(shown.row().name()))
                        .map(Words::decimal)
                        .orElse("–")));
  }

  /**
   * What each analysis with no finding could have found. The verdict says it already where there is
   * only one.
   */
  private Html power() {
    List<Html> items =
        run.finished().stream()
            .filter(entry -> !Objects.requireNonNull(entry.screen()).power().isEmpty())
            .map(
                entry ->
                    element(
                        "p",
                        element("strong", entry.name().label() + ". "),
                        Objects.requireNonNull(entry.screen()).power()))
            .toList();
    return items.isEmpty() || run.analyses().size() == 1
        ? Html.NONE
        : element(
            "section.power",
            element("h2", "What the analyses with no finding could have found"),
            element("div.card.prose", items));
  }

  private static Html alone(PlanRun.Entry entry, String title) {
    CohortDesign design = Objects.requireNonNull(entry.screen()).design();
    EffectScale scale = EffectScale.of(design.type());
    return listing(
        title,
        entry.name(),
        CohortTable.meaning(design, entry.findings().get(0).stored().z()),
        entry.findings().size(),
        Html.table(
            "Findings",
            List.of(
                element("th.name", "Biomarker"),
                element("th.number", "Estimate"),
                element("th.number", "p-value"),
                element("th.number", "q-value"),
                element("th.number", "q-value, whole plan")),
            entry.findings().stream()
                .limit(LISTED)
                .map(
                    one -> {
                      StoredRow row = one.stored();
                      return element(
                          "tr",
                          CohortTable.name(PlanVerdict.label(row)),
                          CohortTable.estimate(scale, row.estimate(), true),
                          element("td.number", Words.decimal(row.p())),
                          element(
                              "td.number",
                              row.qCandidate() < row.q()
                                  ? Words.decimal(row.qCandidate()) + " among candidates"
                                  : Words.decimal(row.q())),
                          element("td.number", Words.decimal(one.qPlan())));
                    })
                .toList()));
  }

  private static Html listing(
      String title, AnalysisName name, String meaning, int rows, Html table) {
    return element(
        "section",
        element("h2", title),
        element(
            "p.lead",
            meaning,
            rows > LISTED ? " These are the first " + LISTED + ". " : " ",
            Html.link(name.directory() + "/report.html", "The full report")),
        table);
  }
}
