package odpscreen.stats.propensity;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import odpscreen.data.tile.Address;

/**
 * The result of checking one fold's lasso fits against the biomarkers that they left out: how many
 * of the fits are optimal, and which biomarkers come nearest to entering them.
 */
final class Shortlist implements Serializable {
  private static final long serialVersionUID = 1L;

  /** An entry takes about this many bytes when serialised. */
  static final int ENTRY_BYTES = 40;

  private static final class Entry implements Comparable<Entry>, Serializable {
    private static final long serialVersionUID = 1L;

    final Address address;
    final double score;

    Entry(Address address, double score) {
      this.address = address;
      this.score = score;
    }

    /**
     * Orders by falling score, then by address, so that partitioning can't change which are kept.
     */
    @Override
    public int compareTo(Entry other) {
      return score != other.score
          ? Double.compare(other.score, score)
          : address.compareTo(other.address);
    }
  }

  private final int capacity;
  private final ArrayList<Entry> entries = new ArrayList<>();

  /** A biomarker with a lower score can no longer make the list. */
  private double threshold;

  private int optimalFits;

  Shortlist(PathResiduals residuals) {
    this.capacity = residuals.shortlistSize();
    this.optimalFits = residuals.fits();
  }

  /** Considers a biomarker x, given its product x·r with each fit's scaled residual r. */
  void offer(PathResiduals residuals, Address address, double[] products) {
    double score = 0;
    for (double product : products) {
      score = Math.abs(product) > score ? Math.abs(product) : score;
    }
    if ((score < threshold && !PathResiduals.violatesOptimality(score))
        || residuals.isKnown(address)) {
      return;
    }
    for (int j = 0; j < optimalFits; j++) {
      if (PathResiduals.violatesOptimality(products[j])) {
        optimalFits = j;
      }
    }
    entries.add(new Entry(address, score));
    if (entries.size() >= 2 * capacity) {
      trim();
    }
  }

  Shortlist merge(Shortlist other) {
    optimalFits = Math.min(optimalFits, other.optimalFits);
    entries.addAll(other.entries);
    return trim();
  }

  Shortlist trim() {
    Collections.sort(entries);
    if (entries.size() >= capacity) {
      entries.subList(capacity, entries.size()).clear();
      threshold = entries.get(capacity - 1).score;
    }
    return this;
  }

  /** Counts the fits, from the first, that meet the optimality conditions for every biomarker. */
  int optimalFits() {
    return optimalFits;
  }

  /** Returns the greatest |x·r|, or 0 if there is no biomarker. */
  double bestScore() {
    return entries.isEmpty() ? 0 : entries.get(0).score;
  }

  List<Address> addresses() {
    return entries.stream().map(entry -> entry.address).toList();
  }
}
