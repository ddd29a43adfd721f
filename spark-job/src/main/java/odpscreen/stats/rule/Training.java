package odpscreen.stats.rule;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import odpscreen.base.choice.Learner;
import odpscreen.base.numeric.Vectors;
import odpscreen.data.rule.Candidate;
import odpscreen.data.rule.Label;
import odpscreen.data.rule.Signature;
import odpscreen.data.rule.Term;
import odpscreen.data.tile.Address;
import odpscreen.data.tile.Preprocessing;
import odpscreen.data.tile.Standardiser;
import odpscreen.data.tile.Status;
import odpscreen.engine.Matrix;
import odpscreen.stats.model.Contrast;
import org.jspecify.annotations.Nullable;

/**
 * Trains a score on each of several sets of a study's patients, in a few passes that serve them
 * all.
 */
public final class Training {
  /**
   * How to train.
   *
   * @param size the most terms that a score may have; null lets the joint learner choose
   * @param countsSingle whether a haploid call was read as 0 or 1
   */
  public record Settings(
      Learner learner, @Nullable Integer size, long seed, boolean countsSingle) {}

  /**
   * A score, with its value and the learner's prognosis for every patient of the study, trained on
   * or not.
   */
  record Trained(Signature signature, double[] scores, double[] prognosis) {}

  private final Preprocessing preprocessing;
  private final List<int[]> sets;

  private final List<Weighting> weightings;
  private final NamedRows rows;

  /**
   * Reads the matrix several times, so it should be cached.
   *
   * @param sets each holds the indices of some patients, in rising order
   */
  public Training(Matrix matrix, Contrast contrast, List<int[]> sets, Settings settings) {
    this.sets = sets;
    preprocessing = matrix.preprocessing();

    weightings =
        switch (settings.learner()) {
          case MARGINAL ->
              MarginalLearner.weigh(
                  matrix, contrast, sets, Objects.requireNonNull(settings.size()));
          case JOINT ->
              JointLearner.weigh(matrix, contrast, sets, settings.size(), settings.seed());
        };
    Set<String> names =
        weightings.stream()
            .flatMap(weighting -> weighting.terms().stream())
            .flatMap(
                term ->
                    Label.of(term.biomarker().labels, matrix.annotationColumns(), false)
                        .names()
                        .stream())
            .collect(Collectors.toSet());
    rows = NamedRows.read(matrix, names, settings.countsSingle());
  }

  Preprocessing preprocessing() {
    return preprocessing;
  }

  public long biomarkers() {
    return rows.rowsRead();
  }

  /** Returns a set's score, or nothing where its patients allow none. */
  Optional<Trained> trained(int set) {
    Weighting weighting = weightings.get(set);
    if (weighting.terms().isEmpty()) {
      return Optional.empty();
    }
    Alignment alignment = new Alignment(rows.labels());
    List<Address> positions = rows.positions();
    List<Term> terms = new ArrayList<>();
    for (Weighting.Weighted one : weighting.terms()) {
      Candidate biomarker = one.biomarker();
      Label label = rows.labelAt(biomarker.address);
      List<Address> alike = alignment.candidates(label).stream().map(positions::get).toList();
      terms.add(
          new Term(
              label.name(),
              label.annotations(),
              1 + alike.indexOf(biomarker.address),
              alike.size(),
              one.weight(),
              biomarker.mean,
              biomarker.sd,
              rows.fillAt(biomarker.address)));
    }
    Standardiser moments = new Standardiser(Preprocessing.NONE);
    double[] sums = ScoreSums.scores(new Signature(preprocessing.transform(), terms, 1), rows);
    if (moments.standardise("", Vectors.pick(sums, sets.get(set))) != Status.OK) {
      return Optional.empty();
    }
    Signature signature =
        new Signature(preprocessing.transform(), List.copyOf(terms), moments.sd());
    // The scores are summed again, so that they equal the saved rule's to the last bit.
    return Optional.of(
        new Trained(signature, ScoreSums.scores(signature, rows), weighting.prognosis()));
  }
}
