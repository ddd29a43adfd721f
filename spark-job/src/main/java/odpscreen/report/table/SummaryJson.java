package odpscreen.report.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import odpscreen.base.choice.Method;
import odpscreen.base.diagnostic.Diagnostic;
import odpscreen.base.json.Json;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Options;
import odpscreen.data.patient.Cohort;
import odpscreen.data.patient.Outcome;
import odpscreen.data.patient.Patients;
import odpscreen.data.patient.PropensitySummary;
import odpscreen.data.patient.Weights;
import odpscreen.data.result.BiomarkerTable;
import odpscreen.data.result.Calibration;
import odpscreen.data.result.FindingCounts;
import odpscreen.data.result.Findings;
import odpscreen.data.result.InputFile;
import odpscreen.data.result.Prior;
import odpscreen.data.result.Provenance;
import odpscreen.data.result.Result;
import odpscreen.data.result.RunRecord;
import odpscreen.data.result.SetFindings;
import odpscreen.data.result.Version;
import odpscreen.report.ArmFigures;
import odpscreen.report.FoundBiomarkers;
import odpscreen.report.SelectionCounts;
import odpscreen.report.Verdict;
import odpscreen.stats.model.OutcomeFamily;
import org.jspecify.annotations.Nullable;

/** Writes {@code summary.json}. A number that is missing or not finite is {@code null}. */
public final class SummaryJson {
  /** Goes up when a key is removed or changes its meaning. */
  private static final int FORMAT_VERSION = 1;

  private static final int MOST_LISTED = 100;

  private SummaryJson() {}

  public static String render(Result result, Map<String, Double> seconds) {
    Provenance provenance = result.run().provenance();
    Findings findings = result.findings();
    Calibration calibration = findings.calibration();
    Json statuses = new Json();
    findings.statusCounts().forEach((status, count) -> statuses.put(status.spelling(), count));
    Json methods = new Json();
    findings
        .selection()
        .methods()
        .forEach(method -> methods.put(method.spelling(), method(findings, method)));
    return Json.indented(
        new Json()
            .put("format_version", FORMAT_VERSION)
            .put("version", Version.number())
            .put("verdict", verdict(Verdict.of(result)))
            .put("arguments", provenance.arguments())
            .put("options", result.options().describe(Options.ofScreen()))
            .put("inputs", provenance.inputs().stream().map(SummaryJson::input).toList())
            .put("patients", patients(result))
            .put("model", model(result))
            .put("propensity", propensity(result.population().propensity()))
            .put("biomarkers", statuses)
            .put("methods", methods)
            .put("signal_p", calibration == null ? null : calibration.signalP())
            .put("shortlist", shortlist(result))
            .put(
                "components",
                result.population().components().components().isEmpty()
                    ? null
                    : result.population().components())
            .put("gene_sets", geneSets(result))
            .put("warnings", result.run().warnings())
            .put("diagnostics", diagnostics(result.run()))
            .put("seconds", stages(seconds)));
  }

  static List<Json> diagnostics(RunRecord run) {
    return run.diagnostics().stream().map(Diagnostic::json).toList();
  }

  static Json stages(Map<String, Double> seconds) {
    Json stages = new Json();
    seconds.forEach((stage, time) -> stages.put(stage, Math.rint(time * 1000) / 1000));
    return stages;
  }

  private static Json verdict(Verdict verdict) {
    FindingCounts counts = verdict.counts();
    boolean checked = verdict.kind() != Verdict.Kind.NOT_CHECKED;
    boolean grouped = counts.confirmed().groups() > 0 || counts.confirmed().biomarkers() == 0;
    return new Json()
        .put("kind", verdict.kind().spelling())
        .put("selected", counts.selected())
        .put("confirmed", checked ? counts.confirmed().biomarkers() : null)
        .put("groups", checked && grouped ? counts.confirmed().groups() : null)
        .put("leads", checked ? counts.leads() : null)
        .put("check_only", checked ? counts.checkOnly() : null)
        .put("text", verdict.text());
  }

