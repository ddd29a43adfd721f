package odpscreen.io.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.text.Words;
import odpscreen.error.InputException;
import odpscreen.io.match.IdMatch;
import odpscreen.io.match.TellingColumn;
import odpscreen.io.text.ColumnNames;
import odpscreen.io.text.MarkEvidence;
import odpscreen.io.text.Notation;
import org.jspecify.annotations.Nullable;

/**
 * Joins two clinical tables on the ids that they share, or stacks them where they are parts of one.
 */
public final class TableJoin {
  private static final double MIN_PROPORTION_SHARED = 0.8;

  /**
   * A key has at least this many values, even with many rows a patient. A column of sites has
   * fewer.
   */
  private static final int MIN_IDS = 20;

  private final InputTable left;
  private final InputTable right;
  private final int leftKey;
  private final int rightKey;
  private final IdMatch match;

  private TableJoin(InputTable left, InputTable right, int leftKey, int rightKey) {
    this.left = left;
    this.right = right;
    this.leftKey = leftKey;
    this.rightKey = rightKey;
    this.match = IdMatch.of(left.firstRows(leftKey).keySet(), right.firstRows(rightKey).keySet());
  }

  /**
   * Returns the full outer join on the best pair of keys, or nothing if the tables share no ids.
   * Tables with the same columns are stacked instead.
   */
  public static Optional<InputTable> of(InputTable left, InputTable right, Warnings warnings) {
    if (left.columns().equals(right.columns())) {
      return Optional.of(stack(left, right));
    }
    List<TableJoin> joins = new ArrayList<>();
    List<Integer> rightKeys = keys(right);
    for (int leftKey : keys(left)) {
      rightKeys.forEach(rightKey -> joins.add(new TableJoin(left, right, leftKey, rightKey)));
    }
    return joins.stream()
        .filter(join -> join.match.size() > 0)
        .max(
            Comparator.comparing(TableJoin::hasOneIdName)
                .thenComparing(TableJoin::isOneToMany)
                .thenComparing(join -> join.match.size()))
        .map(join -> join.run(warnings));
  }

  /** Returns the few likeliest keys, so that wide tables don't try every pair of columns. */
  private static List<Integer> keys(InputTable table) {
    return table.idColumns().stream()
        .filter(
            column ->
                ColumnNames.isId(table.columns().get(column))
                    ? table.firstRows(column).size() >= Math.min(table.rows() / 5.0, MIN_IDS)
                    : column == 0 || table.isUnique(column))
        .sorted(Comparator.comparing(column -> -table.firstRows(column).size()))
        .limit(8)
        .toList();
  }

  /** Says whether the keys can be joined, and have one name that says that they are ids. */
  private boolean hasOneIdName() {
    String name = left.columns().get(leftKey);
    return isOneToMany()
        && ColumnNames.isId(name)
        && ColumnNames.plain(name).equals(ColumnNames.plain(right.columns().get(rightKey)));
  }

  private boolean isOneToMany() {
    return left.isUnique(leftKey) || right.isUnique(rightKey);
  }

  private InputTable run(Warnings warnings) {
    String on = key(left, leftKey) + " and " + key(right, rightKey);
    if (!isOneToMany()) {
      throw new InputException(
          on
              + " can't be joined, because ids repeat in both. One of the two must have each id once."
              + TellingColumn.find(left, TellingColumn.repeats(left, leftKey))
                  .or(() -> TellingColumn.find(right, TellingColumn.repeats(right, rightKey)))
                  .map(column -> " " + column.advice())
                  .orElse(""));
    }
    int fewer = Math.min(left.firstRows(leftKey).size(), right.firstRows(rightKey).size());
    if (match.size() < MIN_PROPORTION_SHARED * fewer) {
      warnings.add(
          DiagnosticCode.TABLES_SHARE_FEW_IDS,
          "%s were joined, but share only %s of %s. Check that they are of one study."
              .formatted(on, Words.number(match.size()), Words.count(fewer, "id")));
    }
    if (!match.respellings().isEmpty()) {
      warnings.add(
          DiagnosticCode.TABLE_IDS_RESPELT,
          on + " were joined after allowing for " + match.describe() + ".");
    }
    List<int[]> pairs = pairs();
    List<TableColumn> columns =
        new ArrayList<>(left.content().stream().map(column -> pick(column, pairs, 0)).toList());
    for (int index = 0; index < right.columns().size(); index++) {
      TableColumn column = pick(right.content().get(index), pairs, 1);
      int namesake = namesake(column.name());
      if (namesake >= 0
          && ((namesake == leftKey && index == rightKey) || agree(columns.get(namesake), column))) {
        columns.set(namesake, merge(columns.get(namesake), column));
      } else {
        columns.add(namesake >= 0 ? column.named(columns.get(namesake).name()) : column);
      }
    }
    return new InputTable(left.source() + " + " + right.source(), columns);
  }

