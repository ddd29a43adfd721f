package odpscreen.io.format.layout;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/**
 * How many rows have each value of some columns. A column keeps only its alphabetically first
 * values, so that partitioning can't change them.
 */
final class ValueTally implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int MOST_VALUES = 200;

  private final HashMap<String, TreeMap<String, Long>> counts = new HashMap<>();

  void add(String column, String value, long rows) {
    TreeMap<String, Long> values = counts.computeIfAbsent(column, none -> new TreeMap<>());
    values.merge(value, rows, Long::sum);
    if (values.size() > MOST_VALUES) {
      values.pollLastEntry();
    }
  }

  void merge(ValueTally other) {
    other.counts.forEach(
        (column, values) -> values.forEach((value, rows) -> add(column, value, rows)));
  }

  Map<String, Long> of(String column) {
    return counts.getOrDefault(column, new TreeMap<>());
  }

  /** Whether all of a column's values were kept. */
  boolean isWhole(String column) {
    return of(column).size() < MOST_VALUES;
  }

  boolean isEmpty() {
    return counts.isEmpty();
  }
}
