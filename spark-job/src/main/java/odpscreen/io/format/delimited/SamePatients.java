package odpscreen.io.format.delimited;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import odpscreen.base.text.Words;
import odpscreen.error.InputException;

/** Lines up the patients of two files of one matrix. */
public final class SamePatients {
  private SamePatients() {}

  /**
   * For each of the first file's patients, their place in the other. A repeated id goes by its
   * turn.
   */
  public static int[] places(
      String firstFile, List<String> first, String otherFile, List<String> other) {
    Map<String, List<Integer>> unused = new LinkedHashMap<>();
    IntStream.range(0, other.size())
        .forEach(
            place -> unused.computeIfAbsent(other.get(place), id -> new ArrayList<>()).add(place));
    int[] places = new int[first.size()];
    for (int i = 0; i < places.length; i++) {
      List<Integer> left = unused.get(first.get(i));
      if (left == null || left.isEmpty()) {
        throw lacks(otherFile, first.get(i), firstFile);
      }
      places[i] = left.remove(0);
    }
    unused.forEach(
        (id, left) -> {
          if (!left.isEmpty()) {
            throw lacks(firstFile, id, otherFile);
          }
        });
    return places;
  }

  private static InputException lacks(String file, String patient, String otherFile) {
    return new InputException(
        "%s lacks the patient %s, who is in %s. The files of one matrix must each have a header and the same patients, in any order; a glob such as 'chr*.tsv' leaves other files out."
            .formatted(file, Words.quote(patient), otherFile));
  }
}
