package odpscreen.report.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import odpscreen.base.choice.Loss;
import odpscreen.base.choice.Method;
import odpscreen.base.choice.OutcomeType;
import odpscreen.base.json.Json;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Options;
import odpscreen.base.parallel.Threads;
import odpscreen.base.text.Words;
import odpscreen.data.patient.Outcome;
import odpscreen.data.patient.Patients;
import odpscreen.data.patient.PrognosticScore;
import odpscreen.data.patient.PropensitySummary;
import odpscreen.data.patient.PropensitySummary.Balance;
import odpscreen.data.patient.Weights;
import odpscreen.data.result.Calibration;
import odpscreen.data.result.Findings;
import odpscreen.data.result.PlottedValues;
import odpscreen.data.result.Result;
import odpscreen.data.result.Selection;
import odpscreen.data.result.SetFindings;
import odpscreen.data.result.VariableTest;
import odpscreen.data.tile.Status;
import odpscreen.report.ArmWords;
import odpscreen.report.EffectScale;
import odpscreen.report.FindingWords;
import odpscreen.report.MethodsText;
import odpscreen.report.ScreenReport;
import odpscreen.report.Wording;
import odpscreen.report.plot.Extent;
import odpscreen.report.plot.Histogram;

/** The page that {@code screen} writes. Its data's shape is in {@code scripts/data.d.ts}. */
public final class ReportPage {
  /** The page's control of the false discovery rate goes up to this, in steps of 1%. */
  private static final int HIGHEST_PERCENT = 50;

  private static final int WEIGHT_BINS = 25;
  private static final int STRONGEST_MEMBERS = 5;

  private final ScreenReport report;
  private final Result result;
  private final Findings findings;
  private final IdMask mask;
  private final ScoreFigures scores;
  private final ListedRows listed;

  private ReportPage(ScreenReport report) {
    this.report = report;
    result = report.result();
    findings = result.findings();
    mask = IdMask.of(result.cohort(), result.run(), List.of());
    scores = new ScoreFigures(findings);
    listed = new ListedRows(report);
  }

  public static String render(ScreenReport report, Threads threads) {
    Result result = report.result();
    MethodsText methods = new MethodsText(result);
    Wording wording = Wording.of(result.cohort());
    return Page.render(
        "report",
        Map.of(
            "title",
            wording.title(),
            "comparison",
            wording.comparison(),
            "outcome",
            "Outcome: " + wording.subject(),
            "tone",
            Page.cssClass(report.verdict().tone()),
            "verdict",
            Page.headlined(report.verdict().text()),
            "samples",
            SampleSection.of(
                result.population().samples(), result.run().diagnostics(), "the table of patients"),
            "methods",
            methods.text()),
        new ReportPage(report).data(methods, threads));
  }

  private Json data(MethodsText methods, Threads threads) {
    EffectScale scale = EffectScale.of(result);
    SetFindings sets = result.geneSets();
    ArmWords arms = ArmWords.of(result);
    Json data =
        new Json()
            .put(
                "study",
                Page.study(result.cohort(), result.values().genotypes())
                    .put("centredWithinStrata", FindingWords.centresWithinStrata(result))
                    .put("effectName", scale.name())
                    .put(
                        "trends",
                        Stream.of(-1, 1).map(sign -> Words.printable(arms.trend(sign))).toList())
                    .put(
                        "favouredAbove",
                        arms.better() == null
                            ? null
                            : arms.better().sign(arms.wording().type()) > 0 ? "treated" : "control")
                    .put("whyQBelowP", FindingWords.WHY_Q_BELOW_P)
                    .put("betaUnit", EffectScale.unitOfBeta(result)))
            .put("variables", result.variables().stream().map(this::variable).toList())
            .put("overview", overview())
            .put("run", Page.run(result.run(), Options.ofScreen(), mask))
            .put("table", listed.json(threads))
            .put("grid", report.arms().grid())
            .put("components", result.population().components())
            .put("geneSets", sets == null ? null : geneSets(sets))
            .put("top", top())
            .put("priors", scores.priors())
            .put("weighting", weighting())
            .put("references", methods.references());
    BiomarkerPoints points = new BiomarkerPoints(report, scores, listed.rows());
    // Each of these passes over every biomarker; the slowest comes first.
    List<Supplier<Json>> parts =
        List.of(
            () -> new Json().put("manhattan", points.manhattan()),
            () -> new Json().put("volcano", points.volcano()),
            () -> new Json().put("selection", selection()),
            () -> new Json().put("histogram", scores.histogram()),
            () -> new Json().put("quantiles", scores.quantiles()));
    threads.map(parts.size(), part -> parts.get(part).get()).forEach(data::putAll);
    return data;
  }

