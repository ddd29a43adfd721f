package odpscreen.stats.rule;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import odpscreen.data.rule.Candidate;
import odpscreen.stats.test.ZBins;

/**
 * Holds, for each set of training patients, the histogram of the biomarkers' z-scores and the
 * biomarkers at either end. A shrunken z rises with z, so the heaviest weights are among those.
 */
final class Shortlists implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Puts the largest |z| first, and then keeps the input's order. */
  private static final Comparator<Scored> STRONGEST =
      Comparator.<Scored>comparingDouble(one -> -Math.abs(one.z))
          .thenComparing(one -> one.biomarker.address);

  /** A biomarker, with its z-score in one set. */
  static final class Scored implements Serializable {
    private static final long serialVersionUID = 1L;

    final Candidate biomarker;
    final double z;

    Scored(Candidate biomarker, double z) {
      this.biomarker = biomarker;
      this.z = z;
    }
  }

  private final int size;
  private final int[][] histograms;

  /** Each set has two lists: the candidates with z below 0, and the others. */
  private final List<List<Scored>> ends = new ArrayList<>();

  /** For each list of {@link #ends}, the |z| that a candidate must reach once the list is full. */
  private final double[] cutoffs;

  Shortlists(int sets, int size) {
    this.size = size;
    histograms = new int[sets][ZBins.COUNT];
    cutoffs = new double[2 * sets];
    for (int end = 0; end < cutoffs.length; end++) {
      ends.add(new ArrayList<>());
    }
  }

  /** Counts a z-score, and asks for its biomarker only if that may be needed. */
  void add(int set, double z, Supplier<Candidate> candidate) {
    histograms[set][ZBins.of(z)]++;
    int end = 2 * set + (z < 0 ? 0 : 1);
    if (Math.abs(z) >= cutoffs[end]) {
      ends.get(end).add(new Scored(candidate.get(), z));
      if (ends.get(end).size() > 2 * size) {
        prune(end);
      }
    }
  }

  Shortlists merged(Shortlists other) {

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
    List<Scored> list = ends.get(end);
    if (list.size() > size) {
      list.sort(STRONGEST);
      list.subList(size, list.size()).clear();
      cutoffs[end] = Math.abs(list.get(size - 1).z);
    }
  }

  int[] histogram(int set) {
    return histograms[set];
  }

  /** Lists both ends of a set, the strongest first. */
  Stream<Scored> candidates(int set) {
    return Stream.concat(ends.get(2 * set).stream(), ends.get(2 * set + 1).stream())
        .sorted(STRONGEST);
  }
}
