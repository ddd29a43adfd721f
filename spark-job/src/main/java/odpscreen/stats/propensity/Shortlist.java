package odpscreen.stats.propensity;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * What the check of one fold's fits found: how far its fits hold, and who is nearest to entering.
 */
final class Shortlist implements Serializable {
  private static final long serialVersionUID = 1L;

  /** About what an entry takes when serialised. */
  static final int ENTRY_BYTES = 40;

  private static final class Entry implements Comparable<Entry>, Serializable {
    private static final long serialVersionUID = 1L;

    final Address address;
    final double score;

    Entry(Address address, double score) {
      this.address = address;
      this.score = score;
    }

    /** Best first, in an order with no ties, so that partitioning can't change who is kept. */
    @Override
    public int compareTo(Entry other) {
      return score != other.score
          ? Double.compare(other.score, score)
          : address.compareTo(other.address);
    }
  }

  private final int capacity;
  private final ArrayList<Entry> entries = new ArrayList<>();
  private double bar;
  private int sound;

  Shortlist(PathResiduals ahead) {
    this.capacity = ahead.wanted();
    this.sound = ahead.fits();
  }

  /** Notes a biomarker's products with the fits' residuals. */
  void offer(PathResiduals ahead, Address address, double[] products) {
    double score = 0;
    for (double product : products) {
      score = Math.abs(product) > score ? Math.abs(product) : score;
    }
    if ((score < bar && !PathResiduals.isBreach(score)) || ahead.isKnown(address)) {
      return;
    }
    for (int j = 0; j < sound; j++) {
      if (PathResiduals.isBreach(products[j])) {
        sound = j;
      }
    }
    entries.add(new Entry(address, score));
    if (entries.size() >= 2 * capacity) {
      trim();
    }
  }

  Shortlist merge(Shortlist other) {
    sound = Math.min(sound, other.sound);
    entries.addAll(other.entries);
    return trim();
  }

  Shortlist trim() {
    Collections.sort(entries);
    if (entries.size() >= capacity) {
      entries.subList(capacity, entries.size()).clear();
      bar = entries.get(capacity - 1).score;
    }
    return this;
  }

  /** How many of the fits, from its first, are optimal over all biomarkers. */
  int sound() {
    return sound;
  }

  /** The greatest |x·r|, or 0 where there is no biomarker. */
  double bestScore() {
    return entries.isEmpty() ? 0 : entries.get(0).score;
  }

  List<Address> addresses() {
    return entries.stream().map(entry -> entry.address).toList();
  }
}
