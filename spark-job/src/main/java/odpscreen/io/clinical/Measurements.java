package odpscreen.io.clinical;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import odpscreen.base.choice.BelowLimit;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.option.InputOptions;
import odpscreen.base.option.Options;
import odpscreen.base.text.Words;
import odpscreen.error.InputException;
import odpscreen.io.text.CellValues;
import odpscreen.io.text.Notation;
import org.jspecify.annotations.Nullable;

/**
 * Reads the words in a column of numbers: "Unknown", 28%, 90+, and values beyond an assay's limits.
 */
public final class Measurements {
  private static final Pattern BOUND = Pattern.compile("([<≤>≥])=?\\s*([-+]?[.,]?\\d.*)");
  private static final Pattern BARE_LIMIT =
      Pattern.compile(
          "(?i)(<|below )\\s*(l?lo[dq]|m?dl|ld|lq|(detection )?limit)|b(l?lo?q|ql|dl|lod)");

  /** A number that stands for itself and all above it, such as 90+. */
  private static final Pattern TOP_CODE =
      Pattern.compile("(?i)(\\d+) ?(\\+|(or|and) (older|over|above|more))");

  /** The oldest patients' ages are hidden so, lest they be recognised. */
  private static final Pattern TOP_AGE = Pattern.compile("(>=?|≥) ?(\\d+)");

  private static final Pattern NAMES_AGE = Pattern.compile("(?s)(.*[^a-zA-Z])?(?i:age).*");

  /** With no more different percentages than this, a column holds levels. */
  private static final int FEW_PERCENTAGES = 10;

  private final MissingValues missing;
  private final Warnings warnings;
  private final @Nullable BelowLimit policy;

  Measurements(MissingValues missing, Options options, Warnings warnings) {
    this.missing = missing;
    this.warnings = warnings;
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
  ClinicalColumn of(ClinicalColumn written) {
    ClinicalColumn column = withTopCode(withPercentages(written));
    List<Level> levels = column.levels();
    List<Level> absent = new ArrayList<>(MissingValues.unknown(levels));
    if (policy == null) {
      return missing.without(column, absent);
    }
    ClinicalColumn read = column;
    for (Level level : levels.stream().filter(one -> !one.isNumber()).toList()) {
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

  private static boolean isPercentage(Level level) {
    return !level.isNumber() && Notation.isNumber(CellValues.withoutPercent(level.name()));
  }

  /** Whether so many levels are like 28% that they are measurements. */
  static boolean arePercentages(List<Level> levels) {
    return levels.stream().filter(Measurements::isPercentage).count() > FEW_PERCENTAGES;
  }

  private static ClinicalColumn withPercentages(ClinicalColumn column) {
    ClinicalColumn read = column;
    for (Level level : column.levels().stream().filter(Measurements::isPercentage).toList()) {
      double value =
          column
              .table()
              .number(CellValues.withoutPercent(level.name()), level.rows()[0], column.index());
      read = Double.isNaN(value) ? read : read.reread(List.of(level), value);
    }
    return read;
  }

  /** Reads a top code as the least that it allows, if no plain number is greater. */
  private ClinicalColumn withTopCode(ClinicalColumn column) {
    double greatest = Arrays.stream(column.distinctNumbers()).max().orElse(Double.NaN);
    ClinicalColumn read = column;
    for (Level level : column.levels()) {
      Matcher plus = TOP_CODE.matcher(level.name());
      Matcher age = TOP_AGE.matcher(level.name());
      double value =
          plus.matches()
              ? Double.parseDouble(plus.group(1))
              : policy == null && age.matches() && NAMES_AGE.matcher(column.name()).matches()
                  ? Double.parseDouble(age.group(2)) + (age.group(1).equals(">") ? 1 : 0)
                  : Double.NaN;
      if (value >= Math.floor(greatest)) {
        read = read.reread(List.of(level), value);
        warnings.add(
            DiagnosticCode.TOP_CODED,
            List.of(column.name()),
            "In column %s, %s was read as %s for %s, though the true values may be higher."
                .formatted(
                    Words.quote(column.name()),
                    Words.quote(level.name()),
                    Words.exact(value),
                    Words.count(level.count(), "row")));
      }
    }
    return read;
  }
}
