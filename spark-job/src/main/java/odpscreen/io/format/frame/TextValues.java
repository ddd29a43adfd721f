package odpscreen.io.format.frame;

import java.io.Serializable;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import odpscreen.base.text.Words;
import odpscreen.io.format.frame.SqlValues.Numbers;
import odpscreen.io.text.CellText;
import odpscreen.io.text.CellValues;
import odpscreen.io.text.LineFault;
import odpscreen.io.text.Missing;
import odpscreen.io.text.Notation;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StringType;

/**
 * Reads the columns of a frame that are text because some of their values are, such as {@code <LOD}
 * or Mutant.
 */
record TextValues(String source, CellValues values) implements Serializable {
  private static final String ADVICE =
      "If the column holds no measurements, name it with --clinical-columns or --annotation-columns.";

  /** Reads a column's cells as numbers, whether its type is text or a number. */
  Numbers numbers(DataType type, String column) {
    if (!(type instanceof StringType)) {
      return SqlValues.numbers(type);
    }
    return (row, index) -> {
      String cell = CellText.trim(row.text(index).toString());
      try {
        return values.read(
            cell,
            Notation.POINT,
            complaint -> new LineFault(Words.quote(cell) + " " + complaint),
            ADVICE);
      } catch (LineFault fault) {
        throw fault.at(source + ", column " + Words.quote(column));
      }
    };
  }

  /**
   * Those of some columns of text that hold more values than words. One of whole numbers alone
   * holds codes, or it would not be text.
   */
  List<Integer> holdingValues(Frame frame, List<Integer> columns) {
    if (columns.isEmpty()) {
      return List.of();
    }
    int count = columns.size();
    long[][] kinds =
        new ColumnLayout(frame, columns, List.of(), this)
            .rows(new int[0], false)
            .aggregate(
                new long[count][Kind.values().length],
                (sums, row) -> {
                  for (int column = 0; column < count; column++) {
                    sums[column][kindOf(CellText.trim(row.labels()[column])).ordinal()]++;
                  }
                  return sums;
                },
                (sums, more) -> {
                  for (int column = 0; column < count; column++) {
                    for (Kind kind : Kind.values()) {
                      sums[column][kind.ordinal()] += more[column][kind.ordinal()];
                    }
                  }
                  return sums;
                });
    return IntStream.range(0, count)
        .filter(column -> areValues(kind -> kinds[column][kind.ordinal()]))
        .mapToObj(columns::get)
        .toList();
  }

  private enum Kind {
    MISSING,
    DIGITS,
    OTHER_VALUE,
    STAND_IN,
    WORD
  }

  private Kind kindOf(String cell) {
    if (values.isValue(cell)) {
      return cell.chars().allMatch(Character::isDigit) ? Kind.DIGITS : Kind.OTHER_VALUE;
    }
    return Missing.is(cell) ? Kind.MISSING : values.standsIn(cell) ? Kind.STAND_IN : Kind.WORD;
  }

  private static boolean areValues(ToLongFunction<Kind> cells) {
    long others = cells.applyAsLong(Kind.OTHER_VALUE);
    return cells.applyAsLong(Kind.DIGITS) + others > cells.applyAsLong(Kind.WORD)
        && others + cells.applyAsLong(Kind.STAND_IN) > 0;
  }
}
