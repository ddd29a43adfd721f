package odpscreen.app.pipeline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import odpscreen.base.choice.Better;
import odpscreen.base.choice.BiomarkerBlank;
import odpscreen.base.choice.Haploid;
import odpscreen.base.choice.Transform;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.numeric.Vectors;
import odpscreen.base.option.InputOptions;
import odpscreen.base.option.MethodOptions;
import odpscreen.base.option.Options;
import odpscreen.base.option.RuleOptions;
import odpscreen.data.rule.Absence;
import odpscreen.data.rule.Evaluation;
import odpscreen.data.rule.Gain;
import odpscreen.data.rule.Prediction;
import odpscreen.data.rule.Rule;
import odpscreen.data.rule.Signature;
import odpscreen.data.rule.Threshold;
import odpscreen.data.rule.Validation;
import odpscreen.data.tile.Preprocessing;
import odpscreen.engine.Matrix;
import odpscreen.io.open.PanelCoverage;
import odpscreen.report.check.PredictionChecks;
import odpscreen.report.check.RuleChecks;
import odpscreen.stats.model.Contrast;
import odpscreen.stats.rule.Alignment;
import odpscreen.stats.rule.Benefits;
import odpscreen.stats.rule.FlatValues;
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
   * @param ids the patients, in the matrix's order
   * @param format the input's, which decides how haploid calls count and what a missing row means
   * @param options the run's options, whose transform is the one to apply
   */
  public static Prediction predict(
      Rule rule,
      Matrix matrix,
      List<String> ids,
      String format,
      PanelCoverage coverage,
      Options options,
      Warnings warnings) {
    boolean countsSingle =
        format.equals("vcf") && options.find(InputOptions.HAPLOID) != Haploid.DIPLOID;
    double allowed = options.get(RuleOptions.MAX_MISSING_WEIGHT);
    boolean restandardise = options.get(RuleOptions.RESTANDARDISE);
    BiomarkerBlank blank = options.find(InputOptions.BIOMARKER_BLANK);
    boolean fills = blank == BiomarkerBlank.HALF_MIN && !restandardise;
    Signature signature =
        new Signature(
            options.get(MethodOptions.TRANSFORM),
            rule.signature().terms().stream()
                .map(term -> fills ? term : term.withFill(Double.NaN))
                .toList(),
            rule.signature().scoreSd());
    PredictionChecks checks =
        new PredictionChecks(rule, signature.transform(), restandardise, allowed, warnings);
    checks.cohort(ids.size());
    NamedRows rows = NamedRows.read(matrix, signature.names(), countsSingle);
    Alignment alignment = Alignment.of(signature.terms(), rows.labels(), countsSingle);
    ScoreSums sums = ScoreSums.of(signature, rows, alignment.matches(), restandardise);

    Map<Integer, Absence.Reason> reasons = new TreeMap<>(alignment.absent());
    boolean listsOnlyPresent =
        format.equals("long")
            && (fills
                || (blank == BiomarkerBlank.ZERO && signature.transform() != Transform.LOG_CPM));
    if (format.equals("maf") || listsOnlyPresent) {
      // Such a list has no row for a gene that nobody has mutated, or an analyte that was detected
      // in nobody.
      List<Integer> unlisted =
          reasons.keySet().stream()
              .filter(term -> reasons.get(term) == Absence.Reason.NOT_IN_INPUT)
              .toList();
      unlisted.forEach(reasons::remove);
      checks.unlisted(unlisted, format.equals("maf"));
      sums.addUnlisted(
          signature,
          unlisted,
          term -> {
            double[] values = Vectors.filled(ids.size(), fills ? Double.NaN : 0);
            coverage.blank(signature.terms().get(term).name(), values);
            return values;
          },
          restandardise);
    }
    sums.moments.stream()
        .filter(moments -> !moments.used)
        .forEach(
            moments ->
                reasons.put(
                    moments.term,
                    moments.present == 0 ? Absence.Reason.NO_VALUES : Absence.Reason.NO_SPREAD));
    List<Absence> absences = signature.absences(reasons);
    checks.terms(alignment, absences, rows.rowsRead());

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
    checks.incomplete(incomplete);
    // In a list of mutations, a patient's 0s are the genes that have no row.
    boolean[] flat =
        format.equals("maf")
            ? new boolean[scores.length]
            : FlatValues.among(
                sums, signature, !restandardise && signature.transform() != Transform.RANK_NORMAL);
    int[] failed = IntStream.range(0, scores.length).filter(i -> complete[i] && flat[i]).toArray();
    Arrays.stream(failed).forEach(i -> complete[i] = false);
    checks.flat(Arrays.stream(failed).mapToObj(ids::get).toList());
    checks.values(sums, scores, ids);
    return new Prediction(
        scores, complete, absences, rows.rowsRead(), checks.areTrainingValues(sums));
  }

  /**
   * Validates the rule on those of a contrast's patients who have enough of its weight.
   *
   * @param indices for each of the contrast's patients, their index among the scores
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
        ScoreValidation.test(
            validated,
            Vectors.times(sign * rule.direction(), tested),
            Preprocessing.of(checks.options()));
    double horizon = checks.horizon(contrast.patients());
    Threshold threshold = rule.threshold();
    Gain gain = null;
    if (threshold != null) {
      Benefits benefits = new Benefits(contrast, kept, sign, horizon, tested);
      gain =
          benefits.gain(benefits.regressingOn(i -> true), i -> threshold.advisesTreated(tested[i]));
    }
    return new Evaluation(
        validated.patients(), validated.propensity(), tested, validation, threshold, sign, gain);
  }
}
