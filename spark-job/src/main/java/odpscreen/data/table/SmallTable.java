package odpscreen.data.table;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;

/** A table that holds its rows. A cell that is null or NaN, or past its row's end, is missing. */
public final class SmallTable implements Table {
  private final List<Field> fields = new ArrayList<>();
  private final List<@Nullable Object[]> rows;

  public SmallTable() {
    this(new ArrayList<>());
  }

  private SmallTable(List<@Nullable Object[]> rows) {
    this.rows = rows;
  }

  /**
   * A view of a list, whose items are made into cells only when they are asked for. No row can be
   * added to it.
   */
  public static <T> SmallTable of(List<T> items, Function<T, @Nullable Object[]> cells) {
    return new SmallTable(
        new AbstractList<>() {
          @Override
          public @Nullable Object[] get(int index) {
            return cells.apply(items.get(index));
          }

          @Override
          public int size() {
            return items.size();
          }
        });
  }

  /** Adds columns of one type. */
  public SmallTable with(Type type, String... names) {
    for (String name : names) {
      fields.add(new Field(name, type));
    }
    return this;
  }

  public void add(@Nullable Object... cells) {
    rows.add(cells);
  }

  @Override
  public List<Field> fields() {
    return fields;
  }

  @Override
  public int size() {
    return rows.size();
  }

  @Override
  public void row(int index, Cells cells) {
    @Nullable Object[] row = rows.get(index);
    for (int column = 0; column < fields.size(); column++) {
      Object cell = column < row.length ? row[column] : null;
      if (cell == null || cell.equals(Double.NaN)) {
        cells.missing();
        continue;
      }
      switch (fields.get(column).type()) {
        case TEXT -> cells.text((String) cell);
        case NUMBER -> cells.number((Double) cell);
        case INTEGER -> cells.integer((Integer) cell);
        case FLAG -> cells.flag((Boolean) cell);
      }
    }
  }
}
