package odpscreen.io.clinical;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import odpscreen.base.text.NamePatterns;
import odpscreen.base.text.Nearest;
import odpscreen.base.text.Words;
import odpscreen.error.InputException;
import org.jspecify.annotations.Nullable;

/** One column of a clinical table over some of its rows, and the rules for reading it. */
public final class ClinicalColumn {
  /** What a column holds, as it would be read with no flag to say otherwise. */
  public enum Kind {
    EMPTY,
    NUMERIC,
    TEXT,
    /** The column has words among its numbers, which are more likely slips than levels. */
    NUMERIC_WITH_WORDS
  }

  private static final int MAX_NUMBERS_AMONG_WORDS = 10;
  private static final int FEW_NUMBERS = 5;
  private static final int SHOWN = 12;

  private final ClinicalTable table;
  private final int index;
  private final int[] rows;

  /**
   * Maps a table row to a number that replaces its cell, or to NaN if the cell is to be missing.
   */
  private final Map<Integer, Double> overrides;

  /** Kept, as many rules ask for them, and a measurement has as many as there are patients. */
  private @Nullable List<Level> levels;

  private ClinicalColumn(
      ClinicalTable table, int index, int[] rows, Map<Integer, Double> overrides) {
    this.table = table;
    this.index = index;
    this.rows = rows;
    this.overrides = overrides;
  }

  /** Returns the column at an index, over all rows. */
  public static ClinicalColumn at(ClinicalTable table, int index) {
    return new ClinicalColumn(table, index, IntStream.range(0, table.rows()).toArray(), Map.of());
  }

  /** Finds the column that a flag names, by its exact name or else in any letter case. */
  public static ClinicalColumn named(ClinicalTable table, String flag, String name) {
    List<String> columns = table.columns();
    List<String> found =
        columns.contains(name)
            ? List.of(name)
            : columns.stream().filter(name.strip()::equalsIgnoreCase).toList();
    if (found.size() == 1) {
      return at(table, columns.indexOf(found.get(0)));
    }
    String start = flag + " " + Words.quote(name) + ": " + Words.printable(table.source());
    if (found.size() > 1) {
      throw new InputException(
          "%s has %s columns of that name (%s). Spell it in its exact letter case, or rename one."
              .formatted(start, found.size(), Words.some(found, SHOWN)));
    }
    throw new InputException(
        "%s has no such column.%s Its columns are %s."
            .formatted(start, Nearest.suggestion(name, columns), Words.some(columns, SHOWN)));
  }

  /** Returns this column over the given rows of the table, in the given order. */
  public ClinicalColumn over(int[] tableRows) {
    return new ClinicalColumn(table, index, tableRows, overrides);
  }

  /** Returns this column of another table, which has the same rows and columns. */
  ClinicalColumn in(ClinicalTable other) {
    return new ClinicalColumn(other, index, rows, overrides);
  }

  ClinicalColumn overAll() {
    return over(IntStream.range(0, table.rows()).toArray());
  }

  /** Returns this column with the cells of some levels made missing. */
  public ClinicalColumn without(List<Level> levels) {
    return reread(levels, Double.NaN);
  }

  /** Returns this column with the cells of some levels read as one number. */
  ClinicalColumn reread(List<Level> levels, double value) {
    Map<Integer, Double> changed = new HashMap<>(overrides);
    levels.forEach(level -> Arrays.stream(level.rows()).forEach(row -> changed.put(row, value)));
    return new ClinicalColumn(table, index, rows, changed);
  }

  ClinicalTable table() {
    return table;
  }

  public String name() {
    return table.columns().get(index);
  }

  public int index() {
    return index;
  }

  public int size() {
    return rows.length;
  }

  public boolean isMissing(int tableRow) {
    return table.text(tableRow, index) == null || overrides.getOrDefault(tableRow, 0.0).isNaN();
  }

  /** Returns the cells that are not missing. */
  public Stream<String> texts() {
    return Arrays.stream(rows).filter(row -> !isMissing(row)).mapToObj(this::text);
  }

