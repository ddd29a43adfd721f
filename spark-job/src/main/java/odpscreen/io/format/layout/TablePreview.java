package odpscreen.io.format.layout;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import odpscreen.base.option.InputOptions;
import odpscreen.base.option.Option;
import odpscreen.base.text.Words;
import odpscreen.error.InputException;
import odpscreen.io.format.InputSpec;
import odpscreen.io.text.ColumnNames;

/** What the driver sees of a table before it is read: its columns, and perhaps its first rows. */
public interface TablePreview {
  /** What messages call the table. */
  String source();

  List<String> names();

  boolean holdsNumbers(int column);

  /** A column's first cells, of which there are none where only a schema is at hand. */
  List<String> cells(int column);

  /** A column's name as {@link ColumnNames#plain} spells it. */
  default String plainName(int column) {
    return ColumnNames.plain(names().get(column));
  }

  /** The columns that pass a test. */
  default List<Integer> columns(IntPredicate test) {
    return IntStream.range(0, names().size()).filter(test).boxed().toList();
  }

  /** The columns whose plain names pass a test. */
  default List<Integer> columnsNamed(Predicate<String> test) {
    return columns(column -> test.test(plainName(column)));
  }

  /** The column that a flag names. */
  default int column(Option<?> option, String name) {
    List<Integer> found = columns(column -> names().get(column).equalsIgnoreCase(name.strip()));
    if (found.isEmpty()) {
      throw new InputException(
          "%s %s: %s has no such column, only %s."
              .formatted(option.flag(), Words.quote(name), source(), Words.some(names(), 12)));
    }
    return found.get(0);
  }

  /** The columns of {@code --annotation-columns}. */
  default List<Integer> givenAnnotations(InputSpec spec) {
    return spec.get(InputOptions.ANNOTATION_COLUMNS).stream()
        .map(name -> column(InputOptions.ANNOTATION_COLUMNS, name))
        .toList();
  }
}
