package odpscreen.io.text;

import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import odpscreen.base.choice.DecimalMark;

/**
 * How a file or a column writes its numbers.
 *
 * @param grouped whether the other mark alone, as in {@code 1,234}, is known to group thousands
 */
public record Notation(DecimalMark mark, boolean grouped) implements Serializable {
  private static final int LONGEST_GROUPED = 40;
  private static final Pattern INFINITY = Pattern.compile("(?i)[+-]?(inf|infinity|∞)");
  private static final Pattern POINT_GROUPS = groups(",", "\\.");
  private static final Pattern COMMA_GROUPS = groups(".", ",");

  /** One mark and three digits, which may be a fraction or a thousand. */
  static final Pattern TWO_WAYS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");

  public static final Notation POINT = new Notation(DecimalMark.POINT, false);
  public static final Notation COMMA = new Notation(DecimalMark.COMMA, false);

  public byte symbol() {
    return (byte) (mark == DecimalMark.POINT ? '.' : ',');
  }

  /** A trimmed cell's value: NaN where it is no number, and infinite where it says so. */
  public double parse(String cell) {
    String text = cell.replace('\u2212', '-');
    double value = plain(text);
    if (!Double.isNaN(value) || text.length() > LONGEST_GROUPED) {
      return value;
    }
    if (INFINITY.matcher(text).matches()) {
      return text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    Matcher groups = (mark == DecimalMark.POINT ? POINT_GROUPS : COMMA_GROUPS).matcher(text);
    return groups.matches() && (grouped || !TWO_WAYS.matcher(text).matches())
        ? plain(text.replace(groups.group(1), ""))
        : Double.NaN;
  }

  /** Whether a cell is a number under either mark. */
  public static boolean isNumber(String cell) {
    return !Double.isNaN(POINT.parse(cell)) || !Double.isNaN(COMMA.parse(cell));
  }

  /** Whether over half of the cells that are not missing are words. */
  public static boolean mostlyWords(Stream<String> cells) {
    return cells.filter(cell -> !Missing.is(cell)).mapToInt(cell -> isNumber(cell) ? -1 : 1).sum()
        > 0;
  }

  private double plain(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.ISO_8859_1);
    return DecimalParser.parse(bytes, 0, bytes.length, symbol());
  }

  private static Pattern groups(String separator, String mark) {
    return Pattern.compile(
        "[+-]?[1-9]\\d{0,2}(["
            + separator
            + " '\u2019\u00a0\u202f])\\d{3}(?:\\1\\d{3})*(?:"
            + mark
            + "\\d+)?");
  }
}
