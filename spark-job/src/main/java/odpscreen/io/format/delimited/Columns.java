package odpscreen.io.format.delimited;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.option.InputOptions;
import odpscreen.base.text.Shell;
import odpscreen.base.text.Words;
import odpscreen.error.InputException;
import odpscreen.io.format.MatrixRequest;
import odpscreen.io.match.KnownIds;
import odpscreen.io.text.ColumnNames;

/**
 * What the columns of a matrix with a row a biomarker hold.
 *
 * @param name the column of the biomarkers' names
 * @param patients the id of each of {@code patientColumns}
 */
record Columns(
    int name, List<Integer> annotations, List<Integer> patientColumns, List<String> patients) {

  /** What R, pandas and people call a column that numbers the rows. */
  private static final Pattern ROW_NUMBERS =
      Pattern.compile("|x|[vx]?1|unnamed0|index|row(name|number|id)?s?|n[or]?|number");

  /**
   * The columns of a format that has the names first, then so many annotations, then only patients.
   */
  static Columns inOrder(List<String> names, int annotations) {
    int first = 1 + annotations;
    return new Columns(
        0,
        IntStream.range(1, first).boxed().toList(),
        IntStream.range(first, names.size()).boxed().toList(),
        names.subList(first, names.size()));
  }

  /**
   * Guesses the columns from the header and the first rows. A column is a patient's if the clinical
   * table knows its name. Any other is an annotation if it holds words or is named as one, and else
   * a patient's too.
   *
   * @param ignored tests for the names of columns that are neither
   */
  static Columns guess(Grid grid, MatrixRequest request, Predicate<String> ignored) {
    List<String> names = grid.names();
    String given = request.spec().find(InputOptions.NAME_COLUMN);
    int name =
        given == null
            ? nameColumn(grid, request.known())
            : grid.column(InputOptions.NAME_COLUMN, given);
    requireNames(grid, name, request.known());
    List<Integer> annotations = new ArrayList<>();
    List<Integer> patients = new ArrayList<>();
    for (int column = name > 0 && grid.startsWithRowNumbers() ? 1 : 0;
        column < names.size();
        column++) {
      String header = names.get(column);
      if (column == name
          || ignored.test(header)
          || (header.isEmpty() && grid.cells(column).stream().allMatch(String::isEmpty))) {
        continue;
      }
      boolean annotation =
          header.isEmpty()
              || ColumnNames.isAmong(header, request.spec().get(InputOptions.ANNOTATION_COLUMNS))
              || (!request.known().contains(header)
                  && (ColumnNames.isAnnotation(header)
                      || (column == 0 && grid.isUniqueAndWhole(0))
                      || grid.holdsWords(column)));
      (annotation ? annotations : patients).add(column);
    }
    return new Columns(name, annotations, patients, patients.stream().map(names::get).toList());
  }

  /**
   * These columns with the names that {@code --name-column} chooses. Without the flag, it warns
   * where another column seems to have them.
   */
  Columns withChosenName(Grid grid, MatrixRequest request) {
    String given = request.spec().find(InputOptions.NAME_COLUMN);
    if (given == null) {
      warnOfBetterName(grid, request);
      return this;
    }
    int chosen = grid.column(InputOptions.NAME_COLUMN, given);
    if (patientColumns.contains(chosen)) {
      throw new InputException(
          "--name-column %s: in %s that column is a sample."
              .formatted(Words.quote(given), grid.source()));
    }
    return chosen == name
        ? this
        : new Columns(
            chosen,
            Stream.concat(Stream.of(name), annotations.stream().filter(column -> column != chosen))
                .toList(),
            patientColumns,
            patients);
  }

  private void warnOfBetterName(Grid grid, MatrixRequest request) {
    String heading = grid.names().get(name);
    int different = Set.copyOf(grid.cells(name)).size();
    boolean numbers =
        ROW_NUMBERS.matcher(ColumnNames.plain(heading)).matches() && grid.isUniqueAndWhole(name);
    boolean repeats =
        !ColumnNames.namesBiomarker(heading) && 2 * different < grid.cells(name).size();
    annotations.stream()
        .filter(
            column -> numbers || (repeats && Set.copyOf(grid.cells(column)).size() > 2 * different))
        .filter(column -> grid.holdsWords(column) && !grid.names().get(column).isEmpty())
        .min(Comparator.comparing(column -> !ColumnNames.namesBiomarker(grid.names().get(column))))
        .map(grid.names()::get)
        .ifPresent(
            better ->
                request.warn(
                    DiagnosticCode.NAMES_MAY_BE_ELSEWHERE,
                    List.of(better),
                    "In %s the biomarkers were named by the first column, which %s. To name them by the column %s, as gene sets, candidates and a rule's new patients need, pass %s."
                        .formatted(
                            request.source(),
                            numbers ? "may only number the rows" : "repeats its few values",
                            Words.quote(better),
                            Shell.flag(InputOptions.NAME_COLUMN.flag(), better))));
  }

  /**
   * The column of the biomarkers' names: the first, unless that holds row numbers, a patient's
   * values or a repeating annotation.
   */
  private static int nameColumn(Grid grid, KnownIds known) {
    List<String> names = grid.names();
    int first = grid.startsWithRowNumbers() ? 1 : 0;
    String corner = names.get(first);
    boolean values =
        !grid.holdsWords(first)
            && !headsNames(corner)
            && !corner.isEmpty()
            && (known.contains(corner)
                || (!ColumnNames.isAnnotation(corner) && !grid.isUniqueAndWhole(first)));
    boolean repeats =
        ColumnNames.isAnnotation(corner)
            && !headsNames(corner)
            && 2 * Set.copyOf(grid.cells(first)).size() < grid.cells(first).size();
    List<Integer> later =
        values || repeats
            ? grid.columns(column -> column > first && !known.contains(names.get(column)))
            : List.of();
    return later.stream()
        .filter(column -> ColumnNames.namesBiomarker(names.get(column)))
        .findFirst()
        .or(
            () ->
                later.stream()
                    .filter(column -> values && known.contains(corner) && grid.holdsWords(column))
                    .findFirst())
        .orElse(
            first == 1
                    && (grid.holdsWords(1) || ColumnNames.namesBiomarker(corner))
                    && !known.contains(corner)
                ? 1
                : 0);
  }

  /**
   * Refuses a header that lacks a patient's id, and a table with no column of names. Either would
   * give each patient a neighbour's values, or lose a patient.
   */
  private static void requireNames(Grid grid, int name, KnownIds known) {
    List<String> names = grid.names();
    if (grid.header().shifted()
        && !known.contains(names.get(1))
        && !grid.holdsWords(1)
        && headsNames(names.get(1))) {
      throw new InputException(
          "%s: the header has %s and the rows have %s, yet it starts with %s, which is no patient. A patient's id is missing from it."
              .formatted(
                  grid.headerLocation(),
                  Words.count(names.size() - 1L, "cell"),
                  Words.number(names.size()),
                  Words.quote(names.get(1))));
    }
    if (name == 0
        && known.contains(names.get(0))
        && !grid.rows().isEmpty()
        && !grid.holdsWords(0)
        && !headsNames(names.get(0))) {
      throw new InputException(
          "%s: the first column is the patient %s, but it must name the biomarkers, as no other does. In R, write the matrix with row.names = TRUE."
              .formatted(grid.headerLocation(), Words.quote(names.get(0))));
    }
  }

  private static boolean headsNames(String name) {
    return ColumnNames.namesBiomarker(name) || ColumnNames.plain(name).equals("sample");
  }
}
