package odpscreen.report.check;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import odpscreen.base.choice.Transform;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.text.Words;
import odpscreen.data.rule.Rule;
import odpscreen.data.rule.Term;
import odpscreen.error.InputException;
import odpscreen.stats.rule.ScoreSums;
import org.jspecify.annotations.Nullable;

/** Whether new values can stand where the training's stood. */
public final class Comparability {
  private static final int STEADY_COHORT = 30;
  private static final int NAMED = 5;
  private static final double FAR_SHARE = 0.2;
  private static final double FAR_MEAN = 1;
  private static final double FAR_SCORE = 0.5;
  private static final double FAR_SPREAD = 3;
  private static final double LEAST_OUTLIER = 10;

  private Comparability() {}

  public static void requireCohort(
      Transform transform, boolean restandardise, int patients, Warnings warnings) {
    if (!restandardise && transform != Transform.RANK_NORMAL) {
      return;
    }
    String need =
        restandardise
            ? "--restandardise takes means and deviations from the new patients"
            : "The rule's transform, rank-normal, ranks each patient within a cohort";
    if (patients < ScoreSums.LEAST_COHORT) {
      throw new InputException(
          "%s, and needs at least %d; there %s. Score them with the rest of their cohort, or %s."
              .formatted(
                  need,
                  ScoreSums.LEAST_COHORT,
                  patients == 1 ? "is 1" : "are " + patients,
                  transform == Transform.RANK_NORMAL
                      ? "train the rule with another --transform"
                      : "leave the flag out if they were measured as in training"));
    }
    if (patients < STEADY_COHORT) {
      warnings.add(
          DiagnosticCode.SMALL_COHORT,
          "%s, and %d are few for that: the scores are unsteady.".formatted(need, patients));
    }
  }

  /** Counts per million of a panel are not those of the genome. */
  public static void checkTotals(
      Rule rule, Transform transform, boolean restandardise, long biomarkers, Warnings warnings) {
    double ratio = (double) biomarkers / rule.biomarkers();
    if (transform != Transform.LOG_CPM || Math.abs(ratio - 1) <= 0.1) {
      return;
    }
    String differ =
        "The transform log-cpm divides by each sample's total, which was over %s in training and is over %s here. Supply the same biomarkers as in training"
            .formatted(Words.count(rule.biomarkers(), "biomarker"), Words.number(biomarkers));
    if (ratio < 0.5 && !restandardise) {
      throw new InputException(differ + ", or score a cohort with --restandardise.");
    }
    warnings.add(DiagnosticCode.TOTALS_OVER_OTHER_BIOMARKERS, differ + " if you can.");
  }

  /** Warns of a cohort that lies far from the training's, or else of single patients who do. */
  public static void checkValues(
      Rule rule,
      ScoreSums sums,
      double[] scores,
      List<String> ids,
      boolean restandardise,
      Warnings warnings) {
    String distance = restandardise ? null : distance(rule, sums, scores);
    if (distance != null) {
      warnings.add(
          DiagnosticCode.FAR_FROM_TRAINING,
          "The new values lie far from the training's: %s. The scores are wrong if the platform, units or normalisation differ; then score a whole cohort with --restandardise."
              .formatted(distance));
      return;
    }
    // No value among n lies more than √n deviations from their mean.
    double limit = Math.max(LEAST_OUTLIER, Math.sqrt(rule.patients()));
    List<String> outliers =
        IntStream.range(0, scores.length)
            .filter(i -> sums.farthest[i] > limit)
            .mapToObj(ids::get)
            .toList();
    if (!outliers.isEmpty()) {
      warnings.add(
          DiagnosticCode.EXTREME_VALUES,
          outliers,
          "A value over %d deviations from its mean, further than any in training, may decide the score of %s: %s. If it is a code for missing, name it with --biomarker-missing."
              .formatted(
                  (int) limit,
                  Words.count(outliers.size(), "patient"),
                  Words.some(outliers, NAMED)));
    }
  }

  private static @Nullable String distance(Rule rule, ScoreSums sums, double[] scores) {
    List<Term> terms = rule.signature().terms();
    double[] shares = rule.signature().shares();
    List<ScoreSums.Seen> far =
        sums.seen.stream()
            .filter(seen -> seen.used && isFar(seen, terms.get(seen.term), scores.length))
            .toList();
    double share = far.stream().mapToDouble(seen -> Math.abs(shares[seen.term])).sum();
    if (share > FAR_SHARE) {
      ScoreSums.Seen first = far.get(0);
      Term term = terms.get(first.term);
      return String.format(
          Locale.ROOT,
          "%s with %.0f%% of the rule's weight, such as %s with mean %.3g%s here, and %.3g and deviation %.3g in training",
          Words.count(far.size(), "biomarker"),
          100 * share,
          Words.quote(term.name()),
          first.mean,
          first.present > 1 ? String.format(Locale.ROOT, " and deviation %.3g", first.sd) : "",
          term.mean(),
          term.sd());
    }
    // Small shifts can add up.
    DoubleSummaryStatistics all =
        Arrays.stream(scores).filter(score -> !Double.isNaN(score)).summaryStatistics();
    return Math.abs(all.getAverage()) > FAR_SCORE + chance(all.getCount())
        ? String.format(
            Locale.ROOT,
            "the mean score is %.2f, where the training's was 0 with deviation 1",
            all.getAverage())
        : null;
  }

  private static boolean isFar(ScoreSums.Seen seen, Term term, int patients) {
    // Missing values stood at the mean when the deviation was taken.
    double spread = seen.sd * Math.sqrt((double) patients / seen.present) / term.sd();
    // A rare mutation may well be absent from a cohort, and then has no spread at all.
    boolean narrow = seen.present >= STEADY_COHORT && spread > 0 && spread < 1 / FAR_SPREAD;
    return Math.abs(seen.mean - term.mean()) / term.sd() > FAR_MEAN + chance(seen.present)
        || spread > FAR_SPREAD + chance(seen.present)
        || narrow;
  }

  /** Three standard errors of a mean, in deviations. */
  private static double chance(long patients) {
    return 3 / Math.sqrt((double) patients);
  }

  /**
   * Whether these are the training's own values, as their number, means and deviations show. A rule
   * holds no ids, so a partial overlap can't be seen; nor can any among ranks, which are alike in
   * all cohorts.
   */
  public static boolean sameValues(Rule rule, ScoreSums sums) {
    List<Term> terms = rule.signature().terms();
    return rule.signature().transform() != Transform.RANK_NORMAL
        && sums.sums.length == rule.patients()
        && sums.seen.stream()
            .filter(seen -> seen.used)
            .allMatch(
                seen -> {
                  Term term = terms.get(seen.term);
                  return Math.hypot(seen.mean - term.mean(), seen.sd - term.sd())
                      < 1e-9 * term.sd();
                });
  }
}