  private static String key(InputTable table, int column) {
    return table.source() + " (column " + Words.quote(table.columns().get(column)) + ")";
  }

  private int namesake(String name) {
    return IntStream.range(0, left.columns().size())
        .filter(column -> left.columns().get(column).equalsIgnoreCase(name))
        .findFirst()
        .orElse(-1);
  }

  /** Returns the left and the right row of each joined row, with -1 for a side that has none. */
  private List<int[]> pairs() {
    Map<String, List<Integer>> rightRows =
        IntStream.range(0, right.rows())
            .boxed()
            .collect(Collectors.groupingBy(right.cells(rightKey)::get));
    List<int[]> pairs = new ArrayList<>();
    BitSet joined = new BitSet();
    for (int row = 0; row < left.rows(); row++) {
      for (int other :
          match.partner(left.cells(leftKey).get(row)).map(rightRows::get).orElse(List.of(-1))) {
        pairs.add(new int[] {row, other});
        if (other >= 0) {
          joined.set(other);
        }
      }
    }
    IntStream.range(0, right.rows())
        .filter(row -> !joined.get(row))
        .forEach(row -> pairs.add(new int[] {-1, row}));
    return pairs;
  }

  private TableColumn pick(TableColumn column, List<int[]> pairs, int side) {
    List<Origin> others = (side == 0 ? right : left).content().get(0).origins();
    return new TableColumn(
        column.name(),
        pairs.stream().map(pair -> pair[side] < 0 ? "" : column.cells().get(pair[side])).toList(),
        pairs.stream()
            .map(
                pair ->
                    pair[side] < 0 ? others.get(pair[1 - side]) : column.origins().get(pair[side]))
            .toList(),
        column.notation(),
        column.blanked(),
        column.categorical());
  }

  private static boolean agree(TableColumn one, TableColumn other) {
    return IntStream.range(0, one.cells().size())
        .allMatch(
            row ->
                one.cells().get(row).isEmpty()
                    || other.cells().get(row).isEmpty()
                    || one.cells().get(row).equalsIgnoreCase(other.cells().get(row)));
  }

  private static TableColumn merge(TableColumn one, TableColumn other) {
    List<String> cells = new ArrayList<>();
    List<Origin> origins = new ArrayList<>();
    for (int row = 0; row < one.cells().size(); row++) {
      TableColumn filled = one.cells().get(row).isEmpty() ? other : one;
      cells.add(filled.cells().get(row));
      origins.add(filled.origins().get(row));
    }
    return new TableColumn(
        one.name(),
        cells,
        origins,
        commonNotation(one, other),
        blanked(one, other),
        one.categorical() || other.categorical());
  }

  /** Puts the rows of one table under those of another, which must have the same columns. */
  public static InputTable stack(InputTable top, InputTable bottom) {
    if (!top.columns().equals(bottom.columns())) {
      throw new InputException(
          top.source()
              + " and "
              + bottom.source()
              + " are parts of one table, but their clinical columns differ.");
    }
    List<TableColumn> columns = new ArrayList<>();
    for (int index = 0; index < top.columns().size(); index++) {
      TableColumn one = top.content().get(index);
      TableColumn other = bottom.content().get(index);
      columns.add(
          new TableColumn(
              one.name(),
              Stream.concat(one.cells().stream(), other.cells().stream()).toList(),
              Stream.concat(one.origins().stream(), other.origins().stream()).toList(),
              commonNotation(one, other),
              blanked(one, other),
              one.categorical() || other.categorical()));
    }
    return new InputTable(top.source() + " + " + bottom.source(), columns);
  }

  /**
   * Chooses the notation of a merged column. If the two differ, it takes one that misreads neither:
   * a cell with the other mark is then no number, not a wrong one.
   */
  private static @Nullable Notation commonNotation(TableColumn one, TableColumn other) {
    Notation notation =
        one.cells().stream().anyMatch(MarkEvidence::hasMark) ? one.notation() : other.notation();
    return notation == null || Objects.equals(one.notation(), other.notation())
        ? notation
        : new Notation(notation.mark(), false);
  }

  private static Set<String> blanked(TableColumn one, TableColumn other) {
    return Stream.concat(one.blanked().stream(), other.blanked().stream())
        .collect(Collectors.toSet());
  }
}
