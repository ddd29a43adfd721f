package odpscreen.stats.rule;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import odpscreen.base.choice.Transform;
import odpscreen.base.numeric.Vectors;
import odpscreen.data.rule.Label;
import odpscreen.data.rule.Signature;
import odpscreen.data.rule.Term;
import odpscreen.data.survey.ValueSurvey;
import odpscreen.data.tile.Preprocessing;
import odpscreen.data.tile.RowMark;
import odpscreen.data.tile.Standardiser;
import odpscreen.data.tile.Status;
import odpscreen.data.tile.Tile;
import odpscreen.engine.Matrix;
import odpscreen.stats.fdr.EffectMixture;
import odpscreen.stats.model.Contrast;
import odpscreen.stats.test.InteractionScorer;
import odpscreen.stats.test.ZBins;

/**
 * Trains a score on each of several sets of a study's patients, in one pass over the biomarkers.
 */
public final class Training {
  /** A score, and its value for every patient of the study, trained on or not. */
  record Trained(Signature signature, double[] scores) {}

  private record Weighted(Shortlists.Candidate candidate, double weight) {}

  private final Transform transform;
  private final List<int[]> sets;
  private final Shortlists shortlists;
  private final List<List<Weighted>> chosen;
  private final NamedRows rows;

  private Training(
      Transform transform,
      List<int[]> sets,
      Shortlists shortlists,
      List<List<Weighted>> chosen,
      NamedRows rows) {
    this.transform = transform;
    this.sets = sets;
    this.shortlists = shortlists;
    this.chosen = chosen;
    this.rows = rows;
  }

  /**
   * Reads the matrix twice, so it should be cached.
   *
   * @param sets each holds the indices of some patients, in rising order
   * @param size the most terms that a score may have
   * @param countsSingle whether a haploid call was read as 0 or 1
   */
  public static Training run(
      Matrix matrix, Contrast contrast, List<int[]> sets, int size, boolean countsSingle) {
    int everybody = contrast.size();
    Preprocessing preprocessing = matrix.preprocessing();
    List<Contrast> contrasts = sets.stream().map(contrast::subset).toList();
    Shortlists shortlists =
        matrix
            .tiles()
            .reduce(
                tiles -> shortlist(tiles, sets, contrasts, everybody, size, preprocessing),
                sets.size() * (4L * ZBins.COUNT + 1000L * size) + 16L * everybody,
                Shortlists::merged);
    List<List<Weighted>> chosen =
        IntStream.range(0, sets.size()).mapToObj(set -> heaviest(shortlists, set, size)).toList();
    Set<String> names =
        chosen.stream()
            .flatMap(List::stream)
            .flatMap(
                one ->
                    Label.of(one.candidate.labels, matrix.annotationColumns(), false)
                        .names()
                        .stream())
            .collect(Collectors.toSet());
    return new Training(
        preprocessing.transform(),
        sets,
        shortlists,
        chosen,
        NamedRows.read(matrix, names, countsSingle));
  }

  public ValueSurvey survey() {
    return shortlists.survey();
  }

  public long biomarkers() {
    return shortlists.biomarkers();
  }

  /** Returns a set's score, or nothing where its patients allow none. */
  Optional<Trained> trained(int set) {
    if (chosen.get(set).isEmpty()) {
      return Optional.empty();
    }
    Alignment alignment = new Alignment(rows.labels());
    List<NamedRows.Position> positions = rows.positions();
    List<Term> terms = new ArrayList<>();
    for (Weighted one : chosen.get(set)) {
      Shortlists.Candidate candidate = one.candidate;
      NamedRows.Position position = new NamedRows.Position(candidate.order, candidate.row);
      Label label = rows.labelAt(position);
      List<NamedRows.Position> alike =
          alignment.candidates(label).stream().map(positions::get).toList();
      terms.add(
          new Term(
              label.name(),
              label.annotations(),
              1 + alike.indexOf(position),
              alike.size(),
              one.weight,
              candidate.mean,
              candidate.sd));
    }

    Standardiser moments = new Standardiser(Preprocessing.NONE);
    double[] sums = ScoreSums.scores(new Signature(transform, terms, 1), rows);
    if (moments.standardise("", Vectors.pick(sums, sets.get(set))) != Status.OK) {
      return Optional.empty();
    }
    Signature signature = new Signature(transform, List.copyOf(terms), moments.sd());
    // The scores are summed again, so that they equal the saved rule's to the last bit.
    return Optional.of(new Trained(signature, ScoreSums.scores(signature, rows)));
  }

  private static List<Weighted> heaviest(Shortlists shortlists, int set, int size) {
    EffectMixture mixture = new EffectMixture(shortlists.histogram(set));
    return shortlists
        .candidates(set)
        .map(candidate -> new Weighted(candidate, mixture.shrunkenZ(candidate.z)))
        .filter(one -> one.weight != 0)
        .sorted(
            Comparator.<Weighted>comparingDouble(one -> -Math.abs(one.weight))
                .thenComparing(Weighted::candidate, Shortlists.STRONGEST))
        .limit(size)
        .toList();
  }

  private static Shortlists shortlist(
      Iterator<Tile> tiles,
      List<int[]> sets,
      List<Contrast> contrasts,
      int everybody,
      int size,
      Preprocessing preprocessing) {
    Shortlists shortlists = new Shortlists(sets.size(), size, everybody);
    if (!tiles.hasNext()) {
      return shortlists;
    }
    List<SetScorer> scorers =
        IntStream.range(0, sets.size())
            .filter(set -> ScoreValidation.canFit(contrasts.get(set)))
            .mapToObj(set -> new SetScorer(set, sets.get(set), contrasts.get(set), preprocessing))
            .toList();
    double[] values = new double[everybody];
    tiles.forEachRemaining(
        tile -> {
          shortlists.survey(tile);
          for (int row = 0; row < tile.size(); row++) {
            if (tile.labels().has(row, RowMark.NOT_A_BIOMARKER)
                || tile.labels().has(row, RowMark.NEVER_COUNTED)) {
              continue;
            }
            tile.copy(row, values);
            String name = tile.labels().get(row, 0);
            for (SetScorer scorer : scorers) {
              scorer.score(tile, row, name, values, shortlists);
            }
          }
        });
    return shortlists;
  }

  /** Scores the biomarkers for one set, and sees only its own patients' outcomes. */
  private static final class SetScorer {
    private final int set;
    private final int[] patients;
    private final InteractionScorer scorer;
    private final Standardiser withinStrata;
    private final Standardiser overall;
    private final double[] x;

    SetScorer(int set, int[] patients, Contrast contrast, Preprocessing preprocessing) {
      this.set = set;
      this.patients = patients;
      scorer = new InteractionScorer(contrast);
      withinStrata = new Standardiser(preprocessing, contrast.patients());
      overall = new Standardiser(preprocessing);
      x = new double[patients.length];
    }

    void score(Tile tile, int row, String name, double[] values, Shortlists into) {
      Vectors.gather(values, patients, x);
      if (withinStrata.standardise(name, x) != Status.OK) {
        return;
      }
      InteractionScorer.Score score = scorer.score(x);
      if (score.status() == Status.OK) {
        into.add(
            set,
            score.z(),
            () -> {
              overall.standardise(name, Vectors.pick(values, patients));
              return new Shortlists.Candidate(tile, row, score.z(), overall.mean(), overall.sd());
            });
      }
    }
  }
}
