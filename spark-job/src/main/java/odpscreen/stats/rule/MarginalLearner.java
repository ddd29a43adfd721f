package odpscreen.stats.rule;

import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import odpscreen.base.numeric.Vectors;
import odpscreen.data.rule.Candidate;
import odpscreen.data.tile.Preprocessing;
import odpscreen.data.tile.RowMark;
import odpscreen.data.tile.Standardiser;
import odpscreen.data.tile.Status;
import odpscreen.data.tile.Tile;
import odpscreen.engine.Matrix;
import odpscreen.stats.fdr.EffectMixture;
import odpscreen.stats.kernel.Kernel;
import odpscreen.stats.kernel.Kernels;
import odpscreen.stats.model.Batch;
import odpscreen.stats.model.Contrast;
import odpscreen.stats.test.InteractionScorer;
import odpscreen.stats.test.ZBins;
import org.apache.commons.collections4.ListUtils;

/** Weighs each biomarker by its own calibrated z-score, shrunken. */
final class MarginalLearner {
  /**
   * A task holds a model for each set of its pass, so the sets of one pass have at most this many
   * patients together. In most studies one pass serves them all.
   */
  private static final int MOST_PATIENTS_IN_A_PASS = 100_000;

  private MarginalLearner() {}

  static List<Weighting> weigh(Matrix matrix, Contrast contrast, List<int[]> sets, int size) {
    return ListUtils.partition(sets, Math.max(1, MOST_PATIENTS_IN_A_PASS / contrast.size()))
        .stream()
        .flatMap(some -> weighInOnePass(matrix, contrast, List.copyOf(some), size).stream())
        .toList();
  }

  private static List<Weighting> weighInOnePass(
      Matrix matrix, Contrast contrast, List<int[]> sets, int size) {
    int everybody = contrast.size();
    Preprocessing preprocessing = matrix.preprocessing();
    List<Contrast> contrasts = sets.stream().map(contrast::subset).toList();
    Shortlists shortlists =
        matrix
            .tiles()
            .reduce(
                tiles -> shortlist(tiles, sets, contrasts, everybody, size, preprocessing),
                sets.size() * (4L * ZBins.COUNT + 1000L * size),
                Shortlists::merged);
    return IntStream.range(0, sets.size())
        .mapToObj(
            set -> Weighting.ofHeaviest(shrunken(shortlists, set), size, new double[everybody]))
        .toList();
  }

  private static Stream<Weighting.Weighted> shrunken(Shortlists shortlists, int set) {
    EffectMixture mixture = new EffectMixture(shortlists.histogram(set));
    return shortlists
        .candidates(set)
        .map(one -> new Weighting.Weighted(one.biomarker, mixture.shrunkenZ(one.z)));
  }

  private static Shortlists shortlist(
      Iterator<Tile> tiles,
      List<int[]> sets,
      List<Contrast> contrasts,
      int everybody,
      int size,
      Preprocessing preprocessing) {
    Shortlists shortlists = new Shortlists(sets.size(), size);
    if (!tiles.hasNext()) {
      return shortlists;
    }
    Kernel kernel = Kernels.forPatients(sets.stream().mapToLong(set -> set.length).sum());
    List<SetScorer> scorers =
        IntStream.range(0, sets.size())
            .filter(set -> ScoreValidation.canFit(contrasts.get(set)))
            .mapToObj(
                set ->
                    new SetScorer(
                        set, sets.get(set), everybody, contrasts.get(set), preprocessing, kernel))
            .toList();
    double[] values = new double[everybody];
    tiles.forEachRemaining(
        tile -> {
          for (int row = 0; row < tile.size(); row++) {
            if (tile.labels().has(row, RowMark.NOT_A_BIOMARKER)
                || tile.labels().has(row, RowMark.NEVER_COUNTED)) {
              continue;
            }
            tile.copy(row, values);
            String name = tile.labels().get(row, 0);
            for (SetScorer scorer : scorers) {
              scorer.add(tile, row, name, values, shortlists);
            }
          }
          scorers.forEach(scorer -> scorer.scoreWaiting(tile, shortlists));
        });
    return shortlists;
  }

  /** Scores the biomarkers for one set, and sees only its own patients' outcomes. */
  private static final class SetScorer {
    private final int set;
    private final int[] patients;
    private final int everybody;
    private final Batch batch;
    private final int[] rows;
    private final InteractionScorer scorer;
    private final Standardiser withinStrata;
    private final Standardiser overall;

    SetScorer(
        int set,
        int[] patients,
        int everybody,
        Contrast contrast,
        Preprocessing preprocessing,
        Kernel kernel) {
      this.set = set;
      this.patients = patients;
      this.everybody = everybody;
      batch = new Batch(kernel, patients.length);
      rows = new int[batch.width()];
      scorer = new InteractionScorer(contrast, batch);
      withinStrata = new Standardiser(preprocessing, contrast.patients());
      overall = new Standardiser(preprocessing);
    }

    void add(Tile tile, int row, String name, double[] values, Shortlists into) {
      Vectors.gather(values, patients, batch.next());
      if (withinStrata.standardise(name, batch.next()) == Status.OK) {
        rows[batch.size()] = row;
        batch.add(withinStrata.maxAbs());
      }
      if (batch.isFull()) {
        scoreWaiting(tile, into);
      }
    }

    void scoreWaiting(Tile tile, Shortlists into) {
      if (batch.size() > 0) {
        scorer.scoreBatch();
      }
      for (int lane = 0; lane < batch.size(); lane++) {
        int row = rows[lane];
        if (scorer.of(lane).status() == Status.OK) {
          into.add(set, scorer.of(lane).z(), () -> candidate(tile, row));
        }
      }
      batch.clear();
    }

    private Candidate candidate(Tile tile, int row) {
      double[] values = new double[everybody];
      tile.copy(row, values);
      return new Candidate(tile, row, values, patients, overall);
    }
  }
}
