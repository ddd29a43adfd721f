package odpscreen.io.clinical;

import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import odpscreen.base.choice.DateOrder;

/** Parses a cell into the dates that it may mean. A time of day is ignored. */
final class WrittenDate {
  private static final Pattern TIME_OF_DAY =
      Pattern.compile(
          "(?:(?<=\\d)t|[\\s,:]+(?:at )?)\\d{1,2}:\\d\\d(?::\\d\\d(?:[.,]\\d+)?)?"
              + "\\s*(?:[ap]\\.?m\\.?)?\\s*(?:z|[a-z]{2,3}t|utc)?\\s*(?:[-+]\\d\\d:?(?:\\d\\d)?)?$");
  private static final Pattern FILLER =
      Pattern.compile(
          "^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\\b|(?<=\\d)(?:st|nd|rd|th|er)\\b|\\b(?:of|de)\\b|[年月日]");
  private static final Pattern THREE_PARTS =
      Pattern.compile(
          "[\\s,]*(\\d{1,4}+|[a-z]++)[-/.,\\s]*(\\d{1,2}+|[a-z]++)[-/.,'\\s]*(\\d{1,4}+)[.\\s]*");
  private static final Pattern EIGHT_DIGITS = Pattern.compile("(\\d{8})(?:\\.0+|t\\d{4,6}z?)?");
  private static final int FIRST_YEAR = 1901;
  private static final int LAST_YEAR = 2098;

  /** As in POSIX, 69 is 1969 and 68 is 2068. */
  private static final int FIRST_SHORT_YEAR = 69;

  private WrittenDate() {}

  /**
   * Returns the date under each order that gives a valid one. A cell that starts with a four-digit
   * year has the same date under all orders.
   */
  static Map<DateOrder, LocalDate> readings(String cell) {
    Map<DateOrder, LocalDate> days = new EnumMap<>(DateOrder.class);
    List<String> parts = parts(cell);
    if (parts.isEmpty()) {
      return days;
    }
    String first = parts.get(0);
    String second = parts.get(1);
    String third = parts.get(2);
    boolean yearFirst = isNumber(first) && first.length() == 4;
    for (DateOrder order : DateOrder.values()) {
      boolean ymd = yearFirst || (order == DateOrder.YMD && third.length() <= 2 && isNumber(first));
      boolean mdy = !isNumber(first) || (order == DateOrder.MDY && isNumber(second));
      if (ymd) {
        put(days, order, first, second, third);
      } else if (order != DateOrder.YMD || !isNumber(first) || !isNumber(second)) {
        put(days, order, third, mdy ? first : second, mdy ? second : first);
      }
    }
    return days;
  }

  private static List<String> parts(String cell) {
    String text = TIME_OF_DAY.matcher(plain(cell)).replaceFirst("");
    Matcher digits = EIGHT_DIGITS.matcher(text);
    if (digits.matches()) {
      int month = text.matches("(19|20)\\d\\d(0[1-9]|1[0-2]).*") ? 4 : 2;
      return List.of(
          text.substring(0, month), text.substring(month, month + 2), text.substring(month + 2, 8));
    }
    Matcher parts = THREE_PARTS.matcher(FILLER.matcher(text).replaceAll(" "));
    // A number such as 12345.6 must not fall into three parts.
    return parts.matches() && !text.matches("\\d*[.,]?\\d*|\\d{5}.*")
        ? List.of(parts.group(1), parts.group(2), parts.group(3))
        : List.of();
  }

  private static void put(
      Map<DateOrder, LocalDate> days, DateOrder order, String year, String month, String day) {
    if (!isNumber(day) || year.length() % 2 == 1) {
      return;
    }
    int written = Integer.parseInt(year);
    int full = year.length() == 4 ? written : written + (written < FIRST_SHORT_YEAR ? 2000 : 1900);
    int number = isNumber(month) ? Integer.parseInt(month) : MonthNames.number(month);
    // Spreadsheets and databases write "no date" as 1899, 1900, 2099 or 9999.
    if (full >= FIRST_YEAR && full <= LAST_YEAR) {
      try {
        days.put(order, LocalDate.of(full, number, Integer.parseInt(day)));
      } catch (DateTimeException noSuchDay) {
        days.remove(order);
      }
    }
  }

  private static boolean isNumber(String part) {
    return Character.isDigit(part.charAt(0));
  }

  /** Returns the text in lower case, with plain spaces and dashes, and no accents. */
  private static String plain(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKD)
        .replaceAll("\\p{M}", "")
        .replaceAll("\\p{Pd}", "-")
        .toLowerCase(Locale.ROOT);
  }

  /**
   * The months' names in nine languages. As a class of its own, it loads only when a date needs it.
   */
  private static final class MonthNames {
    private static final Map<String, Integer> NUMBERS = new HashMap<>(Map.of("mrz", 3, "mrt", 3));

    static {
      for (String language : List.of("en", "de", "fr", "es", "it", "nl", "pt", "sv", "da")) {
        for (Month month : Month.values()) {
          String name =
              plain(month.getDisplayName(TextStyle.FULL, Locale.forLanguageTag(language)));
          for (int length = 3; length <= name.length(); length++) {
            // French "jui" starts two months, and so names none.
            NUMBERS.merge(
                name.substring(0, length),
                month.getValue(),
                (one, other) -> one.equals(other) ? one : Integer.valueOf(0));
          }
        }
      }
    }

    /** Returns the month's number from 1, or 0 for a word that is no month. */
    static int number(String name) {
      return NUMBERS.getOrDefault(name, 0);
    }
  }
}
