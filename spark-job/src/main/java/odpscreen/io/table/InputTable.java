package odpscreen.io.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import odpscreen.io.clinical.ClinicalTable;
import odpscreen.io.clinical.Level;
import odpscreen.io.text.MarkEvidence;
import odpscreen.io.text.Notation;
import org.jspecify.annotations.Nullable;

/**
 * A small table that the driver holds: clinical data or annotations. No two of its columns have the
 * same name.
 */
public final class InputTable implements ClinicalTable {
  private final String source;
  private final List<TableColumn> columns;
  private final List<String> names;
  private final @Nullable InputTable unfiltered;

  /**
   * Merges columns that have the same name and cells. If their cells differ, they are renamed
   * {@code age#1}, {@code age#2} and so on.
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
    this.unfiltered = null;
  }

  private InputTable(InputTable all, List<TableColumn> columns) {
    this.source = all.source;
    this.columns = columns;
    this.names = all.names;
    this.unfiltered = all.unfiltered();
  }

  /** Returns a table of these rows, which remembers this one's {@link #unfiltered} rows. */
  InputTable only(int[] rows) {
    boolean redcap = RedcapRecords.recognises(names);
    return new InputTable(
        this,
        columns.stream()
            .map(column -> redcap ? RedcapRecords.field(column, cells(0), rows) : column.only(rows))
            .toList());
  }

  /**
   * Returns a table with a row for each of {@code firsts}, whose cells in some columns are those of
   * {@code lasts}.
   */
  InputTable spliced(int[] firsts, int[] lasts, IntPredicate fromLast) {
    return new InputTable(
        this,
        IntStream.range(0, columns.size())
            .mapToObj(column -> columns.get(column).only(fromLast.test(column) ? lasts : firsts))
            .toList());
  }

  @Override
  public InputTable unfiltered() {
    return unfiltered == null ? this : unfiltered;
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

  @Override
  public Set<String> blanked(int column) {
    return columns.get(column).blanked();
  }

  @Override
  public boolean isCategorical(int column) {
    return columns.get(column).categorical();
  }

  /** Returns a column's cells, with the empty text for a missing one. */
  public List<String> cells(int column) {
    return columns.get(column).cells();
  }

  List<TableColumn> content() {
    return columns;
  }
}