  private Json variable(VariableTest test) {
    return new Json()
        .put("label", Page.shown(mask.plain(test.variable().label())))
        .put("effect", Json.rounded(test.estimate().effect()))
        .put("se", Json.rounded(test.estimate().se()))
        .put("unit", EffectScale.unit(test.estimate(), false))
        .put("p", test.p())
        .put("q", test.q())
        .put("selected", test.q() <= findings.selection().fdr());
  }

  private record Count(String label, long count) {}

  private Json overview() {
    PrognosticScore score = result.population().score();
    return new Json()
        .put(
            "prognosis",
            score == null ? null : Words.printable(Wording.explained(score, result.options())))
        .put("treated", arm(true))
        .put("control", arm(false))
        .put(
            "excluded",
            result.cohort().exclusionsByReason().entrySet().stream()
                .map(entry -> new Count(Wording.reason(entry.getKey()), entry.getValue()))
                .toList())
        .put(
            "statuses",
            findings.statusCounts().entrySet().stream()
                .filter(entry -> entry.getValue() > 0 || entry.getKey() == Status.OK)
                .map(entry -> new Count(Wording.status(entry.getKey()), entry.getValue()))
                .toList())
        .put("warnings", Page.warnings(result.run().warnings(), mask));
  }

  private Json arm(boolean treated) {
    Patients patients = result.cohort().patients();
    Outcome outcome = patients.outcome().subset(patients.arm(treated));
    double[] y = outcome.hasTimes() ? outcome.indicators() : outcome.y();
    int[] atLevel = new int[result.cohort().names().levels().size()];
    Arrays.setAll(atLevel, level -> (int) Arrays.stream(y).filter(value -> value == level).count());
    return new Json()
        .put("patients", y.length)
        .put("outcomeSum", Arrays.stream(y).reduce(0, Double::sum))
        .put(
            "exposure",
            outcome.type().isRead(OutcomeType.Reading.COUNT)
                ? Arrays.stream(outcome.time()).sum()
                : y.length)
        .put("atLevel", atLevel);
  }

  /** Counts the discoveries over the whole table, at each level that the page's control offers. */
  private Json selection() {
    Selection selection = findings.selection();
    Calibration calibration = findings.calibration();
    List<Double> levels =
        Stream.concat(
                IntStream.rangeClosed(1, HIGHEST_PERCENT).mapToObj(percent -> percent / 100.0),
                Stream.of(selection.fdr()))
            .sorted()
            .distinct()
            .toList();
    List<Json> methods = new ArrayList<>();
    for (Method method : selection.methods()) {
      methods.add(ScoreFigures.named(method).put("counts", report.discoveries(method, levels)));
    }
    int[] found = report.countAtMost(levels, report::foundFrom);
    int[] either =
        report.countAtMost(
            levels,
            row ->
                findings.leadFrom(row) < report.foundFrom(row)
                        || Double.isNaN(report.foundFrom(row))
                    ? findings.leadFrom(row)
                    : report.foundFrom(row));
    return new Json()
        .put("fdr", selection.fdr())
        .put("levels", levels)
        .put("methods", methods)
        .put("checked", report.isChecked())
        .put("found", found)
        .put(
            "leads",
            IntStream.range(0, found.length).map(level -> either[level] - found[level]).toArray())
        .put(
            "leadMethod",
            selection.computes(selection.leadMethod()) ? selection.leadMethod().title() : null)
        .put("signalP", calibration == null ? null : calibration.signalP());
  }

