package odpscreen.io.clinical;

import java.util.List;
import odpscreen.base.text.Nearest;
import odpscreen.base.text.Words;
import odpscreen.error.InputException;

/** Puts the levels of an ordinal outcome in order. */
final class OrderedLevels {
  private static final int MOST = 20;

  private OrderedLevels() {}

  /**
   * Returns the levels that the patients have, lowest first.
   *
   * @param named the items of {@code --levels}; with none, the levels must be numbers
   */
  static List<Level> of(ClinicalColumn column, List<String> named) {
    List<Level> levels = column.levels();
    if (levels.size() > MOST) {
      throw column.fault(
          "it has %d different values, and an ordinal outcome may have at most %d. Merge some; for a count use --outcome-type count, and for a measurement leave the flag out."
              .formatted(levels.size(), MOST));
    }
    if (named.isEmpty()) {
      if (!levels.stream().allMatch(Level::isNumber)) {
        throw column.fault(
            "nothing shows the order of %s. List them from lowest to highest with --levels, with commas between."
                .formatted(ClinicalColumn.describe(levels)));
      }
      return levels;
    }
    for (Level level : levels) {
      long times = named.stream().filter(level::matches).count();
      if (times == 0) {
        throw new InputException(
            "%s: %s is not in --levels (%s).%s Add it in its place there; if it means unknown, add %s."
                .formatted(
                    column.place(level),
                    Words.quote(level.name()),
                    Words.some(named, MOST),
                    Nearest.suggestion(level.name(), named),
                    MissingValues.flag(column, List.of(level.name()))));
      }
      if (times > 1) {
        throw new InputException(
            "--levels names %s more than once, so its place is in doubt. Name each level once, from lowest to highest."
                .formatted(Words.quote(level.name())));
      }
    }
    return named.stream()
        .flatMap(item -> levels.stream().filter(level -> level.matches(item)))
        .toList();
  }
}
