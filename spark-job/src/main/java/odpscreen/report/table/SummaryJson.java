package odpscreen.report.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import odpscreen.base.choice.Method;
import odpscreen.base.diagnostic.Diagnostic;
import odpscreen.base.json.Json;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Option;
import odpscreen.base.option.Options;
import odpscreen.data.patient.Cohort;
import odpscreen.data.patient.Patients;
import odpscreen.data.patient.PrognosticScore;
import odpscreen.data.patient.PropensitySummary;
import odpscreen.data.patient.Weights;
import odpscreen.data.result.BiomarkerTable;
import odpscreen.data.result.Calibration;
import odpscreen.data.result.ComponentTests;
import odpscreen.data.result.DetectableEffect;
import odpscreen.data.result.FindingCounts;
import odpscreen.data.result.Findings;
import odpscreen.data.result.InputFile;
import odpscreen.data.result.Prior;
import odpscreen.data.result.Result;
import odpscreen.data.result.RuleRun;
import odpscreen.data.result.RunRecord;
import odpscreen.data.result.SetFindings;
import odpscreen.data.result.Standing;
import odpscreen.data.result.UsualEstimate;
import odpscreen.data.result.Version;
import odpscreen.data.rule.Absence;
import odpscreen.data.rule.Gain;
import odpscreen.data.rule.Rule;
import odpscreen.data.rule.Validation;
import odpscreen.data.survey.SampleAudit;
import odpscreen.report.ArmFigures;
import odpscreen.report.EffectScale;
import odpscreen.report.GainText;
import odpscreen.report.NothingFound;
import odpscreen.report.Performance;
import odpscreen.report.RuleVerdict;
import odpscreen.report.ScreenReport;
import odpscreen.report.Verdict;
import odpscreen.report.Wording;
import odpscreen.stats.model.OutcomeFamily;
import org.jspecify.annotations.Nullable;

/**
 * Makes the {@code summary.json} of a screen or of a rule's run. A number that is missing or not
 * finite is {@code null}.
 */
public final class SummaryJson {
  /** Goes up when a key is removed or changes its meaning. */
  private static final int FORMAT_VERSION = 1;

  private static final int MOST_LISTED = 100;

  private SummaryJson() {}

  public static String render(ScreenReport report, Map<String, Double> seconds) {
    return render(report, seconds, new Json());
  }

  /** Renders a screen's summary with further keys. */
  public static String render(ScreenReport report, Map<String, Double> seconds, Json more) {
    Result result = report.result();
    Findings findings = result.findings();
    Calibration calibration = findings.calibration();
    Json statuses = new Json();
    findings.statusCounts().forEach((status, count) -> statuses.put(status.spelling(), count));
    Json methods = new Json();
    findings
        .selection()
        .methods()
        .forEach(method -> methods.put(method.spelling(), method(report, method)));
    ComponentTests components = result.population().components();
    Json json =
        opening(result.run(), verdict(report), Options.ofScreen())
            .put("patients", patients(result))
            .put("model", model(result))
            .put("propensity", propensity(result.population().propensity()))
            .put("biomarkers", statuses)
            .put("methods", methods)
            .put("signal_p", calibration == null ? null : calibration.signalP())
            .put("shortlist", shortlist(report))
            .put("components", components.components().isEmpty() ? null : components)
            .put("prognostic_score", prognosticScore(result))
            .put("gene_sets", geneSets(result))
            .put("samples", result.population().samples().json(result.run().diagnostics()))
            .put("kernel", result.kernel());
    json.putAll(more);
    return closed(json, result.run().diagnostics(), seconds);
  }

  public static String render(RuleRun result) {
    return render(result, new Json());
  }

