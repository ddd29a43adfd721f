package odpscreen.io.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import odpscreen.io.clinical.Level;
import odpscreen.io.match.ClinicalIds;
import odpscreen.io.text.ColumnNames;
import odpscreen.io.text.MarkEvidence;
import odpscreen.io.text.Notation;
import org.jspecify.annotations.Nullable;

/** A small table that the driver holds: clinical data or annotations. Its columns' names differ. */
public final class InputTable implements ClinicalIds {
  private final String source;
  private final List<TableColumn> columns;
  private final List<String> names;
  private final @Nullable InputTable whole;

  /**
   * Columns of one name become one where they are the same, and {@code age#1}, {@code age#2} where
   * not.
   */
  InputTable(String source, List<TableColumn> given) {
    Map<String, Set<List<String>>> contents = new HashMap<>();
    List<TableColumn> distinct = new ArrayList<>();
    for (TableColumn column : given) {
      if (contents.computeIfAbsent(column.name(), name -> new HashSet<>()).add(column.cells())) {
        distinct.add(column);
      }
    }
    Map<String, Integer> numbers = new HashMap<>();
    distinct.replaceAll(
        column ->
            contents.getOrDefault(column.name(), Set.of()).size() == 1
                ? column
                : column.named(
                    column.name() + "#" + numbers.merge(column.name(), 1, Integer::sum)));
    this.source = source;
    this.columns = List.copyOf(distinct);
    this.names = columns.stream().map(TableColumn::name).toList();
    this.whole = null;
  }

  private InputTable(InputTable all, List<TableColumn> columns) {
    this.source = all.source;
    this.columns = columns;
    this.names = all.names;
    this.whole = all.unfiltered();
  }

  /** Some of its rows. */
  InputTable only(int[] rows) {
    boolean redcap = RedcapRecords.recognises(names);
    return new InputTable(
        this,
        columns.stream()
            .map(column -> redcap ? RedcapRecords.field(column, cells(0), rows) : column.only(rows))
            .toList());
  }

  @Override
  public InputTable unfiltered() {
    return whole == null ? this : whole;
  }

  @Override
  public String source() {
    return source;
  }

  @Override
  public List<String> columns() {
    return names;
  }

  @Override
  public int rows() {
    return columns.get(0).cells().size();
  }

  @Override
  public @Nullable String text(int row, int column) {
    String cell = cells(column).get(row);
    return cell.isEmpty() ? null : cell;
  }

  @Override
  public double number(String cell, int row, int column) {
    Notation notation = columns.get(column).notation();
    if (notation == null && MarkEvidence.hasMark(cell)) {
      throw MarkEvidence.doubt(place(row, column), cell);
    }
    return Objects.requireNonNullElse(notation, Notation.POINT).parse(Level.plain(cell));
  }

  @Override
  public String place(int row, int column) {
    return columns.get(column).place(row);
  }

  /** A column's cells, empty where missing. */
  public List<String> cells(int column) {
    return columns.get(column).cells();
  }

  @Override
  public Map<String, Integer> firstRows(int column) {
    Map<String, Integer> rows = new LinkedHashMap<>();
    for (int row = 0; row < rows(); row++) {
      rows.putIfAbsent(cells(column).get(row), row);
    }
    rows.remove("");
    return rows;
  }

  @Override
  public boolean isUnique(int column) {
    Set<String> seen = new HashSet<>();
    return cells(column).stream().allMatch(cell -> cell.isEmpty() || seen.add(cell));
  }

  /**
   * Numbers are taken for ids only under a name that says so, or where no column has such a name:
   * ages and row numbers match numbered patients by accident.
   */
  @Override
  public List<Integer> idColumns() {
    boolean anyNamed = names.stream().anyMatch(ColumnNames::isId);
    return IntStream.range(0, names.size())
        .filter(
            column -> {
              if (ColumnNames.isId(names.get(column))) {
                return true;
              }
              Set<String> values = firstRows(column).keySet();
              long filled = cells(column).stream().filter(cell -> !cell.isEmpty()).count();
              return values.stream().allMatch(Notation::isNumber)
                  ? !anyNamed && filled > 0 && (column == 0 || values.size() == filled)
                  : 5L * values.size() >= filled && values.size() >= Math.min(3, rows());
            })
        .boxed()
        .toList();
  }

  List<TableColumn> content() {
    return columns;
  }
}
