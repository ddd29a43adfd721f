package odpscreen.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.text.Words;
import odpscreen.data.meta.MetaRow;
import odpscreen.data.meta.MetaSummary;
import odpscreen.data.meta.StoredRow;
import odpscreen.data.meta.StoredRule;
import odpscreen.data.plan.PlanRun;

/** The one plain conclusion of a whole plan. */
public record PlanVerdict(Tone tone, String text) {
  public static PlanVerdict of(PlanRun run) {
    List<PlanRun.Entry> finished = run.finished();
    List<String> found = names(finished, (entry, row) -> true);
    List<String> sentences = new ArrayList<>();
    if (!run.failures().isEmpty()) {
      sentences.add(
          "This answer is incomplete: %s failed."
              .formatted(
                  Words.listed(
                      run.failures().stream().map(PlanRun.Failure::directory).toList(),
                      Verdict.NAMED)));
    }
    if (run.analyses().size() == 1) {
      finished.forEach(entry -> sentences.add(Objects.requireNonNull(entry.screen()).verdict()));
    } else if (!finished.isEmpty()) {
      sentences.addAll(findings(run, found));
      sentences.addAll(cohorts(run));
    }
    sentences.addAll(rules(run));
    boolean unbalanced = DiagnosticCode.BIOMARKERS_UNBALANCED.isAmong(run.diagnostics());
    boolean later =
        DiagnosticCode.NOT_BASELINE.isAmong(run.diagnostics())
            || DiagnosticCode.CLINICAL_ROW.isAmong(run.diagnostics());
    if (unbalanced && run.analyses().size() > 1) {
      sentences.add(
          1,
          "But somewhere the arms differ in their biomarkers more than chance allows, so don't rely on this before you have read the warning.");
    }
    if (later) {
      sentences.add(
          0,
          "Some biomarkers may have been measured after treatment began, so read the warning before you rely on a finding or a rule.");
    }
    boolean anything =
        !found.isEmpty()
            || run.combined().values().stream().anyMatch(meta -> !meta.findings().isEmpty());
    if (!anything && run.analyses().size() > 1) {
      finished.stream()
          .findFirst()
          .map(PlanRun.Entry::screen)
          .ifPresent(screen -> sentences.add(screen.nextSteps()));
    }
    return new PlanVerdict(
        unbalanced || later || !run.failures().isEmpty()
            ? Tone.CAUTION
            : anything ? Tone.TRUSTED : Tone.NEUTRAL,
        String.join(" ", sentences).strip());
  }

  /** The biomarkers that are findings and pass a test, each once, the strongest first. */
  private static List<String> names(
      List<PlanRun.Entry> entries, BiPredicate<PlanRun.Entry, PlanRun.Row> wanted) {
    return entries.stream()
        .flatMap(entry -> entry.findings().stream().filter(row -> wanted.test(entry, row)))
        .map(PlanRun.Row::stored)
        .sorted(Comparator.comparingDouble(StoredRow::p))
        .map(PlanVerdict::label)
        .distinct()
        .toList();
  }

  public static String label(StoredRow row) {
    return KnownAnnotations.label(row.name(), row.gene());
  }

  private static List<String> findings(PlanRun run, List<String> found) {
    List<PlanRun.Entry> finished = run.finished();
    String level =
        "at "
            + finished.stream()
                .map(entry -> Words.percent(Objects.requireNonNull(entry.screen()).fdr()))
                .distinct()
                .collect(Collectors.joining(" or "))
            + " FDR";
    if (found.isEmpty()) {
      PlanRun.Entry first = finished.get(0);
      return List.of(
          "No finding %s in %s."
              .formatted(
                  level,
                  finished.size() == 1
                      ? "the analysis that finished"
                      : "any of the " + finished.size() + " analyses"),
          "That does not show that no biomarker matters.",
          "Take the analysis %s. %s"
              .formatted(first.name().label(), Objects.requireNonNull(first.screen()).power())
              .strip());
    }
    int holding = names(finished, PlanRun.Entry::holdsOverPlan).size();
    return List.of(
        "%s %s, in %d of %d analyses: %s."
            .formatted(
                found.size() == 1
                    ? "1 biomarker is a finding"
                    : Words.number(found.size()) + " biomarkers are findings",
                level,
                finished.stream().filter(entry -> !entry.findings().isEmpty()).count(),
                run.analyses().size(),
                Words.listed(found, Verdict.NAMED)),
        "Allowing for all %s of the plan, %s."
            .formatted(
                Words.count(run.tests(), "test"),
                found.size() == 1
                    ? (holding == 1 ? "it still stands" : "it no longer stands")
                    : (holding == 0
                            ? "none"
                            : holding == found.size() ? "all" : Words.number(holding))
                        + " of them "
                        + (holding < 2 ? "stands" : "stand")));
  }

  private static List<String> cohorts(PlanRun run) {
    if (run.combined().isEmpty()) {
      return List.of();
    }
    int discovered = names(run, MetaSummary::discovered).size();
    List<String> replicated = names(run, MetaSummary::replicated);
    List<String> together = names(run, MetaSummary::findings);
    return List.of(
        discovered == 0
            ? "The first cohort had no finding to replicate."
            : "The first cohort found %s, and %s replicated in other patients%s."
                .formatted(
                    Words.count(discovered, "biomarker"),
                    replicated.isEmpty() ? "none" : Words.number(replicated.size()),
                    replicated.isEmpty() ? "" : ": " + Words.listed(replicated, Verdict.NAMED)),
        "With the cohorts together, "
            + (together.isEmpty()
                ? "there is no finding"
                : (together.size() == 1
                        ? "1 biomarker is a finding"
                        : Words.number(together.size()) + " are findings")
                    + (discovered == 0 ? ": " + Words.listed(together, Verdict.NAMED) : ""))
            + ".");
  }

  private static List<String> names(PlanRun run, Function<MetaSummary, List<MetaRow>> rows) {
    return run.combined().values().stream()
        .flatMap(meta -> rows.apply(meta).stream())
        .sorted(Comparator.comparingDouble(MetaRow::p))
        .map(row -> KnownAnnotations.label(row.name(), row.gene()))
        .distinct()
        .toList();
  }

  private static List<String> rules(PlanRun run) {
    List<StoredRule> rules =
        run.analyses().stream().map(PlanRun.Entry::rule).filter(Objects::nonNull).toList();
    if (rules.size() <= 1) {
      return rules.stream().map(rule -> "The treatment rule " + described(rule) + ".").toList();
    }
    return List.of(
        "Of %d treatment rules, %d passed validation, and %d beat giving everybody the same arm; their tests don't allow for how many were tried."
            .formatted(
                rules.size(),
                rules.stream().filter(StoredRule::validated).count(),
                rules.stream().filter(StoredRule::beatsBetterArm).count()));
  }

  /** Completes "The treatment rule". */
  public static String described(StoredRule rule) {
    return rule.beatsBetterArm()
        ? "beats giving everybody the same arm"
        : rule.validated() ? "was validated, but shows no clear gain" : "was not validated";
  }
}
