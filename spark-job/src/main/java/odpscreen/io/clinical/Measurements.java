package odpscreen.io.clinical;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import odpscreen.base.choice.BelowLimit;
import odpscreen.base.option.InputOptions;
import odpscreen.base.option.Options;
import odpscreen.base.text.Words;
import odpscreen.error.InputException;
import odpscreen.io.text.CellValues;
import org.jspecify.annotations.Nullable;

/** Reads the words in a column of numbers: "Unknown", and values beyond an assay's limits. */
public final class Measurements {
  private static final Pattern BOUND = Pattern.compile("([<≤>≥])=?\\s*([-+]?[.,]?\\d.*)");
  private static final Pattern BARE_LIMIT =
      Pattern.compile(
          "(?i)(<|below )\\s*(l?lo[dq]|m?dl|ld|lq|(detection )?limit)|b(l?lo?q|ql|dl|lod)");

  private final MissingValues missing;
  private final @Nullable BelowLimit policy;

  Measurements(MissingValues missing, Options options) {
    this.missing = missing;
    this.policy = options.find(InputOptions.BELOW_LIMIT);
  }

  /** Says whether a cell is like {@code <6.5}, {@code >100} or {@code <LOD}. */
  public static boolean isBeyondLimit(String cell) {
    return BOUND.matcher(cell).matches() || BARE_LIMIT.matcher(cell).matches();
  }

  /**
   * Makes words such as "Unknown" missing in a column of times. A cell such as {@code >60} is a
   * censoring there, not an assay's limit, so it is left to be refused.
   */
  ClinicalColumn ofTimes(ClinicalColumn column) {
    return missing.without(column, MissingValues.unknown(column.levels()));
  }

  /** Makes words such as "Unknown" missing, and reads limits as {@code --below-limit} says. */
  ClinicalColumn of(ClinicalColumn column) {
    List<Level> levels = column.levels();
    List<Level> absent = new ArrayList<>(MissingValues.unknown(levels));
    if (policy == null) {
      return missing.without(column, absent);
    }
    ClinicalColumn read = column;
    for (Level level : levels) {
      Matcher bound = BOUND.matcher(level.name());
      if (!bound.matches() || policy == BelowLimit.MISSING) {
        absent.addAll(isBeyondLimit(level.name()) ? List.of(level) : List.of());
      } else {
        double limit = column.table().number(bound.group(2), level.rows()[0], column.index());
        boolean below = "<≤".contains(bound.group(1));
        if (below && policy == BelowLimit.HALF && limit <= 0) {
          throw new InputException(
              column.place(level)
                  + ": "
                  + Words.quote(level.name())
                  + " "
                  + CellValues.NOT_TO_BE_HALVED);
        }
        double value = below ? policy.read(limit) : limit;
        // A limit that is no number stays a word, and is refused as one.
        read = Double.isNaN(limit) ? read : read.reread(List.of(level), value);
      }
    }
    return missing.without(read, absent);
  }
}