  /** Returns the distinct numbers in rising order, or none if the decimal mark is in doubt. */
  double[] distinctNumbers() {
    try {
      return levels().stream().filter(Level::isNumber).mapToDouble(Level::number).toArray();
    } catch (InputException doubt) {
      return new double[0];
    }
  }

  public int missing() {
    return (int) Arrays.stream(rows).filter(this::isMissing).count();
  }

  /**
   * Returns the numbers in rising order, then the words in alphabetical order. A missing cell has
   * no level.
   */
  public List<Level> levels() {
    if (levels == null) {
      levels = List.copyOf(findLevels());
    }
    return levels;
  }

  private List<Level> findLevels() {
    Map<Double, List<Integer>> numbers = new TreeMap<>();
    Map<String, List<Integer>> words = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (int row : rows) {
      if (isMissing(row)) {
        continue;
      }
      // Adding zero makes -0 and 0 one level.
      double number = number(row) + 0.0;
      if (Double.isNaN(number)) {
        words.computeIfAbsent(Level.plain(text(row)), key -> new ArrayList<>()).add(row);
      } else {
        numbers.computeIfAbsent(number, key -> new ArrayList<>()).add(row);
      }
    }
    List<Level> all = new ArrayList<>();
    numbers.forEach((number, members) -> all.add(level(number, members)));
    words.values().forEach(members -> all.add(level(Double.NaN, members)));
    return all;
  }

  private Level level(double number, List<Integer> members) {
    Map<String, Integer> spellings = new TreeMap<>();
    members.forEach(row -> spellings.merge(text(row), 1, Integer::sum));
    String commonest = Collections.max(spellings.entrySet(), Map.Entry.comparingByValue()).getKey();
    return new Level(commonest, number, members.stream().mapToInt(Integer::intValue).toArray());
  }

  public Kind kind() {
    List<Level> levels = levels();
    List<Level> numbers = levels.stream().filter(Level::isNumber).toList();
    if (levels.isEmpty()) {
      return Kind.EMPTY;
    }
    if (numbers.size() == levels.size()) {
      return Kind.NUMERIC;
    }
    // Words such as "Unknown" and "<0.5" may well be most of a column of measurements.
    List<Level> words = Level.without(levels, numbers);
    boolean measured =
        (numbers.size() > FEW_NUMBERS
                || numbers.stream().anyMatch(level -> level.number() % 1 != 0))
            && Level.without(words, MissingValues.unknown(words)).stream()
                .allMatch(word -> Measurements.isBeyondLimit(word.name()));
    boolean mostlyNumbers = 2 * numbers.stream().mapToInt(Level::count).sum() > size() - missing();
    return measured
            || mostlyNumbers
            || Measurements.arePercentages(words)
            || numbers.size() > MAX_NUMBERS_AMONG_WORDS
        ? Kind.NUMERIC_WITH_WORDS
        : Kind.TEXT;
  }

