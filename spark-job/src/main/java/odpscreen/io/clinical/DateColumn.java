package odpscreen.io.clinical;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import odpscreen.base.choice.DateOrder;
import odpscreen.base.text.Words;
import odpscreen.error.InputException;
import org.jspecify.annotations.Nullable;

/** A column of dates. All its rows together settle the order of day, month and year. */
public final class DateColumn {
  private static final Pattern NAMES_DATE =
      Pattern.compile("(?is)(?!.*(days|months|years|time)).*(date|datum|dt[cm]?$).*");

  private static final Pattern ISO_DAY =
      Pattern.compile("(19|20)\\d\\d-(0\\d|1[0-2])-[0-3]\\d(?![\\d_-])");
  private static final int FIRST_CELLS = 20;

  // These day counts are 1987 in SAS, and 1990 and 2050 in a spreadsheet.
  static final int FIRST_SAS_DAY = 10_000;
  private static final int FIRST_SHEET_DAY = 32_874;
  private static final int LAST_SHEET_DAY = 54_789;

  private static final double FIRST_UNIX_SECOND = 8e8;

  /** Days of the month, misread as two-digit years, span more years than a trial does. */
  private static final int MAX_YEARS = 20;

  private final ClinicalColumn column;
  private final Map<String, Map<DateOrder, LocalDate>> readings = new HashMap<>();

  private DateColumn(ClinicalColumn column) {
    this.column = column;
    column.texts().forEach(text -> readings.computeIfAbsent(text, WrittenDate::readings));
  }

  /** Says whether most of a column's cells are written as dates. */
  static boolean isWritten(ClinicalColumn column) {
    return 2 * column.texts().filter(text -> !WrittenDate.readings(text).isEmpty()).count()
        > column.texts().count();
  }

  /**
   * Says whether a column's cells are dates beyond doubt. Ids such as 01-02-03 only look like them.
   */
  static boolean isNamedAndWritten(ClinicalColumn column) {
    return column
        .texts()
        .limit(FIRST_CELLS)
        .allMatch(
            text ->
                ISO_DAY.matcher(text).lookingAt()
                    || (NAMES_DATE.matcher(column.name()).matches()
                        && !WrittenDate.readings(text).isEmpty()));
  }

  /** Says whether a column holds dates, written out or as a program's count of days or seconds. */
  public static boolean holdsDates(ClinicalColumn column) {
    if (isWritten(column)) {
      return true;
    }
    double[] days = column.distinctNumbers();
    if (days.length < 2) {
      return false;
    }
    // Codes for missing may stand at either end.
    double low = days[days.length / 10];
    double high = days[days.length * 3 / 4];
    return (low >= FIRST_SHEET_DAY && high <= LAST_SHEET_DAY)
        || (low >= FIRST_SAS_DAY && NAMES_DATE.matcher(column.name()).matches())
        || (low >= FIRST_UNIX_SECOND && high <= 3 * FIRST_UNIX_SECOND);
  }

  /** Says whether a column holds calendar years, as {@code year_of_death} does. */
  static boolean holdsYears(ClinicalColumn column) {
    double[] years = column.distinctNumbers();
    return years.length > 1 && years[0] >= 1950 && years[years.length - 1] <= 2050;
  }

  /** Says whether a column has a date that can't be read without {@code --date-order}. */
  public static boolean isUnsettled(ClinicalColumn column) {
    DateColumn dates = new DateColumn(column);
    Set<DateOrder> orders = dates.possibleOrders();
    return dates.readings.keySet().stream().anyMatch(text -> dates.days(text, orders).size() > 1);
  }

  /** Returns the date in each of the column's rows, in days since 1970. */
  static double[] days(ClinicalColumn column, @Nullable DateOrder given) {
    DateColumn whole = new DateColumn(column.overAll());
    Set<DateOrder> orders = given != null ? EnumSet.of(given) : whole.possibleOrders();
    List<String> texts = column.texts().toList();
    double[] days = new double[texts.size()];
    for (int i = 0; i < days.length; i++) {
      List<LocalDate> meant = whole.days(texts.get(i), orders);
      if (meant.size() > 1) {
        throw column.fault(
            i,
            "may be %s or %s, and no date in the column settles it. Say which with --date-order %s."
                .formatted(
                    meant.get(0),
                    meant.get(1),
                    String.join(" or ", orders.stream().map(DateOrder::spelling).toList())));
      }
      if (meant.isEmpty()) {
        throw whole.noDate(column, i, texts.get(i), given);
      }
      days[i] = (double) meant.get(0).toEpochDay();
    }
    return days;
  }

  private List<LocalDate> days(String text, Set<DateOrder> orders) {
    Map<DateOrder, LocalDate> days = readings.getOrDefault(text, Map.of());
    return orders.stream().map(days::get).filter(Objects::nonNull).distinct().toList();
  }

  /**
   * Returns the orders under which all the dates are valid. A column that mixes two orders has
   * none.
   */
  private Set<DateOrder> possibleOrders() {
    Set<DateOrder> orders = EnumSet.allOf(DateOrder.class);
    readings.values().stream()
        .filter(days -> !days.isEmpty())
        .forEach(days -> orders.retainAll(days.keySet()));
    if (orders.stream().anyMatch(order -> years(order) <= MAX_YEARS)) {
      orders.removeIf(order -> years(order) > MAX_YEARS);
    }
    return orders;
  }

  private int years(DateOrder order) {
    IntSummaryStatistics years =
        readings.values().stream()
            .map(days -> days.get(order))
            .filter(Objects::nonNull)
            .mapToInt(LocalDate::getYear)
            .summaryStatistics();
    return years.getMax() - years.getMin();
  }

  private InputException noDate(
      ClinicalColumn analysed, int i, String text, @Nullable DateOrder given) {
    if (readings.getOrDefault(text, Map.of()).isEmpty()) {
      return analysed.fault(
          i,
          "is not a whole date between 1901 and 2098. Write it like 2017-05-22; if it stands for no date, add "
              + MissingValues.flag(analysed, List.of(text))
              + ".");
    }
    if (given != null) {
      return analysed.fault(i, "is no date under --date-order " + given.spelling() + ".");
    }
    List<String> examples = new ArrayList<>();
    for (DateOrder order : List.of(DateOrder.DMY, DateOrder.MDY)) {
      column
          .texts()
          .filter(cell -> !days(cell, EnumSet.allOf(DateOrder.class)).isEmpty())
          .filter(cell -> days(cell, Set.of(order)).isEmpty())
          .findFirst()
          .ifPresent(examples::add);
    }
    return column.fault(
        "its dates have day and month in different orders, as in "
            + Words.some(examples, 2)
            + ". Check them against their source, and write them like 2017-05-22.");
  }
}
