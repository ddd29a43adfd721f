package odpscreen.report.table;

import odpscreen.base.json.Json;
import odpscreen.base.option.Options;
import odpscreen.data.patient.Cohort;
import odpscreen.data.result.Provenance;
import odpscreen.data.result.RuleRun;
import odpscreen.data.result.Version;
import odpscreen.data.rule.Absence;
import odpscreen.data.rule.Evaluation;
import odpscreen.data.rule.Rule;
import odpscreen.data.rule.RuleFormat;
import odpscreen.report.Performance;
import odpscreen.report.RuleVerdict;

/** The {@code summary.json} of {@code rule} and {@code predict}. */
public final class RuleSummary {
  /** Goes up when a key is removed or changes its meaning. */
  private static final int FORMAT_VERSION = 1;

  private RuleSummary() {}

  public static String render(RuleRun result) {
    Provenance provenance = result.run().provenance();
    Rule rule = result.rule();
    RuleVerdict verdict = RuleVerdict.of(result);
    Evaluation evaluation = result.evaluation();
    return Json.indented(
        new Json()
            .put("format_version", FORMAT_VERSION)
            .put("version", Version.number())
            .put("verdict", verdict)
            .put("arguments", provenance.arguments())
            .put("options", result.options().describe(result.knownOptions()))
            .put("inputs", provenance.inputs().stream().map(SummaryJson::input).toList())
            .put("patients", patients(result))
            .put(
                "rule",
                new Json()
                    .put("biomarkers", rule.signature().terms().size())
                    .put("treated", rule.names().treated())
                    .put("control", rule.names().control())
                    .put("validation", RuleFormat.json(rule.validation()))
                    .put("threshold", RuleFormat.json(rule.threshold())))
            .put("missing_weight", Absence.shareOf(result.absences()))
            .put(
                "missing_biomarkers",
                result.absences().stream()
                    .map(
                        one ->
                            new Json()
                                .put("name", one.name())
                                .put("share", one.share())
                                .put("reason", one.reason()))
                    .toList())
            .put("validation", evaluation == null ? null : validation(evaluation, result.options()))
            .put("warnings", result.run().warnings())
            .put("diagnostics", SummaryJson.diagnostics(result.run()))
            .put("seconds", SummaryJson.stages(provenance.seconds())));
  }

  private static Json patients(RuleRun result) {
    Json patients =
        new Json()
            .put("scored", result.ids().size())
            .put("advised_treated", result.advised(true))
            .put("advised_control", result.advised(false));
    Cohort cohort = result.cohort();
    return cohort == null
        ? patients
        : patients
            .put("analysed", cohort.patients().size())
            .put("treated", cohort.patients().treatedCount())
            .put("excluded", cohort.excluded().size())
            .put("excluded_by_reason", cohort.exclusionsByReason());
  }

  private static Json validation(Evaluation evaluation, Options options) {
    Performance performance = new Performance(evaluation, options);
    return RuleFormat.json(evaluation.validation())
        .put("measure", performance.measure())
        .put("overall", performance.overall())
        .put("thirds", performance.effects(performance.thirds()))
        .put("advised_treated", performance.amongAdvised(true))
        .put("advised_control", performance.amongAdvised(false));
  }
}
