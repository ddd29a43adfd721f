package odpscreen.stats.rule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import odpscreen.base.choice.Better;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.numeric.Vectors;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Options;
import odpscreen.base.option.RuleOptions;
import odpscreen.base.text.Words;
import odpscreen.data.rule.Absence;
import odpscreen.data.rule.Evaluation;
import odpscreen.data.rule.Rule;
import odpscreen.data.rule.Signature;
import odpscreen.data.rule.Validation;
import odpscreen.stats.scan.PreparedStudy;

/**
 * A saved rule's scores for new patients.
 *
 * @param scores NaN for a patient with no value at all
 * @param complete whether a patient has enough of the rule's weight to be advised
 * @param biomarkers how many the input has
 * @param trainedOnThem whether these seem to be the very patients that the rule was trained on
 */
public record Prediction(
    double[] scores,
    boolean[] complete,
    List<Absence> absences,
    long biomarkers,
    boolean trainedOnThem) {
  public static final String SCORING = "scoring";

  private static final int NAMED = 5;

  /**
   * Scores a matrix, which is read once.
   *
   * @param options whose transform is the one to apply
   */
  public static Prediction of(Rule rule, NewMatrix matrix, Options options, Warnings warnings) {
    List<String> ids = matrix.ids();
    boolean restandardise = options.get(RuleOptions.RESTANDARDISE);
    Signature signature =
        new Signature(
            options.get(MethodOptions.TRANSFORM),
            rule.signature().terms(),
            rule.signature().deviation());
    Comparability.requireCohort(signature.transform(), restandardise, ids.size(), warnings);
    NamedRows rows =
        new NamedRows(
            matrix.tiles(),
            ids.size(),
            matrix.annotationColumns(),
            signature.names(),
            matrix.countsSingle());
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
    Absence.check(absences, signature.terms().size(), allowed, warnings);
    alignment.doubts().forEach(warnings::add);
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
    if (!incomplete.isEmpty()) {
      warnings.add(
          DiagnosticCode.TOO_INCOMPLETE_TO_ADVISE,
          incomplete,
          "No advice is given to %s whose missing values carry over %s of the rule's weight (--max-missing-weight), or all of it: %s."
              .formatted(
                  Words.count(incomplete.size(), "patient"),
                  Words.percent(allowed),
                  Words.some(incomplete, NAMED)));
    }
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
    if (!unlisted.isEmpty()) {
      warnings.add(
          DiagnosticCode.GENES_UNLISTED,
          unlisted.stream().map(term -> signature.terms().get(term).name()).toList(),
          "The input lists no mutation in %s of the rule: %s. Each counts as not mutated, which is wrong if it was not sequenced or has another name here."
              .formatted(
                  Words.count(unlisted.size(), "gene"),
                  Words.some(
                      unlisted.stream().map(term -> signature.terms().get(term).name()).toList(),
                      NAMED)));
    }
    return unlisted;
  }

  /**
   * Validates the rule on those of a study's patients who are complete.
   *
   * @param places each of the study's patients' place among the scores
   * @param better which of this study's outcomes is the good one
   */
  public Evaluation evaluate(Rule rule, PreparedStudy study, int[] places, Better better) {
    int[] kept = IntStream.range(0, places.length).filter(i -> complete[places[i]]).toArray();
    PreparedStudy validated = study.subset(kept);
    Validation.requireFit(validated);
    double[] tested = Arrays.stream(kept).mapToDouble(i -> scores[places[i]]).toArray();
    int sign = better.sign(study.patients().outcome().type());
    // A rule trained on response may be tested on survival, where benefit has the other sign.
    Validation validation =
        Validation.of(validated, Vectors.times(sign * rule.direction(), tested));
    return new Evaluation(validated, tested, validation, rule.threshold(), sign);
  }
}