  /** Renders a rule's summary with further keys. */
  public static String render(RuleRun result, Json more) {
    Rule rule = result.rule();
    Performance performance = Performance.of(result);
    SampleAudit samples = result.samples();
    Json json =
        opening(result.run(), RuleVerdict.of(result), result.knownOptions())
            .put("patients", patients(result))
            .put(
                "rule",
                new Json()
                    .put("biomarkers", rule.signature().terms().size())
                    .put("treated", rule.names().treated())
                    .put("control", rule.names().control())
                    .put("validation", rule.validation().json())
                    .put("threshold", rule.threshold()))
            .put("missing_weight", Absence.shareOf(result.absences()))
            .put("missing_biomarkers", result.absences())
            .put("validation", performance == null ? null : validation(performance))
            .put("gain", gain(GainText.of(result)))
            .put("samples", samples == null ? null : samples.json(result.run().diagnostics()));
    json.putAll(more);
    return closed(json, result.run().diagnostics(), result.run().provenance().seconds());
  }

  /** Every summary opens with these keys. {@code known} are the options of its command. */
  static Json opening(RunRecord run, Object verdict, List<Option<?>> known) {
    return opening(verdict, run.provenance().arguments())
        .put("options", run.options().describe(known))
        .put("inputs", run.provenance().inputs().stream().map(SummaryJson::input).toList());
  }

  static Json opening(Object verdict, List<String> arguments) {
    return new Json()
        .put("format_version", FORMAT_VERSION)
        .put("version", Version.number())
        .put("verdict", verdict)
        .put("arguments", arguments);
  }

  /** Adds the keys that close every summary, and returns its text. */
  static String closed(Json json, List<Diagnostic> diagnostics, Map<String, Double> seconds) {
    Json stages = new Json();
    seconds.forEach((stage, time) -> stages.put(stage, Math.rint(time * 1000) / 1000));
    return Json.indented(
        json.put("warnings", Diagnostic.messages(diagnostics))
            .put("diagnostics", diagnostics.stream().map(Diagnostic::json).toList())
            .put("seconds", stages));
  }

  private static Json validation(Performance performance) {
    Validation validation = performance.evaluation().validation();
    return validation
        .json()
        .put("measure", performance.wording().traits().measure())
        .put("overall", performance.overall())
        .put("thirds", performance.figures().effects(performance.thirds()))
        .put("advised_treated", performance.amongAdvised(true))
        .put("advised_control", performance.amongAdvised(false));
  }

  private static @Nullable Json gain(@Nullable GainText text) {
    if (text == null) {
      return null;
    }
    Gain gain = text.gain();
    Gain.Interval overBetter = gain.overBetterArm();
    return new Json()
        .put("estimate", overBetter.estimate())
        .put("low", overBetter.low())
        .put("high", overBetter.high())
        .put("unit", text.unit())
        .put("measure", text.measure())
        .put("horizon", gain.horizon())
        .put("over_treated", gain.overTreated())
        .put("over_control", gain.overControl());
  }

  private static @Nullable Json prognosticScore(Result result) {
    PrognosticScore score = result.population().score();
    return score == null
        ? null
        : new Json()
            .put("slope", score.slope())
            .put("explained", score.explained())
            .put("beyond_chance", score.explainsAnything())
            .put("patients_worth", score.patientsWorth());
  }

  private static Json verdict(ScreenReport report) {
    Verdict verdict = report.verdict();
    FindingCounts counts = report.result().counts();
    DetectableEffect detectable = verdict.detectable();
    boolean checked = verdict.kind() != Verdict.Kind.NOT_CHECKED;
    return new Json()
        .put("kind", verdict.kind().spelling())
        .put("selected", counts.selected())
        .put("confirmed", checked ? counts.confirmed().biomarkers() : null)
        .put("groups", checked ? counts.confirmed().groups() : null)
        .put("leads", checked ? counts.leads() : null)
        .put("check_only", checked ? counts.checkOnly() : null)
        .put("findings", checked ? report.result().found().size() : null)
        .put("further_leads", report.leads().length)
        .put("detectable_effect", detectable == null ? null : detectable.perSd())
        .put("power", detectable == null ? null : NothingFound.power(report.result(), detectable))
        .put("next_steps", detectable == null ? null : NothingFound.next(report.result()))
        .put("text", verdict.text());
  }

