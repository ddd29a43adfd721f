package odpscreen.stats.rule;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import odpscreen.data.survey.ValueSurvey;
import odpscreen.data.tile.Tile;
import odpscreen.stats.test.ZBins;

/**
 * Holds, for each set of training patients, the histogram of the biomarkers' z-scores and the
 * biomarkers at either end. A shrunken z rises with z, so the heaviest weights are among those.
 */
final class Shortlists implements Serializable {
  private static final long serialVersionUID = 1L;

  private static final Comparator<Candidate> INPUT_ORDER =
      Comparator.<Candidate>comparingLong(one -> one.order).thenComparingInt(one -> one.row);

  /** Puts the largest |z| first. */
  static final Comparator<Candidate> STRONGEST =
      Comparator.<Candidate>comparingDouble(one -> -Math.abs(one.z)).thenComparing(INPUT_ORDER);

  /** A biomarker, with its overall mean and deviation among the set's patients. */
  static final class Candidate implements Serializable {
    private static final long serialVersionUID = 1L;

    final long order;
    final int row;
    final String[] labels;
    final double z;
    final double mean;
    final double sd;

    Candidate(Tile tile, int row, double z, double mean, double sd) {
      order = tile.order();
      this.row = row;
      labels = tile.labels().row(row);
      this.z = z;
      this.mean = mean;
      this.sd = sd;
    }
  }

  private final int size;
  private final int[][] histograms;

  /** Each set has two lists: the candidates with z below 0, and the others. */
  private final List<List<Candidate>> ends = new ArrayList<>();

  /** For each list of {@link #ends}, the |z| that a candidate must reach once the list is full. */
  private final double[] cutoffs;

  private final ValueSurvey survey;
  private long biomarkers;

  Shortlists(int sets, int size, int patients) {
    survey = new ValueSurvey(patients);
    this.size = size;
    histograms = new int[sets][ZBins.COUNT];
    cutoffs = new double[2 * sets];
    for (int end = 0; end < cutoffs.length; end++) {
      ends.add(new ArrayList<>());
    }
  }

  /** Counts and surveys a tile's biomarkers, which is the same work for every set. */
  void survey(Tile tile) {
    biomarkers += tile.size();
    survey.add(tile);
  }

  ValueSurvey survey() {
    return survey;
  }

  /** Counts a z-score, and asks for its biomarker only if that may be needed. */
  void add(int set, double z, Supplier<Candidate> candidate) {
    histograms[set][ZBins.of(z)]++;
    int end = 2 * set + (z < 0 ? 0 : 1);
    if (Math.abs(z) >= cutoffs[end]) {
      ends.get(end).add(candidate.get());
      if (ends.get(end).size() > 2 * size) {
        prune(end);
      }
    }
  }

  Shortlists merged(Shortlists other) {
    biomarkers += other.biomarkers;
    survey.merge(other.survey);
    for (int set = 0; set < histograms.length; set++) {
      for (int bin = 0; bin < ZBins.COUNT; bin++) {
        histograms[set][bin] += other.histograms[set][bin];
      }
    }
    for (int end = 0; end < cutoffs.length; end++) {
      ends.get(end).addAll(other.ends.get(end));
      prune(end);
    }
    return this;
  }

  private void prune(int end) {
    List<Candidate> list = ends.get(end);
    if (list.size() > size) {
      list.sort(STRONGEST);
      list.subList(size, list.size()).clear();
      cutoffs[end] = Math.abs(list.get(size - 1).z);
    }
  }

  /** The number of biomarkers in the matrix. */
  long biomarkers() {
    return biomarkers;
  }

  int[] histogram(int set) {
    return histograms[set];
  }

  Stream<Candidate> candidates(int set) {
    return Stream.concat(ends.get(2 * set).stream(), ends.get(2 * set + 1).stream());
  }
}