  private List<Json> top() {
    List<Json> cards = new ArrayList<>();
    for (ScreenReport.Entry entry : report.highlights(PlottedValues.TOP)) {
      double[] values = result.values().of(entry.row());
      if (values != null) {
        List<Json> picture = report.arms().picture(values, result.values().genotypes());
        cards.add(new Json().put("place", listed.placeOf(entry.row())).put("picture", picture));
      }
    }
    return cards;
  }

  private Json geneSets(SetFindings sets) {
    List<SetFindings.SetTest> tested = sets.tested();
    return new Json()
        .put("summary", Wording.selected(sets, result.options().get(MethodOptions.FDR)))
        .put("matching", Words.printable(Wording.matched(sets)))
        .put("tested", tested.size())
        .put("sets", tested.stream().limit(PlottedValues.TOP).map(this::geneSet).toList());
  }

  private record Member(String label, double z) {}

  private Json geneSet(SetFindings.SetTest set) {
    double[] values = set.scores().length == 0 ? null : set.scores();
    // The strongest members are those that pull hardest in the set's own direction.
    double sign = set.z() < 0 ? 1 : -1;
    List<Member> strongest =
        Arrays.stream(set.members())
            .boxed()
            .sorted(Comparator.comparingDouble(row -> sign * scores.z(row)))
            .limit(STRONGEST_MEMBERS)
            .map(row -> new Member(Page.shown(report.label(row)), Json.rounded(scores.z(row))))
            .toList();
    return new Json()
        .put("name", Page.shown(set.name()))
        .put("members", set.members().length)
        .put("z", set.z())
        .put("p", set.p())
        .put("q", set.q())
        .put("split", report.arms().split(values, false))
        .put("picture", values == null ? null : report.arms().picture(values, false))
        .put("strongest", strongest)
        .put("selected", set.q() <= result.options().get(MethodOptions.FDR));
  }

  /** Gives the propensities and weights by arm as counts in bins, and the covariates' balance. */
  private Json weighting() {
    boolean[] treated = result.cohort().patients().treated();
    double[] propensity = result.population().weights().propensity();
    double[] weights = Weights.inverseProbability(treated, propensity);
    PropensitySummary summary = result.population().propensity();
    Extent extent = Extent.of(propensity.length, i -> propensity[i]);
    double heaviest = Extent.of(weights.length, i -> weights[i]).max();
    return new Json()
        .put("source", Words.printable(MethodsText.propensity(result)))
        .put("constant", extent.min() == extent.max() ? extent.min() : null)
        .put("weightsInFits", result.options().get(MethodOptions.LOSS) == Loss.WEIGHTING)
        .put("effectiveSize", summary.effectiveSize())
        .put("propensity", byArm(propensity, 1, treated))
        .put("weights", byArm(weights, Math.floor(heaviest) + 1, treated))
        .put("balance", summary.balance().stream().map(this::masked).toList());
  }

  private Balance masked(Balance one) {
    return new Balance(Page.shown(mask.plain(one.covariate())), one.before(), one.after());
  }

  private static Json byArm(double[] values, double high, boolean[] treated) {
    Histogram ofTreated = Histogram.empty(0, high, WEIGHT_BINS);
    Histogram ofControl = Histogram.empty(0, high, WEIGHT_BINS);
    for (int i = 0; i < values.length; i++) {
      (treated[i] ? ofTreated : ofControl).add(values[i]);
    }
    return new Json()
        .put("high", high)
        .put("treated", ofTreated.counts())
        .put("control", ofControl.counts());
  }
}
