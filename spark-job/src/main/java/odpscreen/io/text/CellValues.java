package odpscreen.io.text;

import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import odpscreen.base.choice.BelowLimit;
import odpscreen.base.option.InputOptions;
import odpscreen.base.option.Options;
import org.jspecify.annotations.Nullable;

/**
 * Reads the cells among a matrix's numbers that are no plain numbers.
 *
 * @param missingWords those of {@code --biomarker-missing}, in lower case
 * @param levels those of {@code --biomarker-levels}, in lower case
 * @param belowLimit null until the user has said how to read {@code <6.5}
 * @param letters whether a cell may be a genotype such as CA, which is read as its {@link
 *     LetterCall} code
 */
public record CellValues(
    Set<String> missingWords, List<String> levels, @Nullable BelowLimit belowLimit, boolean letters)
    implements Serializable {
  /** What is wrong with a cell such as {@code <-2} under {@code --below-limit half}. */
  public static final String NOT_TO_BE_HALVED =
      "has a limit that halving would not lower, as on a log scale. Pass --below-limit limit.";

  /** How to have a matrix of words read. */
  public static final String IF_LEVELS =
      "If the values are words such as Wild-type and Mutant, list them all, lowest first, with --biomarker-levels.";

  private static final Pattern PAST_LIMIT = Pattern.compile("(?:[<>]=?|\u2264|\u2265)\\s*(.+)");
  private static final Pattern BARE_LIMIT =
      Pattern.compile(
          "(?i)(<=?|\u2264|below|under)\\s*(l?lo[dq]|l?dl|ql|min|limit|detection.*)|bl[qd]|blo[qd]|b[dq]l|oor ?<");

  public static CellValues of(Options options) {
    return new CellValues(
        Set.copyOf(inLowerCase(options.get(InputOptions.BIOMARKER_MISSING))),
        inLowerCase(options.get(InputOptions.BIOMARKER_LEVELS)),
        options.find(InputOptions.BELOW_LIMIT),
        false);
  }

  public CellValues withLetters() {
    return new CellValues(missingWords, levels, belowLimit, true);
  }

  /** A cell without the per cent sign at its end: 28% is the number 28. */
  public static String withoutPercent(String cell) {
    return cell.length() > 1 && cell.endsWith("%")
        ? CellText.trim(cell.substring(0, cell.length() - 1))
        : cell;
  }

  private static List<String> inLowerCase(List<String> words) {
    return words.stream().map(word -> word.strip().toLowerCase(Locale.ROOT)).toList();
  }

  /** Whether a cell is a number, or a word that the user gave a number. */
  public boolean isValue(String cell) {
    return Notation.isNumber(withoutPercent(cell))
        || level(cell) >= 0
        || (letters && LetterCall.isCall(cell));
  }

  private int level(String cell) {
    return levels.isEmpty() ? -1 : levels.indexOf(cell.toLowerCase(Locale.ROOT));
  }

  /** "None" is a level in clinical data, but among numbers it is Python's missing value. */
  private boolean isMissing(String cell) {
    return Missing.is(cell)
        || cell.equalsIgnoreCase("none")
        || (letters && LetterCall.isNoCall(cell))
        || missingWords.contains(cell.toLowerCase(Locale.ROOT));
  }

  /** Whether a cell stands in for a number, and so is no sign of a column of words. */
  public boolean standsIn(String cell) {
    return isMissing(cell)
        || BARE_LIMIT.matcher(cell).matches()
        || !Double.isNaN(limit(cell, Notation.POINT))
        || !Double.isNaN(limit(cell, Notation.COMMA));
  }

  /**
   * A cell's value, NaN where it is missing.
   *
   * @param fault makes the error from what is wrong with the cell
   * @param advice for a word that may show the column to hold no values at all
   */
  public double read(
      String cell, Notation notation, Function<String, LineFault> fault, String advice) {
    if (letters && LetterCall.isCall(cell) && !isMissing(cell)) {
      return LetterCall.code(cell);
    }
    double value =
        level(cell) >= 0
            ? level(cell)
            : missingWords.contains(cell) ? Double.NaN : notation.parse(withoutPercent(cell));
    if (Double.isFinite(value) || isMissing(cell)) {
      return Double.isFinite(value) ? value : Double.NaN;
    }
    double limit = limit(cell, notation);
    if (!Double.isFinite(limit) && !BARE_LIMIT.matcher(cell).matches()) {
      throw fault.apply(complaint(cell, notation, advice));
    }
    if (cell.startsWith(">") || cell.startsWith("\u2265")) {
      if (belowLimit == null) {
        throw fault.apply(
            "is above a limit of measurement. Pass --below-limit limit, which reads >100 as 100 and <6.5 as 6.5.");
      }
      return belowLimit == BelowLimit.MISSING ? Double.NaN : limit;
    }
    if (belowLimit == null) {
      throw fault.apply(
          "is below a limit of detection. Pass --below-limit limit to read <6.5 as 6.5, or half to read it as 3.25. A bare <LOD, or any such cell with --below-limit missing, is missing, which puts the lowest values at their biomarker's mean unless you add --biomarker-blank half-min.");
    }
    if (belowLimit == BelowLimit.HALF && limit <= 0) {
      throw fault.apply(NOT_TO_BE_HALVED);
    }
    return belowLimit.read(limit);
  }

  private static double limit(String cell, Notation notation) {
    Matcher below = PAST_LIMIT.matcher(cell);
    return below.matches() ? notation.parse(withoutPercent(below.group(1))) : Double.NaN;
  }

  private String complaint(String cell, Notation notation, String advice) {
    if (Double.isInfinite(notation.parse(cell))) {
      return "is not a finite number. If it is the log of zero, add 1 before taking logs; only if it means missing, name it with --biomarker-missing.";
    }
    if (Notation.isNumber(withoutPercent(cell))) {
      return "is not a number with a decimal "
          + notation.mark().spelling()
          + ", which the first rows suggest. Correct it, or say which mark is meant with --decimal-mark.";
    }
    if (letters) {
      return "is no genotype of two letters, such as CA or C/A. Correct it, or if it is a failed call, name it with --biomarker-missing. "
          + advice;
    }
    if (cell.startsWith(">")) {
      return "is above a limit of measurement. Write the limit itself: as missing, the highest values would be put at their biomarker's mean.";
    }
    return "is not a number. Correct it, or if it means missing, write NA or name it with --biomarker-missing. "
        + advice
        + " "
        + (levels.isEmpty() ? IF_LEVELS : "If it is a level, add it to --biomarker-levels.");
  }
}
