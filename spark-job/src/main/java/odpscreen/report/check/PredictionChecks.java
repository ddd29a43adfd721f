package odpscreen.report.check;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import odpscreen.base.choice.Transform;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.text.Words;
import odpscreen.data.rule.Absence;
import odpscreen.data.rule.Rule;
import odpscreen.data.rule.Term;
import odpscreen.error.InputException;
import odpscreen.stats.rule.Alignment;
import odpscreen.stats.rule.ScoreSums;
import org.jspecify.annotations.Nullable;

/**
 * Checks that new patients have a rule's biomarkers, and that their values can stand for the
 * training's.
 *
 * @param transform the one that is applied to the new values
 * @param allowed the fraction of the rule's weight that may be missing
 */
public record PredictionChecks(
    Rule rule, Transform transform, boolean restandardise, double allowed, Warnings warnings) {
  private static final int STEADY_COHORT = 30;
  private static final int NAMED = 5;
  private static final double FAR_SHARE = 0.2;
  private static final double FAR_MEAN = 1;
  private static final double FAR_SCORE = 0.5;
  private static final double FAR_SD_RATIO = 3;
  private static final double LEAST_OUTLIER = 10;
  private static final int NAMED_ABSENCES = 10;

  /** Stops where the scores need a cohort, and these patients are too few for one. */
  public void cohort(int patients) {
    if (!restandardise && transform != Transform.RANK_NORMAL) {
      return;
    }
    String need =
        restandardise
            ? "--restandardise takes means and deviations from the new patients"
            : "The rule's transform, rank-normal, ranks each patient within a cohort";
    if (patients < ScoreSums.MIN_COHORT) {
      throw new InputException(
          "%s, and needs at least %d; there %s. Score them with the rest of their cohort, or %s."
              .formatted(
                  need,
                  ScoreSums.MIN_COHORT,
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

  /**
   * Checks the totals of log-cpm, since counts per million of a panel are not those of the genome.
   */
  private void totals(long biomarkers) {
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
  public void values(ScoreSums sums, double[] scores, List<String> ids) {
    String distance = restandardise ? null : distance(sums, scores);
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

  private @Nullable String distance(ScoreSums sums, double[] scores) {
    List<Term> terms = rule.signature().terms();
    double[] normalisedWeights = rule.signature().normalisedWeights();
    List<ScoreSums.TermMoments> far =
        sums.moments.stream()
            .filter(
                moments -> moments.used && isFar(moments, terms.get(moments.term), scores.length))
            .toList();
    double share =
        far.stream().mapToDouble(moments -> Math.abs(normalisedWeights[moments.term])).sum();
    if (share > FAR_SHARE) {
      ScoreSums.TermMoments first = far.get(0);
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
    // Shifts that are small in each biomarker can add up in the score.
    DoubleSummaryStatistics all =
        Arrays.stream(scores).filter(score -> !Double.isNaN(score)).summaryStatistics();
    return Math.abs(all.getAverage()) > FAR_SCORE + chance(all.getCount())
        ? String.format(
            Locale.ROOT,
            "the mean score is %.2f, where the training's was 0 with deviation 1",
            all.getAverage())
        : null;
  }

  private static boolean isFar(ScoreSums.TermMoments moments, Term term, int patients) {
    // Missing values stood at the mean when the deviation was taken.
    double sdRatio = moments.sd * Math.sqrt((double) patients / moments.present) / term.sd();
    // A rare mutation may well be absent from a cohort, and then does not vary at all.
    boolean narrow = moments.present >= STEADY_COHORT && sdRatio > 0 && sdRatio < 1 / FAR_SD_RATIO;
    return Math.abs(moments.mean - term.mean()) / term.sd() > FAR_MEAN + chance(moments.present)
        || sdRatio > FAR_SD_RATIO + chance(moments.present)
        || narrow;
  }

  /** Allows for sampling error: three standard errors of a mean, in standard deviations. */
  private static double chance(long patients) {
    return 3 / Math.sqrt((double) patients);
  }

  /**
   * Whether these are the training's own values, as their number, means and deviations show. A rule
   * holds no ids, so a partial overlap can't be seen; nor can any among ranks, which are alike in
   * all cohorts.
   */
  public boolean areTrainingValues(ScoreSums sums) {
    List<Term> terms = rule.signature().terms();
    return rule.signature().transform() != Transform.RANK_NORMAL
        && sums.sums.length == rule.patients()
        && sums.moments.stream()
            .filter(moments -> moments.used)
            .allMatch(
                moments -> {
                  Term term = terms.get(moments.term);
                  return Math.hypot(moments.mean - term.mean(), moments.sd - term.sd())
                      < 1e-9 * term.sd();
                });
  }

  /** Checks how the rule's terms were found in an input that has so many biomarkers. */
  public void terms(Alignment alignment, List<Absence> absences, long biomarkers) {
    absences(absences);
    doubts(alignment);
    totals(biomarkers);
  }

  /** Stops where more is absent than is allowed, and else warns of what is absent. */
  private void absences(List<Absence> absences) {
    int terms = rule.signature().terms().size();
    if (absences.isEmpty()) {
      return;
    }
    double share = Absence.shareOf(absences);
    String named =
        absences.stream()
            .limit(NAMED_ABSENCES)
            .map(
                one ->
                    "%s (%s, %s)"
                        .formatted(
                            Words.quote(one.name()),
                            Words.roundedPercent(one.share()),
                            one.reason().wording()))
            .collect(Collectors.joining(", "));
    String lack =
        "The input lacks %s of the rule's %s, with %s of its weight: %s%s."
            .formatted(
                Words.number(absences.size()),
                Words.count(terms, "biomarker"),
                Words.roundedPercent(share),
                named,
                absences.size() > NAMED_ABSENCES
                    ? " and " + Words.number(absences.size() - NAMED_ABSENCES) + " more"
                    : "");
    if (absences.size() == terms) {
      throw new InputException(lack + " Biomarkers must be named as in training.");
    }
    if (Absence.exceeds(share, allowed)) {
      throw new InputException(
          "%s The limit is %s. Supply them, named as in training, or accept a weaker score with --max-missing-weight %s."
              .formatted(
                  lack, Words.percent(allowed), Math.min(100, Math.ceil(100 * share)) / 100));
    }
    warnings.add(
        DiagnosticCode.RULE_BIOMARKERS_ABSENT,
        absences.stream().map(Absence::name).toList(),
        lack + " Each counts as its mean.");
  }

  /** Warns of the matches that rest on an assumption. */
  private void doubts(Alignment alignment) {
    alignment.respelt().entrySet().stream()
        .findFirst()
        .ifPresent(
            first ->
                warnings.add(
                    DiagnosticCode.MATCHED_BY_RESPELLING,
                    alignment.respelt().keySet(),
                    "%s of the rule matched only without an id's version, or with another spelling of the chromosome, as %s for %s. Check that both files use one genome build, and much the same annotation."
                        .formatted(
                            Words.count(alignment.respelt().size(), "biomarker"),
                            Words.quote(first.getValue()),
                            Words.quote(first.getKey()))));
    if (!alignment.takenInOrder().isEmpty()) {
      warnings.add(
          DiagnosticCode.MATCHED_BY_ORDER,
          alignment.takenInOrder(),
          "Several rows share each of these names, as in training: %s. They were told apart by their order alone, which must be the training file's."
              .formatted(Words.some(alignment.takenInOrder().stream().distinct().toList(), NAMED)));
    }
    if (!alignment.unaligned().isEmpty()) {
      warnings.add(
          DiagnosticCode.COUNTED_ALLELE_UNKNOWN,
          alignment.unaligned(),
          "The rule or the input does not say which allele is counted for %s, so the values were taken as they are. The scores are wrong unless both count the same allele; VCF and PLINK files say which."
              .formatted(Words.some(alignment.unaligned(), NAMED)));
    }
    if (!alignment.strandInDoubt().isEmpty()) {
      warnings.add(
          DiagnosticCode.STRAND_IN_DOUBT,
          alignment.strandInDoubt(),
          "Some alleles differ from the training's, and those of %s (A/T, C/G or an indel) can't show a change of strand or reference. They were aligned by their letters: check that both files use one strand of one genome build."
              .formatted(Words.some(alignment.strandInDoubt(), NAMED)));
    }
  }

  /** Warns of patients who lack too much of the rule to be advised. */
  public void incomplete(List<String> incomplete) {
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
  }

  /** Warns of patients whose values are too alike to be measurements. */
  public void flat(List<String> flat) {
    if (!flat.isEmpty()) {
      warnings.add(
          DiagnosticCode.FLAT_SAMPLES,
          flat,
          "No advice is given to %s for whom every biomarker of the rule is blank or has one value, such as 0, as when an assay has failed: %s. Have them measured again."
              .formatted(Words.count(flat.size(), "patient"), Words.some(flat, NAMED)));
    }
  }

  /** Warns of terms that a list of mutations, or of detected values, has no row for. */
  public void unlisted(List<Integer> terms, boolean mutations) {
    List<String> unlisted =
        terms.stream().map(term -> rule.signature().terms().get(term).name()).toList();
    if (!unlisted.isEmpty()) {
      warnings.add(
          DiagnosticCode.GENES_UNLISTED,
          unlisted,
          (mutations
                  ? "The input lists no mutation in %s of the rule: %s. Each counts as not mutated, which is wrong if it was not sequenced or has another name here."
                  : "The input has no row for %s of the rule: %s. Each counts as blank, which is wrong if it was not measured or has another name here.")
              .formatted(
                  Words.count(unlisted.size(), mutations ? "gene" : "biomarker"),
                  Words.some(unlisted, NAMED)));
    }
  }
}
