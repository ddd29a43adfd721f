package odpscreen.io.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import odpscreen.error.InputException;

/**
 * Where a table's header is, under any titles and comments, and how it lines up with the rows.
 *
 * @param row its index among the rows
 * @param names one for each column, empty where it has none; no unnamed empty column at the end
 * @param lengths the numbers of cells that a row may have; those past the names must be empty
 * @param shifted whether it is one cell short, as R's write.table leaves it over the row names
 */
public record Header(int row, List<String> names, Set<Integer> lengths, boolean shifted) {
  private static final int ROWS_COMPARED = 200;
  private static final double FULL_ENOUGH = 0.75;
  private static final int FEW_COLUMNS = 2;

  /**
   * Finds the header.
   *
   * @param rows the table's first rows, none of them blank
   * @param ragged whether rows stop at their last filled cell, as a sheet's do
   */
  public static Header find(String source, List<List<String>> rows, boolean ragged) {
    int first = 0;
    while (first < rows.size() && Comments.above(rows.get(first).get(0))) {
      first++;
    }
    Dialect dialect = Dialect.of(rows);
    for (int row = 0; row < Math.min(rows.size(), ROWS_COMPARED); row++) {
      if (dialect.isHeading(rows.get(row).get(0))) {
        return commented(row, rows, ragged);
      }
    }
    if (first == rows.size()) {
      throw new InputException(
          source + (rows.isEmpty() ? " is empty." : " holds only comment lines."));
    }
    int row = belowTitles(rows, first);
    return row > 0 && row == first && isCommentedHeader(rows, row - 1)
        ? commented(row - 1, rows, ragged)
        : at(row, rows.get(row), rows, ragged);
  }

  private static Header commented(int row, List<List<String>> rows, boolean ragged) {
    List<String> names = new ArrayList<>(rows.get(row));
    names.set(0, bare(names.get(0)));
    return at(row, names, rows, ragged);
  }

  /** The header in a row that the format fixes. */
  public static Header at(int row, List<String> cells, List<List<String>> rows, boolean ragged) {
    List<List<String>> body = sample(rows, row + 1);
    int usual =
        body.isEmpty() ? cells.size() : Delimiter.commonest(body.stream().map(List::size).toList());
    boolean shifted =
        !ragged
            && usual == cells.size() + 1
            && !cells.get(cells.size() - 1).isEmpty()
            && body.stream()
                .anyMatch(other -> other.size() == usual && !other.get(usual - 1).isEmpty());
    List<String> names = new ArrayList<>(cells);
    if (shifted) {
      names.add(0, "");
    }
    int written = names.size();
    int width = names.size();
    while (width > 1 && names.get(width - 1).isEmpty()) {
      width--;
    }
    for (List<String> other : rows.subList(row + 1, rows.size())) {
      for (int column = width;
          column < (ragged ? other.size() : Math.min(written, other.size()));
          column++) {
        width = other.get(column).isEmpty() ? width : column + 1;
      }
    }
    names.addAll(Collections.nCopies(Math.max(0, width - written), ""));
    return new Header(
        row,
        List.copyOf(names.subList(0, width)),
        Set.copyOf(List.of(width, Math.max(width, written), Math.max(width, usual))),
        shifted);
  }

  /** Whether a row is the header once more, as where files were joined end to end. */
  public static boolean repeats(List<String> names, List<String> cells) {
    // Most rows are told by their first cells, and a matrix may have a million columns.
    return mayRepeat(names, cells.get(0)) && written(names).equals(written(cells));
  }

  /**
   * Whether a row is the header of another file, whose columns differ in their names or order.
   * Numbered patients' ids would else pass for values.
   */
  public static boolean isAnother(List<String> names, List<String> cells) {
    if (!mayRepeat(names, cells.get(0)) || repeats(names, cells)) {
      return false;
    }
    Set<String> own = Set.copyOf(written(cells));
    long shared = written(names).stream().distinct().filter(own::contains).count();
    boolean distinct = own.size() == written(cells).size() && own.size() > FEW_COLUMNS;
    return distinct
        && (2 * shared > own.size()
            || (!cells.get(0).isEmpty() && ColumnNames.namesBiomarker(cells.get(0))));
  }

