package odpscreen.io.clinical;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import odpscreen.base.choice.DateOrder;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.text.Shell;
import odpscreen.base.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Reads each patient's survival time: the first of the {@code ends} that has a value, less any
 * start.
 *
 * @param start the column in which follow-up starts; null if the ends are lengths of time already
 */
record FollowUp(
    List<ClinicalColumn> ends,
    @Nullable ClinicalColumn start,
    @Nullable DateOrder order,
    Warnings warnings) {
  /** A larger number is a date in digits or seconds, not a count of days. */
  private static final double MAX_DAYS = 100_000;

  /** Names the time, for the report's axes. */
  String name() {
    String end = ends.stream().map(ClinicalColumn::name).collect(Collectors.joining(" or "));
    return start == null
        ? end
        : (DateColumn.holdsDates(start) ? "days from " : "time from ")
            + start.name()
            + " to "
            + end;
  }

  boolean lacksEnd(int row) {
    return ends.stream().allMatch(column -> column.isMissing(row));
  }

  /** The column that gives a row's time, over that row alone. */
  ClinicalColumn endOf(int row) {
    return ends.stream()
        .filter(column -> !column.isMissing(row))
        .findFirst()
        .orElseThrow()
        .over(new int[] {row});
  }

  /** Refuses a time that only those with the event have, or only those without. */
  void requireTimesWithAndWithoutEvent(int[] events, int[] censored) {
    requireMost(censored, events, "censored", TimeNames.LAST_CONTACT);
    requireMost(events, censored, "with an event", TimeNames.DEATH);
    for (int later = 1; later < ends.size(); later++) {
      warnOfOrder(ends.get(0), ends.get(later), events);
    }
    // The Genomic Data Commons gives the dead a last follow-up too, which may be long before their
    // death. So a column of deaths that was not named is compared as well.
    if (ends.size() == 1) {
      unused(column -> TimeNames.DEATH.fits(column.name()) && column.missing() > 0)
          .filter(column -> column.over(censored).missing() == censored.length)
          .filter(column -> DateColumn.isWritten(column) || column.distinctNumbers().length > 2)
          .filter(column -> DateColumn.holdsDates(column) == DateColumn.holdsDates(ends.get(0)))
          .filter(column -> sameUnit(ends.get(0), column))
          .findFirst()
          .ifPresent(death -> warnOfOrder(ends.get(0), death, events));
    }
  }

  /**
   * Warns if far more of these rows than of the others lack a time, and refuses if nine in ten do.
   */
  private void requireMost(int[] rows, int[] others, String kind, TimeNames wanted) {
    int[] lost = Arrays.stream(rows).filter(this::lacksEnd).toArray();
    long othersLost = Arrays.stream(others).filter(this::lacksEnd).count();
    if (lost.length == 0
        || othersLost == others.length
        || (lost.length < rows.length
            && (double) lost.length / rows.length < 0.5 + (double) othersLost / others.length)) {
      return;
    }
    ClinicalColumn first = ends.get(0);
    Optional<ClinicalColumn> other =
        unused(column -> wanted.fits(column.name()))
            .filter(column -> 2 * column.over(lost).missing() <= lost.length)
            .filter(
                column ->
                    DateColumn.holdsDates(first)
                        ? DateColumn.holdsDates(column)
                        : column.distinctNumbers().length > 0 && !DateColumn.holdsDates(column))
            .min(
                Comparator.comparing((ClinicalColumn column) -> !sameUnit(first, column))
                    .thenComparing(column -> column.distinctNumbers().length <= 2)
                    .thenComparing(column -> column.over(lost).missing()));
    String given =
        ends.stream().map(column -> typed("--time", column)).collect(Collectors.joining(" "));
    String added = other.map(column -> typed("--time", column)).orElse("--time COLUMN");
    String complaint =
        "it is missing for %s of the %s %s, and to leave them out would bias every estimate. Name the column that has their time too, the event's first: %s."
            .formatted(
                Words.number(lost.length),
                Words.count(rows.length, "patient"),
                kind,
                wanted == TimeNames.DEATH ? added + " " + given : given + " " + added);
    if (lost.length >= 0.9 * rows.length) {
      throw first.fault(complaint);
    }
    warnings.add(
        DiagnosticCode.TIMES_MISSING_BY_EVENT,
        List.of(first.name()),
        "Column " + Words.quote(first.name()) + ": " + complaint);
  }

  private void warnOfOrder(ClinicalColumn first, ClinicalColumn later, int[] events) {
    if (TimeNames.LAST_CONTACT.fits(first.name())
        && !TimeNames.LAST_CONTACT.fits(later.name())
        && Arrays.stream(events)
            .anyMatch(
                row ->
                    !first.isMissing(row)
                        && !later.isMissing(row)
                        && !first.text(row).equals(later.text(row)))) {
      warnings.add(
          DiagnosticCode.TIME_COLUMNS_DISAGREE,
          List.of(first.name(), later.name()),
          "Some patients with an event have different values in %s and %s, and the first was used. If the event's time is the second, give %s %s."
              .formatted(
                  Words.quote(first.name()),
                  Words.quote(later.name()),
                  typed("--time", later),
                  typed("--time", first)));
    }
  }

  /**
   * Warns of censored patients who have a value in the event's own column of times, and another in
   * a later column.
   */
  void warnOfEventTimes(int[] censored) {
    ClinicalColumn first = ends.get(0);
    int[] timed = Arrays.stream(censored).filter(row -> !first.isMissing(row)).toArray();
    boolean eventsOwn =
        !TimeNames.LAST_CONTACT.fits(first.name())
            && (TimeNames.DEATH.fits(first.name()) || 2 * timed.length < censored.length);
    int[] doubtful =
        Arrays.stream(timed)
            .filter(
                row ->
                    ends.stream()
                        .skip(1)
                        .noneMatch(later -> later.text(row).equals(first.text(row))))
            .toArray();
    if (ends.size() > 1 && eventsOwn && doubtful.length > 0) {
      warnings.add(
          DiagnosticCode.CENSORED_AT_EVENT_TIME,
          List.of(first.name()),
          "%s with no event %s a value in column %s, and %s censored at that time; the first is at %s. If they had the event, correct --event. If the value is a slip or a placeholder, blank it, so that the next column of --time is used. If follow-up ended then for another reason, all is well."
              .formatted(
                  Words.count(doubtful.length, "patient"),
                  doubtful.length == 1 ? "has" : "have",
                  Words.quote(first.name()),
                  doubtful.length == 1 ? "is" : "are",
                  first.table().place(Arrays.stream(doubtful).min().orElseThrow(), first.index())));
    }
  }

  /** Returns the survival times of these rows, each of which must have an end. */
  double[] times(int[] rows) {
    double[] times = new double[rows.length];
    int[] remaining = IntStream.range(0, rows.length).toArray();
    for (ClinicalColumn end : ends) {
      if (!sameUnit(ends.get(0), end)) {
        throw end.fault(
            "by its name it has another unit than %s. The columns of --time need the same one."
                .formatted(Words.quote(ends.get(0).name())));
      }
      int[] indices = Arrays.stream(remaining).filter(i -> !end.isMissing(rows[i])).toArray();
      remaining = Arrays.stream(remaining).filter(i -> end.isMissing(rows[i])).toArray();
      int[] own = Arrays.stream(indices).map(i -> rows[i]).toArray();
      double[] values =
          start == null ? lengths(end.over(own)) : between(start.over(own), end.over(own));
      // Sorting tells -0 from 0, and they must tie.
      IntStream.range(0, indices.length).forEach(i -> times[indices[i]] = values[i] + 0.0);
    }
    return times;
  }

  private double[] lengths(ClinicalColumn column) {
    if (column.size() > 0
        && (DateColumn.holdsDates(column.overAll()) || DateColumn.holdsYears(column.overAll()))) {
      throw column.fault(
          0,
          "is a date, not a length of time. Name the date that follow-up starts from too: "
              + unused(other -> TimeNames.START.fits(other.name()) && DateColumn.holdsDates(other))
                  .min(Comparator.comparing(other -> TimeNames.START.rank(other.name())))
                  .map(other -> typed("--time-from", other))
                  .orElse("--time-from COLUMN")
              + ".");
    }
    List<String> cells = column.texts().toList();
    for (int i = 0; i < cells.size(); i++) {
      if (cells.get(i).matches("[<≤>≥].*|.*\\+")) {
        throw column.fault(
            i,
            "is not a number. Write the time alone; for one that is only known to be exceeded, let --event say that it is censored.");
      }
    }
    double[] times = column.numbers("");
    for (int i = 0; i < times.length; i++) {
      if (times[i] < 0) {
        throw column.fault(i, "is a negative time. " + column.cure(i));
      }
      if (times[i] > 19e6
          && times[i] < 21e6
          && !WrittenDate.readings(Long.toString((long) times[i])).isEmpty()) {
        throw column.fault(i, "is a date among lengths of time. " + column.cure(i));
      }
    }
    MissingValues.warnOfCodes(column, warnings);
    return times;
  }

  private double[] between(ClinicalColumn from, ClinicalColumn to) {
    if (to.size() == 0) {
      return new double[0];
    }
    boolean written = DateColumn.isWritten(from.overAll()) || DateColumn.isWritten(to.overAll());
    if (DateColumn.holdsDates(from.overAll())
        && !DateColumn.holdsDates(to.overAll())
        && to.kind() == ClinicalColumn.Kind.NUMERIC
        && Arrays.stream(to.distinctNumbers()).allMatch(day -> day < DateColumn.FIRST_SAS_DAY)) {
      throw to.fault(
          "%s holds dates, and this column doesn't. If it is a length of time already, leave out --time-from."
              .formatted(Words.quote(from.name())));
    }
    double[] starts = written ? DateColumn.days(from, order) : dayCounts(from);
    double[] days = written ? DateColumn.days(to, order) : dayCounts(to);
    for (int i = 0; i < days.length; i++) {
      days[i] -= starts[i];
      if (days[i] < 0) {
        throw to.fault(
            i,
            "is before the patient's %s. Correct one of them, or write NA to leave the patient out."
                .formatted(Words.quote(from.name())));
      }
    }
    return days;
  }

  /**
   * Reads a column of day numbers, which are study days or dates as spreadsheets and SAS keep them.
   */
  private double[] dayCounts(ClinicalColumn column) {
    double[] days = column.numbers("");
    for (int i = 0; i < days.length; i++) {
      if (Math.abs(days[i]) > MAX_DAYS) {
        throw column.fault(i, "is neither a date nor a count of days. Write it like 2017-05-22.");
      }
    }
    MissingValues.warnOfCodes(column, warnings);
    // A spreadsheet shows an empty date as day 0.
    int first = IntStream.range(0, days.length).filter(i -> days[i] <= 0).findFirst().orElse(-1);
    if (first >= 0 && DateColumn.holdsDates(column.without(column.matching(List.of("0"))))) {
      throw column.fault(first, "is no date. " + column.cure(first));
    }
    return days;
  }

  private Stream<ClinicalColumn> unused(Predicate<ClinicalColumn> wanted) {
    ClinicalTable table = ends.get(0).table();
    return IntStream.range(0, table.columns().size())
        .filter(index -> ends.stream().noneMatch(end -> end.index() == index))
        .mapToObj(index -> ClinicalColumn.at(table, index))
        .filter(wanted);
  }

  private static boolean sameUnit(ClinicalColumn one, ClinicalColumn other) {
    return Stream.of(one, other)
            .flatMap(end -> TimeNames.unit(end.name()).stream())
            .distinct()
            .count()
        < 2;
  }

  private static String typed(String flag, ClinicalColumn column) {
    return flag + " " + Shell.quote(column.name());
  }
}
