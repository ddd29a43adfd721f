package odpscreen.io.format.delimited;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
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
        grid.columns(column -> given != null && names.get(column).equalsIgnoreCase(given));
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
    return candidates.stream()
        .max(
            Comparator.comparing((Integer column) -> request.known().count(grid.cells(column)))
                .thenComparing(grid::isUnique)
                .thenComparing(column -> ColumnNames.isId(names.get(column))))
        .orElse(first);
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
