package odpscreen.io.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import odpscreen.base.text.Words;
import odpscreen.error.InputException;
import odpscreen.io.clinical.ClinicalColumn;
import odpscreen.io.clinical.Level;
import odpscreen.io.text.ColumnNames;
import odpscreen.io.text.Missing;

/**
 * The conditions of {@code --where}. A row must meet a condition on each column that is named, and
 * any one of a column's conditions will do.
 */
public final class RowFilter {
  private final List<String> conditions;

  public RowFilter(List<String> conditions) {
    this.conditions = conditions;
  }

  /** Returns the rows that meet the conditions, and refuses to return none. */
  public InputTable apply(InputTable table) {
    if (conditions.isEmpty()) {
      return table;
    }
    Map<Integer, List<String>> values = new LinkedHashMap<>();
    for (String condition : conditions) {
      int equalsSign = equalsSign(table, condition);
      int column =
          ClinicalColumn.named(table, "--where", condition.substring(0, equalsSign)).index();
      values
          .computeIfAbsent(column, key -> new ArrayList<>())
          .add(condition.substring(equalsSign + 1));
    }
    BitSet kept = new BitSet();
    kept.set(0, table.rows());
    values.forEach((column, wanted) -> kept.and(rows(ClinicalColumn.at(table, column), wanted)));
    if (kept.isEmpty()) {
      throw new InputException(
          "No row of %s meets all of --where %s."
              .formatted(table.source(), Words.some(conditions, conditions.size())));
    }
    return table.only(kept.stream().toArray());
  }

  /**
   * Filters a table before a join if it repeats its ids, since two such tables can't be joined.
   * Conditions on columns that it lacks are left for the joined table.
   */
  public InputTable applyEarly(InputTable table) {
    return table.idColumns().stream()
            .anyMatch(
                column -> ColumnNames.isId(table.columns().get(column)) && table.isUnique(column))
        ? table
        : new RowFilter(
                conditions.stream()
                    .filter(one -> hasColumn(table, one, equalsSign(table, one)))
                    .toList())
            .apply(table);
  }

  /** The first condition on a column that the table lacks. */
  public Optional<String> lackingIn(InputTable table) {
    return conditions.stream()
        .filter(one -> !hasColumn(table, one, equalsSign(table, one)))
        .findFirst();
  }

  private static BitSet rows(ClinicalColumn column, List<String> wanted) {
    BitSet rows = new BitSet();
    List<String> plain = new ArrayList<>();
    for (String value : wanted) {
      // A value that names a level whole is that level, stars and all.
      for (String item : value.contains("*") ? column.items(List.of(value)) : List.of(value)) {
        if (item.contains("*") && column.matching(List.of(item)).isEmpty()) {
          IntStream.of(column.rowsLike(item)).forEach(rows::set);
        } else {
          plain.add(item);
        }
      }
    }
    List<String> values =
        plain.stream()
            .filter(
                value -> !Missing.is(value.strip()) || !column.matching(List.of(value)).isEmpty())
            .toList();
    for (Level level : column.levels("--where", values)) {
      IntStream.of(level.rows()).forEach(rows::set);
    }
    if (values.size() < plain.size()) {
      IntStream.range(0, column.size()).filter(column::isMissing).forEach(rows::set);
    }
    return rows;
  }

  /** Finds the equals sign that ends the column's name. Both name and value may hold others. */
  private static int equalsSign(InputTable table, String condition) {
    return IntStream.range(0, condition.length())
        .filter(index -> condition.charAt(index) == '=' && hasColumn(table, condition, index))
        .findFirst()
        .orElse(condition.indexOf('='));
  }

  private static boolean hasColumn(InputTable table, String condition, int equalsSign) {
    return ColumnNames.isAmong(condition.substring(0, equalsSign).strip(), table.columns());
  }
}
