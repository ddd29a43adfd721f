package odpscreen.io.clinical;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Splits the value of a flag that takes a list with commas, where an item may hold a comma too. */
final class Listed {
  private Listed() {}

  /** Parts each value at its commas, but keeps together the longest run that is a known name. */
  static List<String> items(List<String> values, Predicate<String> known) {
    List<String> items = new ArrayList<>();
    for (String value : values) {
      List<String> parts = List.of(value.split(",", -1));
      for (int start = 0; start < parts.size(); ) {
        int end = parts.size();
        while (end > start + 1 && !known.test(String.join(",", parts.subList(start, end)))) {
          end--;
        }
        items.add(String.join(",", parts.subList(start, end)));
        start = end;
      }
    }
    return items;
  }
}
