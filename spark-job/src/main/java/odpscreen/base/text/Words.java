package odpscreen.base.text;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Writes users' text and counts as they appear in messages. */
public final class Words {
  private static final int LONGEST_QUOTE = 80;

  private Words() {}

  /** Puts text in quotes, cuts it if it is long, and makes it safe for a terminal. */
  public static String quote(String text) {
    String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return '"' + printable(shown) + '"';
  }

  /** Replaces control and direction-changing characters by visible escapes. */
  public static String printable(String text) {
    StringBuilder shown = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int type = Character.getType(c);
      if (type == Character.CONTROL
          || type == Character.FORMAT
          || type == Character.LINE_SEPARATOR
          || type == Character.PARAGRAPH_SEPARATOR) {
        shown.append(
            switch (c) {
              case '\t' -> "\\t";
              case '\n' -> "\\n";
              case '\r' -> "\\r";
              default -> String.format(Locale.ROOT, "\\u%04x", (int) c);
            });
      } else {
        shown.append(c);
      }
    }
    return shown.toString();
  }

  /** Quotes the first few texts, and says how many more there are. */
  public static String some(Collection<String> texts, int most) {
    String shown = texts.stream().limit(most).map(Words::quote).collect(Collectors.joining(", "));
    return texts.size() > most ? shown + " and " + number(texts.size() - most) + " more" : shown;
  }

  /** Lists the first few names without quotes, as in "A, B and C" or "A, B, C and 17 more". */
  public static String listed(List<String> names, int most) {
    List<String> shown =
        new ArrayList<>(
            names.stream().limit(most).map(name -> quote(name).replaceAll("^\"|\"$", "")).toList());
    if (names.size() > most) {
      shown.add(number(names.size() - most) + " more");
    }
    int last = shown.size() - 1;
    return last < 1
        ? String.join("", shown)
        : String.join(", ", shown.subList(0, last)) + " and " + shown.get(last);
  }

  public static String capitalised(String text) {
    return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  /**
   * Writes a number for a table: three decimals, none where it is large, or an exponent. NaN is
   * "NA".
   */
  public static String decimal(double value) {
    double size = Math.abs(value);
    if (Double.isNaN(value)) {
      return "NA";
    }
    return String.format(
        Locale.ROOT,
        size >= 1e5 || (size > 0 && size < 0.001) ? "%.1e" : size >= 100 ? "%.0f" : "%.3f",
        value);
  }

  /** Writes a share as a percentage with one decimal. */
  public static String roundedPercent(double share) {
    return String.format(Locale.ROOT, "%.1f%%", 100 * share);
  }

  /** Writes a count with commas between thousands, whatever the locale. */
  public static String number(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  /** Writes a count with its noun: "1 patient", "2,139 patients". */
  public static String count(long count, String noun) {
    return number(count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** Writes a number with all its digits, as it could be typed. */
  public static String exact(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  /** Writes 0.05 as "5%", and 0.125 as "12.5%". */
  public static String percent(double proportion) {
    return BigDecimal.valueOf(proportion).movePointRight(2).stripTrailingZeros().toPlainString()
        + "%";
  }

  /** Returns the start of a message about one cell: {@code a.csv, line 14, column "time"}. */
  public static String place(String file, long line, String column) {
    return printable(file) + ", line " + line + ", column " + quote(column);
  }
}
