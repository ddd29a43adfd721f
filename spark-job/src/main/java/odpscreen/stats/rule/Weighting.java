package odpscreen.stats.rule;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import odpscreen.data.rule.Candidate;

/**
 * What a learner makes of one set of training patients.
 *
 * @param terms the heaviest first; none where the set allows no score
 * @param prognosis what it expects of each patient of the study in either arm, on any scale; all 0
 *     from a learner that has no such model
 */
record Weighting(List<Weighted> terms, double[] prognosis) {
  record Weighted(Candidate biomarker, double weight) {}

  /**
   * Keeps the {@code size} heaviest terms. Of equal ones the earlier stay, and none with no weight
   * does.
   */
  static Weighting ofHeaviest(Stream<Weighted> terms, int size, double[] prognosis) {
    return new Weighting(
        terms
            .filter(term -> Math.abs(term.weight) > 0)
            .sorted(Comparator.comparingDouble(term -> -Math.abs(term.weight)))
            .limit(size)
            .toList(),
        prognosis);
  }
}
