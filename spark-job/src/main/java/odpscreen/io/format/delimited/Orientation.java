package odpscreen.io.format.delimited;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import odpscreen.base.option.InputOptions;
import odpscreen.base.text.Words;
import odpscreen.error.InputException;
import odpscreen.io.format.MatrixRequest;
import odpscreen.io.match.KnownIds;
import odpscreen.io.text.ColumnNames;

/** Tells whether a table's patients are its rows or its columns. */
final class Orientation {
  private static final int COLUMNS_NEAR_AN_END = 20;
  private static final int WIDE = 5000;

  private Orientation() {}

  /** Decides by where the clinical table's ids are found, or by the header if none is found. */
  static boolean patientsAreRows(Grid grid, MatrixRequest request) {
    KnownIds known = request.known();
    List<String> names = grid.names();
    int id = idColumn(grid, request);
    String corner = names.get(id);
    long inHeader = known.count(names);
    long inColumn = known.count(grid.cells(id));
    if (inHeader == 0 && inColumn == 0) {
      return names.stream()
              .anyMatch(
                  name ->
                      ColumnNames.isAmong(name, request.spec().usedColumns())
                          || ColumnNames.isAmong(
                              name, request.spec().get(InputOptions.CLINICAL_COLUMNS)))
          || ColumnNames.namesPerson(corner)
          || names.stream().filter(ColumnNames::isClinical).count() >= 2
          || (!headsBiomarkers(corner) && isWide(grid));
    }
    if (inHeader == 0 || inColumn == 0) {
      return inColumn > 0;
    }
    // Known ids stand both ways, as when patients and biomarkers are both numbered.
    if (headsBiomarkers(corner)
        || (inHeader >= 0.8 * (names.size() - 1) && 2 * inColumn < grid.rows().size())) {
      return false;
    }
    if (ColumnNames.namesPerson(corner)) {
      return true;
    }
    throw new InputException(
        "%s has patient ids both in its header and down its column %s. Pass --input-format delimited if a row is a biomarker, or --input-format patients-as-rows."
            .formatted(grid.source(), Words.quote(corner)));
  }

  /** The column that would hold the ids, if the rows are patients. */
  static int idColumn(Grid grid, MatrixRequest request) {
    List<String> names = grid.names();
    String given = request.spec().find(InputOptions.ID);
    int first =
        grid.startsWithRowNumbers()
                && (ColumnNames.isId(names.get(1)) || (grid.holdsWords(1) && grid.isUnique(1)))
            ? 1
            : 0;
    List<Integer> named =
        Stream.of(given, grid.dialect().idColumn())
            .filter(Objects::nonNull)
            .flatMap(
                name -> grid.columns(column -> names.get(column).equalsIgnoreCase(name)).stream())
            .toList();
    if (!named.isEmpty()) {
      return named.get(0);
    }
    IntPredicate nearAnEnd =
        column -> column < COLUMNS_NEAR_AN_END || column >= names.size() - COLUMNS_NEAR_AN_END;
    List<Integer> candidates =
        grid.columns(
            column ->
                column == first
                    || (column > first
                        && nearAnEnd.test(column)
                        && isIdName(names.get(column), request.known())));
    int likeliest =
        candidates.stream()
            .max(
                Comparator.comparing((Integer column) -> request.known().count(grid.cells(column)))
                    .thenComparing(grid::isUnique)
                    .thenComparing(column -> ColumnNames.isId(names.get(column))))
            .orElse(first);
    return request.known().count(names) > 1
        ? likeliest
        : unnamedIds(grid, likeliest, nearAnEnd, request.known()).orElse(likeliest);
  }

  /**
   * A column that holds the ids though its name doesn't say so: most of its cells are known ids, as
   * few of the likeliest column's are. Where no ids are known, it is the one after a column that is
   * the same in every row.
   */
  private static Optional<Integer> unnamedIds(
      Grid grid, int likeliest, IntPredicate searched, KnownIds known) {
    int rows = grid.cells(likeliest).size();
    if (known.isEmpty()) {
      return IntStream.range(likeliest, grid.names().size())
          .filter(column -> Set.copyOf(grid.cells(column)).size() > 1)
          .limit(1)
          .boxed()
          .filter(
              column ->
                  grid.isUniqueAndWhole(column)
                      || (grid.isUnique(column) && grid.holdsWords(column)))
          .findFirst();
    }
    long matched = known.count(grid.cells(likeliest));
    return grid.columns(searched).stream()
        .filter(
            column ->
                4 * known.count(grid.cells(column)) > Math.max(8 * matched, rows)
                    && 10 * Set.copyOf(grid.cells(column)).size() >= 9 * rows)
        .max(Comparator.comparing(column -> known.count(grid.cells(column))));
  }

  private static boolean isIdName(String name, KnownIds known) {
    return name.equalsIgnoreCase("id")
        || (ColumnNames.isId(name) && !ColumnNames.isAnnotation(name) && !known.contains(name));
  }

  private static boolean headsBiomarkers(String corner) {
    return ColumnNames.namesBiomarker(corner) && !ColumnNames.isId(corner);
  }

  private static boolean isWide(Grid grid) {
    if (grid.names().size() < WIDE || grid.rows().isEmpty()) {
      return false;
    }
    double rowBytes =
        (double) (grid.rows().get(grid.rows().size() - 1).end() - grid.body().start())
            / grid.rows().size();
    return grid.names().size() > 10 * (grid.body().unpackedBytes() / rowBytes);
  }
}
