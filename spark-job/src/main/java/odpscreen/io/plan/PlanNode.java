package odpscreen.io.plan;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import odpscreen.base.option.ValueType;
import odpscreen.error.InputException;
import org.jspecify.annotations.Nullable;

/** A part of a plan as it was written. Its line counts from 1, and is 0 where it is in no file. */
public sealed interface PlanNode {
  /** A plan's own sections go five levels deep. */
  int DEEPEST = 12;

  int line();

  /**
   * A word or a number as it was typed, or a value that a program gave. It is null where nothing
   * follows a key.
   */
  record Value(int line, @Nullable Object value) implements PlanNode {}

  /** A list. */
  record Items(int line, List<PlanNode> items) implements PlanNode {}

  /** Keys with their values. */
  record Keys(int line, List<Key> keys) implements PlanNode {}

  /** One key, with its line. */
  record Key(int line, String name, PlanNode value) {}

  /** Converts the maps, lists and values that a program gave. A null leaves its key out. */
  static PlanNode of(Object given) {
    return of(given, 0);
  }

  private static PlanNode of(@Nullable Object given, int depth) {
    if (depth > DEEPEST) {
      throw new InputException("The plan is nested more than " + DEEPEST + " levels deep.");
    }
    if (given instanceof Map<?, ?> map) {
      if (map.get("cohorts") instanceof Map<?, ?> cohorts
          && cohorts.size() > 1
          && hasNoOrder(cohorts)) {
        throw new InputException(
            "The first cohort discovers and the others replicate, but this kind of map has no order. Give the cohorts in a LinkedHashMap.");
      }
      return new Keys(
          0,
          map.entrySet().stream()
              .filter(entry -> entry.getValue() != null)
              .map(
                  entry ->
                      new Key(0, String.valueOf(entry.getKey()), of(entry.getValue(), depth + 1)))
              .toList());
    }
    if (given instanceof Collection<?> items) {
      return new Items(0, items.stream().map(item -> of(item, depth + 1)).toList());
    }
    return given != null && given.getClass().isArray()
        ? of(ValueType.texts(given), depth)
        : new Value(0, given);
  }

  private static boolean hasNoOrder(Map<?, ?> map) {
    return List.of(HashMap.class, ConcurrentHashMap.class, Map.of(0, 0, 1, 1).getClass())
        .contains(map.getClass());
  }
}
