package odpscreen.report.table;

import odpscreen.base.json.Json;
import odpscreen.base.option.PlanOptions;
import odpscreen.data.meta.CohortDesign;
import odpscreen.data.meta.MetaRun;
import odpscreen.data.meta.MetaSummary;
import odpscreen.data.meta.StoredRule;
import odpscreen.data.meta.StoredSummary;
import odpscreen.data.plan.AnalysisName;
import odpscreen.data.plan.PlanRun;
import odpscreen.data.result.DetectableEffect;
import odpscreen.report.EffectScale;
import odpscreen.report.MetaVerdict;
import odpscreen.report.PlanVerdict;

/** Makes the {@code summary.json} of a plan, or of several cohorts combined. */
public final class CombinedJson {
  private CombinedJson() {}

  public static String render(MetaRun run) {
    MetaSummary meta = run.summary();
    CohortDesign design = meta.design();
    EffectScale scale = EffectScale.of(design.type());
    DetectableEffect detectable = meta.detectable();
    Json json =
        SummaryJson.opening(
                run.run(),
                counts(meta)
                    .put("detectable_effect", detectable == null ? null : detectable.perSd())
                    .put("text", MetaVerdict.of(meta).text()),
                PlanOptions.ofMeta())
            .put(
                "cohorts",
                meta.cohorts().stream()
                    .map(
                        cohort ->
                            new Json()
                                .put("results", cohort.design().source())
                                .put("patients", cohort.patients())
                                .put("events", cohort.events())
                                .put("verdict", cohort.verdict()))
                    .toList())
            .put(
                "model",
                new Json()
                    .put("outcome_type", design.type().unmeasured())
                    .put("treated", design.names().treated())
                    .put("control", design.names().control())
                    .put("effect", scale.name())
                    .put("effect_is_ratio", scale.ratio()))
            .put(
                "biomarkers",
                new Json().put("tested", meta.biomarkers()).put("in_every_cohort", meta.inEvery()));
    return SummaryJson.closed(json, run.run().diagnostics(), run.run().provenance().seconds());
  }

  private static Json counts(MetaSummary meta) {
    return new Json()
        .put("findings", meta.findings().size())
        .put("discovered", meta.discovered().size())
        .put("replicated", meta.replicated().size());
  }

  public static String render(PlanRun run) {
    Json json =
        SummaryJson.opening(new Json().put("text", PlanVerdict.of(run).text()), run.arguments())
            .put("plan", run.source().isEmpty() ? null : run.source())
            .put("complete", run.failures().isEmpty())
            .put("tests", run.tests())
            .put("analyses", run.analyses().stream().map(CombinedJson::analysis).toList())
            .put(
                "meta",
                run.combined().entrySet().stream()
                    .map(
                        entry -> {
                          Json one = question(new Json(), entry.getKey());
                          one.putAll(counts(entry.getValue()));
                          return one.put("verdict", MetaVerdict.of(entry.getValue()).text());
                        })
                    .toList())
            .put(
                "failures",
                run.failures().stream()
                    .map(
                        failure ->
                            new Json()
                                .put("directory", failure.directory())
                                .put("message", failure.message()))
                    .toList());
    return SummaryJson.closed(json, run.diagnostics(), run.seconds());
  }

  private static Json question(Json json, AnalysisName name) {
    return json.put("comparison", name.comparison())
        .put("endpoint", name.endpoint())
        .put("assay", name.assay())
        .put("directory", name.directory());
  }

  private static Json analysis(PlanRun.Entry entry) {
    StoredSummary screen = entry.screen();
    StoredRule rule = entry.rule();
    return question(new Json().put("cohort", entry.name().cohort()), entry.name())
        .put("status", screen == null ? "failed" : entry.kept() ? "kept" : "done")
        .put("patients", screen == null ? null : screen.patients())
        .put("findings", screen == null ? null : entry.findings().size())
        .put("verdict", screen == null ? null : screen.verdict())
        .put("rule_validated", rule == null ? null : rule.validated());
  }
}