  private static List<Json> shortlist(Result result) {
    BiomarkerTable table = result.findings().table();
    ArmFigures arms = ArmFigures.of(result);
    List<Json> entries = new ArrayList<>();
    for (FoundBiomarkers.Entry entry :
        new FoundBiomarkers(result).found().stream().limit(MOST_LISTED).toList()) {
      int row = entry.row();
      List<ArmFigures.Effect> split =
          arms.split(result.values().of(row), result.values().genotypes());
      entries.add(
          new Json()
              .put("biomarker", table.name(row))
              .put("rank", table.hasRank(row) ? entry.place() + 1 : null)
              .put("standing", entry.standing().spelling())
              .put(
                  "lead",
                  result.groups().representativeOf(row) < 0
                      ? null
                      : table.name(result.groups().representativeOf(row)))
              .put("low_group", split == null ? null : split.get(0))
              .put("high_group", split == null ? null : split.get(1)));
    }
    return entries;
  }

  private static @Nullable Json geneSets(Result result) {
    SetFindings sets = result.geneSets();
    return sets == null
        ? null
        : new Json()
            .put("tested", sets.tested().size())
            .put("skipped", sets.sets().size() - sets.tested().size())
            .put("selected", sets.selected(result.options().get(MethodOptions.FDR)))
            .put("names", sets.genes())
            .put("matched", sets.matched())
            .put("column", sets.column());
  }

  static Json input(InputFile input) {
    return new Json()
        .put("role", input.role())
        .put("path", input.path())
        .put("format", input.format())
        .put("bytes", input.bytes() < 0 ? null : input.bytes());
  }

  private static Json patients(Result result) {
    Cohort cohort = result.cohort();
    Patients patients = cohort.patients();
    Outcome outcome = patients.outcome();
    return new Json()
        .put("analysed", patients.size())
        .put("treated", patients.treatedCount())
        .put("events", outcome.observedEvents().isPresent() ? outcome.ones() : null)
        .put("effective", Weights.effectiveSize(result.population().weights().weight()))
        .put("excluded", cohort.excluded().size())
        .put("excluded_by_reason", cohort.exclusionsByReason())
        .put("in_matrix", result.run().provenance().matrixPatients())
        .put("id_column", result.run().provenance().idColumn())
        .put("matching", result.run().provenance().matching());
  }

  private static Json model(Result result) {
    Cohort cohort = result.cohort();
    return new Json()
        .put("outcome_type", cohort.patients().outcome().type())
        .put("treated", cohort.names().treated())
        .put("control", cohort.names().control())
        .put("positive", cohort.names().positive().isEmpty() ? null : cohort.names().positive())
        .put("covariates", cohort.covariateNames())
        .put("strata", cohort.patients().strata())
        .put(
            "treatment_effect",
            OutcomeFamily.of(cohort.patients().outcome().type()).traits().measure())
        .put("kappa", result.population().weights().kappa());
  }

  private static Json propensity(PropensitySummary summary) {
    return new Json()
        .put("treated", summary.treated())
        .put("control", summary.control())
        .put("clipped", summary.clipped())
        .put("effective", summary.effectiveSize())
        .put("balance", summary.balance())
        .put("lasso", summary.lasso());
  }

  private static Json method(Findings findings, Method method) {
    Json discoveries = new Json();
    List<Double> levels = findings.selection().levels();
    int[] counts = SelectionCounts.discoveries(findings, method, levels);
    for (int i = 0; i < counts.length; i++) {
      discoveries.put(
          BigDecimal.valueOf(levels.get(i)).stripTrailingZeros().toPlainString(), counts[i]);
    }
    Json json =
        new Json()
            .put("prior_null", findings.nullShares().get(method))
            .put("discoveries", discoveries);
    Prior prior = findings.priors().get(method);
    return prior == null ? json : json.put("iterations", prior.iterations());
  }
}