  /** Whether a row that starts with this cell could be a header. */
  public static boolean mayRepeat(List<String> names, String first) {
    return bare(first).equals(bare(names.get(0)))
        || (names.get(0).isEmpty() && names.size() > 1 && first.equals(names.get(1)));
  }

  /** The cells that are not empty, without the mark of a header that is a comment. */
  private static List<String> written(List<String> cells) {
    return cells.stream().map(Header::bare).filter(cell -> !cell.isEmpty()).toList();
  }

  private static String bare(String cell) {
    return cell.startsWith("#") ? cell.replaceFirst("^#+\\s*", "") : cell;
  }

  /** The error for a row that {@link #isAnother} header. */
  public static InputException another(String location) {
    return LineFault.anotherHeader().at(location);
  }

  /** The error for a row that is too short or too long. */
  public static InputException wrongLength(
      String location, String firstCell, int cells, int columns) {
    return LineFault.wrongLength(firstCell, cells, columns).at(location);
  }

  /** The error for rows that two stray quotes have joined. */
  public static InputException strayQuote(String location) {
    return LineFault.strayQuote().at(location);
  }

  private static int belowTitles(List<List<String>> rows, int first) {
    int[] filled = sample(rows, first).stream().mapToInt(Header::filled).sorted().toArray();
    int typical = filled[filled.length / 2];
    int enough = Math.max(2, Math.min(typical - 1, (int) Math.ceil(FULL_ENOUGH * typical)));
    for (int row = first; row < Math.min(rows.size(), first + ROWS_COMPARED); row++) {
      int count = filled(rows.get(row));
      boolean title =
          row + 2 < rows.size()
              && filled(rows.get(row + 1)) > count
              && !looksLikeData(rows, row + 1);
      if (count >= enough && !title && !Comments.above(rows.get(row).get(0))) {
        return row;
      }
    }
    return first;
  }

  /**
   * Whether the last comment is the header, as in {@code #IID age}: it fits the rows, and no other
   * header follows.
   */
  private static boolean isCommentedHeader(List<List<String>> rows, int comment) {
    List<String> next = rows.get(comment + 1);
    List<String> values = next.subList(1, next.size());
    boolean numberedPatients =
        values.size() > 2
            && values.stream().allMatch(cell -> cell.matches("\\d+"))
            && Set.copyOf(values).size() == values.size()
            && ColumnNames.namesBiomarker(next.get(0));
    return rows.get(comment).size() == next.size()
        && next.size() > 1
        && !numberedPatients
        && looksLikeData(rows, comment + 1);
  }

  /**
   * Whether a row holds what a header doesn't: a number, a missing value, or a word that stands
   * below it too.
   */
  private static boolean looksLikeData(List<List<String>> rows, int row) {
    List<String> cells = rows.get(row);
    List<List<String>> below = sample(rows, row + 1);
    return IntStream.range(0, cells.size())
        .filter(column -> !cells.get(column).isEmpty())
        .anyMatch(
            column -> {
              String cell = cells.get(column);
              return Notation.isNumber(cell)
                  || Missing.is(cell)
                  || below.stream()
                      .anyMatch(other -> column < other.size() && other.get(column).equals(cell));
            });
  }

  /** How many cells are filled. An empty corner counts, since R and pandas leave it so. */
  private static int filled(List<String> cells) {
    boolean corner = cells.get(0).isEmpty() && !cells.get(cells.size() - 1).isEmpty();
    return (int) cells.stream().filter(cell -> !cell.isEmpty()).count() + (corner ? 1 : 0);
  }

  private static List<List<String>> sample(List<List<String>> rows, int from) {
    return rows.subList(from, rows.size()).stream()
        .filter(row -> !Comments.above(row.get(0)))
        .limit(ROWS_COMPARED)
        .toList();
  }
}
