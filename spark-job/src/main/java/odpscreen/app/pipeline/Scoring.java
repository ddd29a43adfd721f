package odpscreen.app.pipeline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import odpscreen.base.choice.Better;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.numeric.Vectors;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Options;
import odpscreen.base.option.RuleOptions;
import odpscreen.data.rule.Absence;
import odpscreen.data.rule.Evaluation;
import odpscreen.data.rule.Prediction;
import odpscreen.data.rule.Rule;
import odpscreen.data.rule.Signature;
import odpscreen.data.rule.Validation;
import odpscreen.report.check.AbsenceChecks;
import odpscreen.report.check.Comparability;
import odpscreen.report.check.RuleChecks;
import odpscreen.stats.model.Contrast;
import odpscreen.stats.rule.Alignment;
import odpscreen.stats.rule.NamedRows;
import odpscreen.stats.rule.ScoreSums;
import odpscreen.stats.rule.ScoreValidation;

/**
 * Applies a saved rule to new patients, and checks that their biomarkers can stand for the
 * training's.
 */
public final class Scoring {
  private Scoring() {}

  /**
   * Scores a matrix, which is read once.
   *
   * @param options whose transform is the one to apply
   */
  public static Prediction predict(
      Rule rule, NewMatrix matrix, Options options, Warnings warnings) {
    List<String> ids = matrix.ids();
    boolean restandardise = options.get(RuleOptions.RESTANDARDISE);
    Signature signature =
        new Signature(
            options.get(MethodOptions.TRANSFORM),
            rule.signature().terms(),
            rule.signature().deviation());
    Comparability.requireCohort(signature.transform(), restandardise, ids.size(), warnings);
    NamedRows rows = NamedRows.read(matrix.values(), signature.names(), matrix.countsSingle());
    Alignment alignment = Alignment.of(signature.terms(), rows.labels(), matrix.countsSingle());
    ScoreSums sums = ScoreSums.of(signature, rows, alignment.matches(), restandardise);

    Map<Integer, Absence.Reason> reasons = new HashMap<>(alignment.absent());
    if (matrix.omitsZeros()) {
      sums.addZeros(signature, takeUnlisted(reasons, signature, warnings), restandardise);
    }
    sums.seen.stream()
        .filter(seen -> !seen.used)
        .forEach(
            seen ->
                reasons.put(
                    seen.term,
                    seen.present == 0 ? Absence.Reason.NO_VALUES : Absence.Reason.NO_SPREAD));
    List<Absence> absences = signature.absences(reasons);
    double allowed = options.get(RuleOptions.MAX_MISSING_WEIGHT);
    AbsenceChecks.absences(absences, signature.terms().size(), allowed, warnings);
    AbsenceChecks.doubts(alignment, warnings);
    Comparability.checkTotals(
        rule, signature.transform(), restandardise, rows.rowsRead(), warnings);

    double[] scores = Vectors.times(signature.scale(), sums.sums);
    boolean[] complete = new boolean[scores.length];
    List<String> incomplete = new ArrayList<>();
    for (int i = 0; i < scores.length; i++) {
      scores[i] = sums.present[i] > 0 ? scores[i] : Double.NaN;
      complete[i] = sums.present[i] > 0 && !Absence.exceeds(1 - sums.present[i], allowed);
      if (!complete[i]) {
        incomplete.add(ids.get(i));
      }
    }
    AbsenceChecks.incomplete(incomplete, allowed, warnings);
    Comparability.checkValues(rule, sums, scores, ids, restandardise, warnings);
    return new Prediction(
        scores, complete, absences, rows.rowsRead(), Comparability.sameValues(rule, sums));
  }

  /** Removes the terms that have no row from the absent ones, and returns them. */
  private static List<Integer> takeUnlisted(
      Map<Integer, Absence.Reason> reasons, Signature signature, Warnings warnings) {
    List<Integer> unlisted =
        reasons.keySet().stream()
            .filter(term -> reasons.get(term) == Absence.Reason.NOT_IN_INPUT)
            .sorted()
            .toList();
    unlisted.forEach(reasons::remove);
    AbsenceChecks.unlisted(unlisted, signature, warnings);
    return unlisted;
  }

  /**
   * Validates the rule on those of a contrast's patients who have enough of its weight.
   *
   * @param indices each of the contrast's patients' index among the scores
   * @param better which of this contrast's outcomes is the good one
   */
  public static Evaluation evaluate(
      Rule rule,
      Prediction prediction,
      Contrast contrast,
      int[] indices,
      Better better,
      RuleChecks checks) {
    int[] kept =
        IntStream.range(0, indices.length).filter(i -> prediction.complete()[indices[i]]).toArray();
    Contrast validated = contrast.subset(kept);
    checks.validationPatients(validated);
    double[] tested =
        Arrays.stream(kept).mapToDouble(i -> prediction.scores()[indices[i]]).toArray();
    int sign = better.sign(contrast.patients().outcome().type());
    // A rule trained on response may be tested on survival, where benefit has the other sign.
    Validation validation =
        ScoreValidation.test(validated, Vectors.times(sign * rule.direction(), tested));
    return new Evaluation(
        validated.patients(), validated.propensity(), tested, validation, rule.threshold(), sign);
  }
}
