package odpscreen.report.page;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import odpscreen.base.choice.Learner;
import odpscreen.base.json.Json;
import odpscreen.base.option.RuleOptions;
import odpscreen.base.text.Words;
import odpscreen.data.patient.Cohort;
import odpscreen.data.result.RuleRun;
import odpscreen.data.rule.Absence;
import odpscreen.data.rule.Evaluation;
import odpscreen.data.rule.Gain;
import odpscreen.data.rule.Rule;
import odpscreen.data.rule.Term;
import odpscreen.data.survey.SampleAudit;
import odpscreen.report.ArmFigures;
import odpscreen.report.GainText;
import odpscreen.report.KnownAnnotations;
import odpscreen.report.Performance;
import odpscreen.report.RuleVerdict;
import odpscreen.report.Wording;
import odpscreen.report.plot.Groups.Group;
import org.jspecify.annotations.Nullable;

/**
 * The page of {@code rule} and {@code predict}. Its data's shape is in {@code scripts/data.d.ts}.
 */
public final class RulePage {
  private static final int LISTED = 500;

  private RulePage() {}

  public static String render(RuleRun result) {
    Rule rule = result.rule();
    Cohort cohort = result.cohort();
    Performance performance = Performance.of(result);
    Wording wording = Wording.of(rule);
    RuleVerdict verdict = RuleVerdict.of(result);
    IdMask mask = IdMask.of(cohort, result.run(), result.ids());
    SampleAudit samples = result.samples();
    Json data =
        new Json()
            .put("trains", result.sequence() != null)
            .put(
                "learner",
                result.sequence() == null
                    ? null
                    : learner(result.options().get(RuleOptions.LEARNER)))
            .put("gain", rule.threshold() == null ? null : gain(GainText.of(result)))
            .put("performance", performance == null ? null : performance(result, performance))
            .put("arms", Stream.of(true, false).map(wording::arm).map(Words::printable).toList())
            .put("scored", result.ids().size())
            .put(
                "advised",
                rule.threshold() == null
                    ? null
                    : List.of(result.advised(true), result.advised(false)))
            .put("advice", Words.printable(Wording.advice(rule)))
            .put(
                "trained",
                new Json()
                    .put("patients", rule.patients())
                    .put("biomarkers", rule.biomarkers())
                    .put("p", rule.validation().p()))
            .put(
                "biomarkers",
                result.prediction() == null ? rule.biomarkers() : result.prediction().biomarkers())
            .put("size", rule.signature().terms().size())
            .put("terms", terms(result))
            .put("warnings", Page.warnings(result.run().warnings(), mask))
            .put("run", Page.run(result.run(), result.knownOptions(), mask));
    String comparison = Words.printable(wording.comparison());
    String use = cohort == null ? ", applied" : ", external validation";
    return Page.render(
        "rule",
        Map.of(
            "title",
            "Treatment rule: " + wording.title(),
            "outcome",
            "Outcome: " + wording.subject(),
            "job",
            "Treatment rule" + (result.sequence() != null ? "" : use),
            "comparison",
            comparison,
            "question",
            verdict.question(),
            "tone",
            Page.cssClass(verdict.tone()),
            "samples",
            samples == null
                ? Html.NONE
                : Html.element(
                    "section",
                    SampleSection.of(samples, result.run().diagnostics(), "summary.json")),
            "verdict",
            verdict.text()),
        data);
  }

  private static Json learner(Learner learner) {
    return new Json().put("key", learner).put("words", Wording.learner(learner));
  }

  private static @Nullable Json gain(@Nullable GainText text) {
    if (text == null) {
      return null;
    }
    Function<Gain.Interval, Json> worded =
        gain ->
            new Json().put("amount", text.amount(gain.estimate())).put("range", text.range(gain));
    return new Json()
        .put("measure", Words.printable(text.measure()))
        .put("overBetter", worded.apply(text.gain().overBetterArm()))
        .put("overArms", Stream.of(true, false).map(text.gain()::over).map(worded).toList());
  }

  private static Json performance(RuleRun result, Performance performance) {
    Cohort cohort = Objects.requireNonNull(result.cohort());
    Evaluation evaluation = performance.evaluation();
    ArmFigures figures = performance.figures();
    Wording wording = performance.wording();
    List<Group> thirds = performance.thirds();
    List<Group> advised =
        Stream.of(true, false)
            .map(arm -> performance.advised(arm, "Advised " + Page.shown(wording.arm(arm), 24)))
            .filter(Group::isLargeEnough)
            .toList();
    return new Json()
        .put("study", Page.study(cohort, false))
        .put("grid", figures.grid())
        .put("good", Words.printable(wording.good(result.options().get(RuleOptions.BETTER))))
        .put("benefitAbove", evaluation.sign() > 0)
        .put("validation", evaluation.validation().json())
        .put("excluded", Wording.exclusions(cohort))
        .put("overall", performance.overall())
        .put("thirds", figures.effects(thirds))
        .put("thirdsPicture", figures.picture(thirds))
        .put(
            "advised",
            evaluation.threshold() == null
                ? null
                : Arrays.asList(performance.amongAdvised(true), performance.amongAdvised(false)))
        .put("advisedPicture", figures.picture(advised));
  }

  private static List<Json> terms(RuleRun result) {
    List<Term> terms = result.rule().signature().terms();
    double[] normalisedWeights = result.rule().signature().normalisedWeights();
    Map<Integer, String> absent =
        result.absences().stream()
            .collect(Collectors.toMap(Absence::term, one -> one.reason().wording()));
    return IntStream.range(0, Math.min(LISTED, terms.size()))
        .mapToObj(
            k ->
                new Json()
                    .put("label", Page.shown(KnownAnnotations.label(terms.get(k)), 120))
                    .put("weight", Json.rounded(terms.get(k).weight()))
                    .put("share", Json.rounded(Math.abs(normalisedWeights[k])))
                    .put("favours", Words.printable(Wording.favoured(result.rule(), terms.get(k))))
                    .put("absent", absent.get(k)))
        .toList();
  }
}
