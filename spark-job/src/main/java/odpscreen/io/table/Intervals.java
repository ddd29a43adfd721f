package odpscreen.io.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.option.CohortOptions;
import odpscreen.base.option.InputOptions;
import odpscreen.base.option.Options;
import odpscreen.base.text.Words;
import odpscreen.error.InputException;
import odpscreen.io.clinical.ClinicalColumn;
import odpscreen.io.clinical.Coding;
import odpscreen.io.clinical.DateColumn;
import odpscreen.io.clinical.Level;
import odpscreen.io.text.ColumnNames;

/**
 * A table with several rows for each patient, which are intervals of follow-up that join end to
 * end, as R's {@code survSplit} and {@code tmerge} write them.
 */
public final class Intervals {
  private static final Pattern NAMES_START =
      Pattern.compile(
          "(t|time|interval|day)?(start|begin|entry|from)(time|day|days|months)?|t(ime)?[01]");
  private static final Pattern NAMES_STOP =
      Pattern.compile("(t|time|interval|day)?(stop|end|exit|to)(time|day|days|months)?|t(ime)?2");

  private final InputTable table;
  private final Options options;
  private final int id;
  private final int stop;

  /** Each patient's rows, in the order of their ends once they are seen to be intervals. */
  private final List<List<Integer>> patients;

  private Intervals(InputTable table, Options options, int id, int stop) {
    this.table = table;
    this.options = options;
    this.id = id;
    this.stop = stop;
    this.patients =
        IntStream.range(0, table.rows())
            .boxed()
            .collect(
                Collectors.groupingBy(
                    row -> Objects.requireNonNullElse(table.text(row, id), "\0" + row),
                    LinkedHashMap::new,
                    Collectors.toList()))
            .values()
            .stream()
            .toList();
  }

  /**
   * Returns such a table with a row a patient: the time and the event of the last interval, and all
   * else of the first. Any other table stays as it is.
   */
  public static InputTable joined(InputTable table, Options options, Warnings warnings) {
    List<String> times = options.get(CohortOptions.TIME);
    String givenId = options.find(InputOptions.ID);
    List<Integer> stops =
        columns(
            table,
            name ->
                times.isEmpty()
                    ? NAMES_STOP.matcher(ColumnNames.plain(name)).matches()
                    : times.size() == 1 && name.equalsIgnoreCase(times.get(0)));
    if (stops.isEmpty() || options.isChanged(CohortOptions.OUTCOME)) {
      return table;
    }
    List<Integer> ids =
        givenId == null
            ? table.idColumns().stream()
                .filter(column -> column == 0 || ColumnNames.isId(table.columns().get(column)))
                .toList()
            : columns(table, givenId::equalsIgnoreCase);
    // The column with the most values is the patient's, and not their site's or study's.
    return ids.stream()
        .filter(column -> !table.isUnique(column))
        .max(Comparator.comparing(column -> table.firstRows(column).size()))
        .flatMap(id -> new Intervals(table, options, id, stops.get(0)).join(warnings))
        .orElse(table);
  }

  private static List<Integer> columns(InputTable table, Predicate<String> named) {
    return IntStream.range(0, table.columns().size())
        .filter(column -> named.test(table.columns().get(column)))
        .boxed()
        .toList();
  }

  private Optional<InputTable> join(Warnings warnings) {
    List<List<Integer>> several = patients.stream().filter(rows -> rows.size() > 1).toList();
    // Rows that all start together are a patient's several endpoints or visits, and no intervals.
    Optional<Integer> start =
        IntStream.range(0, table.columns().size())
            .boxed()
            .filter(
                column ->
                    column != stop
                        && column != id
                        && several.stream()
                            .allMatch(
                                rows ->
                                    rows.stream().map(row -> moment(row, column)).distinct().count()
                                        == rows.size()))
            .filter(
                column ->
                    NAMES_START.matcher(ColumnNames.plain(table.columns().get(column))).matches()
                        ? several.stream().anyMatch(rows -> chain(rows, column).size() > 1)
                        : several.stream()
                            .allMatch(rows -> chain(rows, column).size() == rows.size()))
            .findFirst();
    if (start.isEmpty()) {
      return Optional.empty();
    }
    List<List<Integer>> chains = patients.stream().map(rows -> checked(rows, start.get())).toList();
    int event =
        options.isChanged(CohortOptions.EVENT)
            ? ClinicalColumn.named(table, "--event", options.get(CohortOptions.EVENT)).index()
            : -1;
    if (event >= 0) {
      refuseEarlierEvents(chains, ClinicalColumn.at(table, event));
    }
    if (options.isChanged(CohortOptions.TREATMENT)) {
      refuseSwitches(
          chains, ClinicalColumn.named(table, "--treatment", options.get(CohortOptions.TREATMENT)));
    }
    List<String> names = Stream.of(start.get(), stop).map(table.columns()::get).toList();
    warnings.add(
        DiagnosticCode.INTERVALS_JOINED,
        names,
        "%s has a row for each interval of follow-up, from %s to %s. Each patient got the time and the event of their last interval, and all other values of their first."
            .formatted(table.source(), Words.quote(names.get(0)), Words.quote(names.get(1))));
    // Where no event is named, as for inspect, it may be in any column.
    return Optional.of(
        table.spliced(
            chains.stream().mapToInt(rows -> rows.get(0)).toArray(),
            chains.stream().mapToInt(rows -> rows.get(rows.size() - 1)).toArray(),
            column -> column == stop || column == event || (event < 0 && column != start.get())));
  }

