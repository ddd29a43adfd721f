package odpscreen.io.format.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import odpscreen.base.text.Words;
import odpscreen.error.InputException;

/**
 * The patients or samples of one file, in its order. The files of one matrix have the same ones,
 * each in an order of its own, and the matrix takes the first file's.
 */
public record FileSamples(String source, List<String> ids) {
  /** Refuses files that don't all have the same samples. */
  public static void requireSame(List<FileSamples> files) {
    files.forEach(file -> file.indexesOf(files.get(0), new int[0]));
  }

  /**
   * Inverts a selection: for each of {@code size} columns, its position among the selected, or -1.
   *
   * @param selected columns in the order wanted; a negative one is passed over
   */
  public static int[] positions(int size, int[] selected) {
    int[] positions = new int[size];
    Arrays.fill(positions, -1);
    for (int position = 0; position < selected.length; position++) {
      if (selected[position] >= 0) {
        positions[selected[position]] = position;
      }
    }
    return positions;
  }

  /** Where this file has the samples that the first file has at {@code columns}. */
  public int[] indexesOf(FileSamples first, int[] columns) {
    if (ids.equals(first.ids)) {
      return columns;
    }
    int[] indexes = matchWith(first);
    return Arrays.stream(columns).map(column -> indexes[column]).toArray();
  }

  /** A repeated id is matched in the order in which it occurs. */
  private int[] matchWith(FileSamples first) {
    Map<String, List<Integer>> unmatched = new LinkedHashMap<>();
    for (int index = 0; index < ids.size(); index++) {
      unmatched.computeIfAbsent(ids.get(index), id -> new ArrayList<>()).add(index);
    }
    int[] indexes = new int[first.ids.size()];
    for (int i = 0; i < indexes.length; i++) {
      List<Integer> left = unmatched.get(first.ids.get(i));
      if (left == null || left.isEmpty()) {
        throw lacks(first.ids.get(i), first);
      }
      indexes[i] = left.remove(0);
    }
    unmatched.forEach(
        (id, left) -> {
          if (!left.isEmpty()) {
            throw first.lacks(id, this);
          }
        });
    return indexes;
  }

  private InputException lacks(String patient, FileSamples other) {
    return new InputException(
        "%s lacks the patient %s, who is in %s. The files of one matrix must each have a header and the same patients, in any order; a glob such as 'chr*.tsv' leaves other files out."
            .formatted(source, Words.quote(patient), other.source));
  }
}
