package odpscreen.report.terminal;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import odpscreen.base.text.Words;
import odpscreen.report.terminal.TerminalText.Style;

/**
 * Lays out a table of a name, some numbers and a remark in each row. Names and remarks are cut to
 * fit.
 */
final class TextTable {
  private static final int GAP = 2;
  private static final int NARROWEST_NAME = 12;

  /** One line of the table. */
  record Row(Style style, String name, List<String> numbers, String remark) {
    /** What is not found is faint. */
    static Row of(boolean found, String name, List<String> numbers, String remark) {
      return new Row(found ? Style.PLAIN : Style.FAINT, name, numbers, remark);
    }
  }

  private TextTable() {}

  static void write(
      TerminalText text,
      String title,
      List<String> numberTitles,
      String remarkTitle,
      List<Row> rows) {
    List<Row> all =
        Stream.concat(
                Stream.of(new Row(Style.BOLD, title, numberTitles, remarkTitle)),
                rows.stream()
                    .map(
                        row ->
                            new Row(
                                row.style,
                                " ".repeat(GAP) + Words.printable(row.name),
                                row.numbers,
                                Words.printable(row.remark))))
            .toList();
    int[] widths =
        IntStream.range(0, numberTitles.size())
            .map(column -> GAP + widest(all, row -> row.numbers.get(column)))
            .toArray();
    int room = text.width() - IntStream.of(widths).sum() - GAP;
    int remarks = widest(all, Row::remark);
    int names =
        Math.min(
            widest(all, Row::name), Math.max(NARROWEST_NAME, room - Math.min(remarks, room / 2)));
    text.line(Style.PLAIN, "");
    for (Row row : all) {
      StringBuilder line = new StringBuilder(TextLayout.left(row.name, names));
      IntStream.range(0, widths.length)
          .forEach(
              column -> line.append(TextLayout.right(row.numbers.get(column), widths[column])));
      line.append(
          row.remark.isEmpty()
              ? ""
              : " ".repeat(GAP) + TextLayout.left(row.remark, Math.min(remarks, room - names)));
      text.line(row.style, line.toString().stripTrailing());
    }
  }

  private static int widest(List<Row> rows, Function<Row, String> cell) {
    return rows.stream().map(cell).mapToInt(TextLayout::width).max().orElse(0);
  }
}