  /** A cell in a form that is equal for 90 and 90.0. It may be a date too. */
  private String moment(int row, int column) {
    return table.cells(column).get(row).replaceFirst("[.,]0+$", "");
  }

  /**
   * As many of a patient's rows as follow each other, from the one that starts where none stops.
   */
  private List<Integer> chain(List<Integer> rows, int start) {
    Map<String, Integer> byStart = new LinkedHashMap<>();
    rows.forEach(row -> byStart.put(moment(row, start), row));
    Set<String> stops = rows.stream().map(row -> moment(row, stop)).collect(Collectors.toSet());
    List<Integer> chain = new ArrayList<>();
    String next =
        byStart.keySet().stream()
            .filter(moment -> !stops.contains(moment))
            .findFirst()
            .orElse(moment(rows.get(0), start));
    for (Integer row = byStart.remove(next); row != null; row = byStart.remove(moment(row, stop))) {
      chain.add(row);
    }
    return chain;
  }

  /**
   * A patient's rows in order. Time before the first or between two would count as time at risk,
   * though nobody watched.
   */
  private List<Integer> checked(List<Integer> rows, int start) {
    List<Integer> chain = chain(rows, start);
    boolean fromStart =
        moment(chain.get(0), start).equals("0")
            || options.isChanged(CohortOptions.TIME_FROM)
            || (!options.isChanged(CohortOptions.TIME)
                && DateColumn.holdsDates(
                    ClinicalColumn.at(table, start).over(new int[] {chain.get(0)})));
    if (chain.size() < rows.size() || !fromStart) {
      throw refusal(
          chain.get(0),
          start,
          "these intervals don't follow each other from 0. Late entry and gaps in follow-up can't be analysed: give each patient one row, with the time from the start of treatment; for dates, name that day with --time-from.");
    }
    return chain;
  }

  private void refuseEarlierEvents(List<List<Integer>> chains, ClinicalColumn column) {
    String given = options.find(CohortOptions.EVENT_VALUE);
    List<Level> levels = column.levels();
    List<Level> events =
        given == null
            ? levels.stream().filter(Coding.ofEvents(column.name(), levels)::meansYes).toList()
            : column.matching(column.items(List.of(given)));
    // With 1 and 2, it is not yet known which is the event, and the user will be asked.
    boolean known =
        given != null || Coding.ofEvents(column.name(), levels).positive(levels).isPresent();
    int[] codes = column.codes(known ? events : List.of());
    chains.stream()
        .flatMap(rows -> rows.stream().limit(rows.size() - 1L))
        .filter(row -> codes[row] >= 0)
        .findFirst()
        .ifPresent(
            row -> {
              throw refusal(
                  row,
                  column.index(),
                  "there is an event before the last interval. For the time to the first event, remove each patient's later rows; to count repeated events, give each patient one row and use --outcome-type count with --exposure.");
            });
  }

  private void refuseSwitches(List<List<Integer>> chains, ClinicalColumn treatment) {
    int[] arms = treatment.codes(treatment.levels());
    chains.stream()
        .flatMap(
            rows -> rows.stream().filter(row -> arms[row] >= 0 && arms[row] != arms[rows.get(0)]))
        .findFirst()
        .ifPresent(
            row -> {
              throw refusal(
                  row,
                  treatment.index(),
                  "the treatment changes during follow-up. Name a column with the arm that each patient was assigned at the start.");
            });
  }

  private InputException refusal(int row, int column, String what) {
    return new InputException(
        table.place(row, column)
            + ": the patient "
            + Words.quote(table.cells(id).get(row))
            + " has a row for each interval of follow-up, and "
            + what);
  }
}