  private static List<Json> shortlist(ScreenReport report) {
    Findings findings = report.result().findings();
    BiomarkerTable table = findings.table();
    IntFunction<Standing> standing = position -> findings.standing(table.rowAt(position));
    List<Integer> positions =
        IntStream.range(0, table.size())
            .filter(position -> standing.apply(position) != Standing.NOT_SELECTED)
            .boxed()
            .sorted(Comparator.comparing(standing::apply))
            .limit(MOST_LISTED)
            .toList();
    List<Json> entries = new ArrayList<>();
    for (int position : positions) {
      int row = table.rowAt(position);
      int representative = report.result().groups().representativeOf(row);
      List<ArmFigures.Effect> split = report.split(row);
      UsualEstimate estimate = UsualEstimate.of(table, row);
      entries.add(
          new Json()
              .put("biomarker", table.name(row))
              .put("rank", table.hasRank(row) ? position + 1 : null)
              .put("standing", standing.apply(position).spelling())
              .put("finding", report.isChecked() ? findings.isFinding(row) : null)
              .put("lead", representative < 0 ? null : table.name(representative))
              .put("effect", estimate.effect())
              .put("effect_se", estimate.se())
              .put("effect_unit", FindingTables.unit(estimate))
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

  private static Json input(InputFile input) {
    return new Json()
        .put("role", input.role())
        .put("path", input.path())
        .put("format", input.format())
        .put("bytes", input.bytes() < 0 ? null : input.bytes());
  }

  private static Json patients(Result result) {
    Cohort cohort = result.cohort();
    Patients patients = cohort.patients();
    OptionalInt events = patients.outcome().observedEvents();
    return new Json()
        .put("analysed", patients.size())
        .put("treated", patients.treatedCount())
        .put("events", events.isPresent() ? events.getAsInt() : null)
        .put(
            "limiting",
            OutcomeFamily.of(patients.outcome().type()).limitingCount(patients.outcome()))
        .put("effective", Weights.effectiveSize(result.population().weights().weight()))
        .put("excluded", cohort.excluded().size())
        .put("excluded_by_reason", cohort.exclusionsByReason())
        .put("in_matrix", result.run().provenance().matrixPatients())
        .put("id_column", result.run().provenance().idColumn())
        .put("matching", result.run().provenance().matching());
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

  private static Json model(Result result) {
    Cohort cohort = result.cohort();
    return new Json()
        .put("outcome_type", cohort.patients().outcome().type().unmeasured())
        .put("treated", cohort.names().treated())
        .put("control", cohort.names().control())
        .put("positive", cohort.names().positive().isEmpty() ? null : cohort.names().positive())
        .put("covariates", cohort.covariateNames())
        .put("adjusted", cohort.prognostic().adjustedNames())
        .put("main_effects", MethodOptions.hasMainEffects(result.options()))
        .put("strata", cohort.patients().strata())
        .put("treatment_effect", Wording.of(cohort).traits().measure())
        .put("levels", cohort.names().levels())
        .put("effect", EffectScale.of(result).name())
        .put("effect_is_ratio", EffectScale.of(result).ratio())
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

  private static Json method(ScreenReport report, Method method) {
    Findings findings = report.result().findings();
    Json discoveries = new Json();
    List<Double> levels = findings.selection().levels();
    int[] counts = report.discoveries(method, levels);
    for (int i = 0; i < counts.length; i++) {
      discoveries.put(
          BigDecimal.valueOf(levels.get(i)).stripTrailingZeros().toPlainString(), counts[i]);
    }
    Json json =
        new Json()
            .put("prior_null", findings.nullProportions().get(method))
            .put("discoveries", discoveries);
    Prior prior = findings.priors().get(method);
    return prior == null ? json : json.put("iterations", prior.iterations());
  }
}
