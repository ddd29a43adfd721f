package odpscreen.io.format.layout;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import odpscreen.base.option.InputOptions;
import odpscreen.base.text.NamePatterns;
import odpscreen.base.text.Shell;
import odpscreen.base.text.Words;
import odpscreen.error.InputException;
import odpscreen.io.format.InputSpec;
import odpscreen.io.match.TellingColumn;
import odpscreen.io.text.Missing;
import odpscreen.io.text.Notation;

/**
 * Chooses among the rows of a table with a row a measurement, by {@code --biomarker-where}. It also
 * has the values of some columns tallied, for messages that can only be worded once all rows are
 * seen.
 */
public final class MeasurementFilter implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Olink's types of control sample, such as PLATE_CONTROL. */
  private static final String CONTROL_SAMPLE = "_CONTROL";

  private final ArrayList<String> columns = new ArrayList<>();

  /** For each of the columns that has a condition, the values to keep. */
  private final HashMap<String, List<String>> wanted = new HashMap<>();

  private final int sampleType;

  /** The conditions on a table's columns. The {@code watched} ones are only tallied. */
  public MeasurementFilter(TablePreview table, InputSpec spec, List<Integer> watched) {
    for (String condition : spec.get(InputOptions.BIOMARKER_WHERE)) {
      String[] parts = condition.split("=", 2);
      String column = table.names().get(table.column(InputOptions.BIOMARKER_WHERE, parts[0]));
      wanted.computeIfAbsent(column, none -> new ArrayList<>()).add(parts[1].strip());
    }
    List<Integer> types =
        LongColumns.isOlink(table) ? table.columnsNamed("sampletype"::equals) : List.of();
    Stream.of(
            types.stream().map(table.names()::get),
            watched.stream().map(table.names()::get),
            wanted.keySet().stream().sorted())
        .flatMap(names -> names)
        .distinct()
        .forEach(columns::add);
    sampleType = types.isEmpty() ? -1 : 0;
  }

  /**
   * Where a file has the columns whose cells are needed, with -1 for a watched one that it lacks.
   */
  public List<Integer> columnsIn(TablePreview table) {
    return columns.stream()
        .map(
            name ->
                hasCondition(name)
                    ? table.column(InputOptions.BIOMARKER_WHERE, name)
                    : table.names().indexOf(name))
        .toList();
  }

  public boolean hasCondition(String column) {
    return wanted.containsKey(column);
  }

  /**
   * Whether to keep a row. {@code cells} gives its cell in each of {@link #columnsIn}, by their
   * order there.
   */
  public boolean keeps(IntFunction<String> cells) {
    for (int column = 0; column < columns.size(); column++) {
      List<String> values = wanted.get(columns.get(column));
      String cell = cells.apply(column);
      if ((column == sampleType && cell.endsWith(CONTROL_SAMPLE))
          || (values != null && values.stream().noneMatch(value -> means(value, cell)))) {
        return false;
      }
    }
    return true;
  }

  public void tally(IntFunction<String> cells, LongRows.Sink sink) {
    for (int column = 0; column < columns.size(); column++) {
      sink.tally(columns.get(column), cells.apply(column));
    }
  }

  /**
   * As for {@code --where}, letter case is ignored, 1 is 1.0, * stands for any text, and commas may
   * part several values.
   */
  private static boolean means(String typed, String cell) {
    return typed.equalsIgnoreCase(cell)
        || (Missing.is(typed) && Missing.is(cell))
        || Notation.POINT.parse(typed) == Notation.POINT.parse(cell)
        || (typed.contains("*")
            && new NamePatterns(List.of(typed.toLowerCase(Locale.ROOT)))
                .matches(cell.toLowerCase(Locale.ROOT)))
        || (typed.contains(",")
            && Stream.of(typed.split(",", -1)).anyMatch(part -> means(part.strip(), cell)));
  }

  /** Refuses a value that no row has, which is more likely a slip than a wish. */
  void requireValues(String source, ValueTally tally) {
    wanted.forEach(
        (column, values) -> {
          Set<String> seen = tally.of(column).keySet();
          for (String value : values) {
            if (tally.isWhole(column) && seen.stream().noneMatch(cell -> means(value, cell))) {
              throw new InputException(
                  "--biomarker-where %s: no row of %s has that value, only %s."
                      .formatted(Words.quote(column + "=" + value), source, Words.some(seen, 12)));
            }
          }
        });
  }

  /** Says how to choose among a pair's several rows, by the first watched column that varies. */
  String advice(ValueTally tally) {
    return IntStream.range(sampleType + 1, columns.size())
        .mapToObj(columns::get)
        .filter(column -> !hasCondition(column) && tally.of(column).size() > 1)
        .findFirst()
        .map(
            column -> {
              Set<String> values = tally.of(column).keySet();
              String likely =
                  values.stream()
                      .filter(
                          value ->
                              TellingColumn.isBeforeTreatment(value)
                                  || (column.equalsIgnoreCase("ABLFL") && value.equals("Y")))
                      .findFirst()
                      .orElse("VALUE");
              return "The column %s holds %s; choose with %s."
                  .formatted(
                      Words.quote(column),
                      Words.some(values, 8),
                      Shell.flag(InputOptions.BIOMARKER_WHERE.flag(), column + "=" + likely));
            })
        .orElse("Choose rows with --biomarker-where COLUMN=VALUE.");
  }
}