  /**
   * Returns a finite number for each row, and refuses any other cell.
   *
   * @param advice the end of the message about a word or a missing cell; may be empty
   */
  public double[] numbers(String advice) {
    double[] values = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      if (isMissing(rows[i])) {
        throw new InputException(table.place(rows[i], index) + ": the value is missing. " + advice);
      }
      values[i] = number(rows[i]);
      if (Double.isInfinite(values[i])) {
        throw fault(i, "is not a finite number. Correct it, or write NA to leave the patient out.");
      }
      if (Double.isNaN(values[i])) {
        throw fault(i, ("is not a number. " + cure(i) + " " + advice).strip());
      }
    }
    return values;
  }

  /** Tells the user what to do about the unusable cell in this column's i-th row. */
  String cure(int i) {
    String cell = text(rows[i]);
    // Calling such cells missing would drop the patients with the lowest or the highest values.
    if (Measurements.isBeyondLimit(cell) || cell.matches("[\\d.,]+\\s*\\+")) {
      return "Write a number there, or for an assay's limit say how to read it: --below-limit limit, half or missing.";
    }
    return "Correct it; if it stands for missing, add "
        + MissingValues.flag(this, List.of(cell))
        + ".";
  }

  /** Returns the index of each row's level in {@code levels}, or -1 if it is not there. */
  public int[] codes(List<Level> levels) {
    int[] byTableRow = new int[table.rows()];
    Arrays.fill(byTableRow, -1);
    for (int code = 0; code < levels.size(); code++) {
      for (int row : levels.get(code).rows()) {
        byTableRow[row] = code;
      }
    }
    return Arrays.stream(rows).map(row -> byTableRow[row]).toArray();
  }

  /** Returns 1 for each row that has one of the levels, and 0 for the others. */
  double[] indicators(List<Level> levels) {
    return Arrays.stream(codes(levels)).mapToDouble(code -> code < 0 ? 0 : 1).toArray();
  }

  /**
   * Makes an error about the cell in this column's i-th row: its place, its text and the complaint.
   */
  public InputException fault(int i, String complaint) {
    String cell = isMissing(rows[i]) ? "a missing value" : Words.quote(text(rows[i]));
    return new InputException(table.place(rows[i], index) + ": " + cell + " " + complaint);
  }

  /** Makes an error about the whole column. */
  public InputException fault(String complaint) {
    return new InputException(
        Words.printable(table.source()) + ", column " + Words.quote(name()) + ": " + complaint);
  }

  /** Says where a level first stands, for a message. */
  String place(Level level) {
    return table.place(Arrays.stream(level.rows()).min().orElseThrow(), index);
  }

  /** Returns the levels that any of these typed values mean. */
  public List<Level> matching(List<String> typed) {
    return levels().stream().filter(level -> typed.stream().anyMatch(level::matches)).toList();
  }

  /**
   * Returns the levels that a flag names, and refuses a value that no row has. Commas may part
   * values.
   */
  public List<Level> levels(String flag, List<String> given) {
    List<Level> levels = levels();
    Predicate<String> known = typed -> levels.stream().anyMatch(level -> level.matches(typed));
    List<String> items = Listed.items(given, known);
    for (String typed : items) {
      if (!known.test(typed)) {
        throw fault(
            "%s has the value %s that %s names.%s Their values are %s."
                .formatted(
                    rows.length == table.rows() ? "no patient" : "no patient with biomarkers",
                    Words.quote(typed),
                    flag,
                    Nearest.suggestion(typed, Level.names(levels)),
                    describe(levels)));
      }
    }
    return matching(items);
  }

  /**
   * The table's rows whose cell fits a pattern of {@code --where}, in any letter case. There must
   * be some.
   */
  public int[] rowsLike(String pattern) {
    NamePatterns like = new NamePatterns(List.of(pattern.toLowerCase(Locale.ROOT)));
    int[] found =
        Arrays.stream(rows)
            .filter(row -> !isMissing(row) && like.matches(text(row).toLowerCase(Locale.ROOT)))
            .toArray();
    if (found.length == 0) {
      throw fault(
          "no patient has a value like %s, which --where names; * stands for any text. Their values are %s."
              .formatted(Words.quote(pattern), describe(levels())));
    }
    return found;
  }

  /** Parts a flag's values at their commas, but keeps whole a level that has one in its name. */
  public List<String> items(List<String> given) {
    return Listed.items(given, item -> !matching(List.of(item)).isEmpty());
  }

  /** Lists the first few levels with their counts, for a message. */
  public static String describe(List<Level> levels) {
    String shown =
        levels.stream()
            .limit(SHOWN)
            .map(level -> Words.quote(level.name()) + " (" + Words.number(level.count()) + ")")
            .collect(Collectors.joining(", "));
    return levels.size() > SHOWN
        ? shown + " and " + Words.number(levels.size() - SHOWN) + " more"
        : shown;
  }

  private double number(int tableRow) {
    Double value = overrides.get(tableRow);
    return value == null ? table.number(tableRow, index) : value;
  }

  String text(int tableRow) {
    return Objects.requireNonNullElse(table.text(tableRow, index), "");
  }
}
