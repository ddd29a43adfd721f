package odpscreen.report;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import odpscreen.base.json.Json;
import odpscreen.base.option.RuleOptions;
import odpscreen.base.text.Words;
import odpscreen.data.patient.Cohort;
import odpscreen.data.result.RuleRun;
import odpscreen.data.rule.Absence;
import odpscreen.data.rule.Evaluation;
import odpscreen.data.rule.Rule;
import odpscreen.data.rule.RuleFormat;
import odpscreen.data.rule.Term;
import odpscreen.report.plot.Groups.Group;

/**
 * The page of {@code rule} and {@code predict}. Its data's shape is in {@code scripts/data.d.ts}.
 */
public final class RulePage {
  private static final int LISTED = 500;

  private RulePage() {}

  public static String render(RuleRun result) {
    Rule rule = result.rule();
    Cohort cohort = result.cohort();
    Evaluation evaluation = result.evaluation();
    RuleWording wording = new RuleWording(rule);
    RuleVerdict verdict = RuleVerdict.of(result);
    IdMask mask = IdMask.of(cohort, result.options(), result.ids());
    Json data =
        new Json()
            .put("trains", result.sequence() != null)
            .put(
                "performance",
                cohort == null || evaluation == null
                    ? null
                    : performance(result, cohort, evaluation))
            .put(
                "arms",
                Stream.of(true, false)
                    .map(arm -> Words.printable(wording.study().arm(arm)))
                    .toList())
            .put("scored", result.ids().size())
            .put(
                "advised",
                rule.threshold() == null
                    ? null
                    : List.of(result.advised(true), result.advised(false)))
            .put("advice", Words.printable(wording.advice()))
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
            .put("terms", terms(result, wording))
            .put("warnings", Overview.warnings(result.run().warnings(), mask))
            .put("run", Overview.run(result.run(), result.knownOptions(), mask));
    String comparison =
        Words.printable(wording.study().arm(true) + " versus " + wording.study().arm(false));
    return Page.render(
        "rule",
        Map.of(
            "title",
            "Treatment rule: " + comparison,
            "job",
            result.sequence() != null
                ? "Treatment rule"
                : cohort == null
                    ? "Treatment rule, applied"
                    : "Treatment rule, external validation",
            "comparison",
            comparison,
            "question",
            verdict.answersQuestion() ? RuleVerdict.QUESTION : "",
            "tone",
            switch (verdict.kind()) {
              case BEATS_BETTER_ARM -> "trusted";
              case GAIN_UNCERTAIN, TRAINING_PATIENTS -> "caution";
              case NO_GAIN, NOT_VALIDATED, NO_OUTCOMES -> "";
            },
            "verdict",
            Words.printable(verdict.text())),
        data);
  }

  private static Json performance(RuleRun result, Cohort cohort, Evaluation evaluation) {
    Performance performance = new Performance(evaluation, result.options());
    ArmFigures figures = performance.figures();
    Wording wording = Wording.of(cohort);
    List<Group> thirds = performance.thirds();
    List<Group> advised =
        Stream.of(true, false)
            .map(
                arm ->
                    performance.advised(arm, "Advised " + ListedRows.shown(wording.arm(arm), 24)))
            .toList();
    return new Json()
        .put("study", Overview.study(cohort, false))
        .put("grid", figures.grid())
        .put(
            "good",
            Words.printable(RuleWording.good(wording, result.options().get(RuleOptions.BETTER))))
        .put("benefitAbove", evaluation.sign() > 0)
        .put("validation", RuleFormat.json(evaluation.validation()))
        .put("excluded", Wording.exclusions(cohort))
        .put("overall", performance.overall())
        .put("thirds", performance.effects(thirds))
        .put("thirdsPicture", figures.picture(thirds))
        .put(
            "advised",
            evaluation.threshold() == null
                ? null
                : Arrays.asList(performance.amongAdvised(true), performance.amongAdvised(false)))
        .put(
            "advisedPicture",
            figures.picture(advised.stream().filter(Performance::isShown).toList()));
  }

  private static List<Json> terms(RuleRun result, RuleWording wording) {
    List<Term> terms = result.rule().signature().terms();
    double[] shares = result.rule().signature().shares();
    Map<Integer, String> absent =
        result.absences().stream()
            .collect(Collectors.toMap(Absence::term, one -> one.reason().wording()));
    return IntStream.range(0, Math.min(LISTED, terms.size()))
        .mapToObj(
            k ->
                new Json()
                    .put("label", ListedRows.shown(RuleWording.label(terms.get(k)), 120))
                    .put("weight", Json.rounded(terms.get(k).weight()))
                    .put("share", Json.rounded(Math.abs(shares[k])))
                    .put("favours", Words.printable(wording.favoured(terms.get(k))))
                    .put("absent", absent.get(k)))
        .toList();
  }
}
