package odpscreen.data.survey;

import java.io.Serializable;
import java.util.Comparator;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import odpscreen.base.text.Words;

/**
 * Counts some rows, and keeps a note on those whose names come first, so that partitioning can't
 * change them.
 */
final class FirstRows implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int KEPT = 100;

  private final TreeMap<String, String> notes = new TreeMap<>();
  private long count;

  void add(String name, String note) {
    count++;
    keep(name, note);
  }

  private void keep(String name, String note) {
    notes.merge(name, note, BinaryOperator.minBy(Comparator.<String>naturalOrder()));
    if (notes.size() > KEPT) {
      notes.pollLastEntry();
    }
  }

  void merge(FirstRows other) {
    count += other.count;
    other.notes.forEach(this::keep);
  }

  long count() {
    return count;
  }

  /** The note on each kept row, by its name. */
  Map<String, String> notes() {
    return notes;
  }

  Set<String> names() {
    return notes.keySet();
  }

  /** As in: 12 biomarkers ("a", "b", "c", ...). */
  String listed() {
    int shown = 3;
    return Words.count(count, "biomarker")
        + " ("
        + Words.some(names().stream().limit(shown).toList(), shown)
        + (count > shown ? ", ...)" : ")");
  }
}
