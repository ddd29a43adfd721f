package odpscreen.io.xlsx;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import odpscreen.error.InputException;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.jspecify.annotations.Nullable;

/**
 * Turns a sheet's cells into text: a number in full whatever its display, a date as ISO 8601 so
 * that it can't pass for a number of days, and a formula as its stored result.
 */
final class SheetText {
  private static final Pattern ZERO_PADDED = Pattern.compile("0{2,30}");
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[[^\\]]*]");
  private static final Pattern DATE_PART = Pattern.compile("(?i)[ymdhs]");
  private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-Fa-f]{4})_");
  private static final int LONGEST_FORMAT = 255;
  private static final int LAST_DAY = 2_958_465;
  private static final int MAX_PLAIN_DECIMALS = 30;

  private final String source;
  private final Set<String> uncalculated;
  private final Map<String, Boolean> dateFormats = new HashMap<>();

  SheetText(String source, Set<String> uncalculated) {
    this.uncalculated = uncalculated;
    this.source = source;
  }

  String of(Cell cell) {
    Object value = cell.getValue();
    if (value instanceof BigDecimal number) {
      return isDate(cell) && number.signum() >= 0 && number.doubleValue() <= LAST_DAY
          ? date(cell.asDate())
          : number(number, cell.getDataFormatString());
    }
    if (value instanceof Boolean truth) {
      return truth ? "TRUE" : "FALSE";
    }
    if (cell.getType() == CellType.FORMULA
        && value == null
        && (cell.getRawValue() == null || uncalculated.contains(cell.getAddress().toString()))) {
      throw new InputException(
          source
              + ", cell "
              + cell.getAddress()
              + ": its formula has never been calculated. Open the workbook in a spreadsheet program and save it.");
    }
    return value == null ? "" : unescaped(value.toString());
  }

  private boolean isDate(Cell cell) {
    String format = cell.getDataFormatString();
    if (format != null) {
      return format.length() <= LONGEST_FORMAT
          && dateFormats.computeIfAbsent(
              format, code -> DATE_PART.matcher(LITERALS.matcher(code).replaceAll("")).find());
    }
    // These ids are the built-in date formats of East Asian locales, which have no code in the
    // file.
    Integer id = cell.getDataFormatId();
    return id != null && ((id >= 27 && id <= 36) || (id >= 50 && id <= 58));
  }

  private static String date(LocalDateTime exact) {
    LocalDateTime moment = exact.plusNanos(500_000_000).truncatedTo(ChronoUnit.SECONDS);
    return moment.toLocalTime().equals(LocalTime.MIDNIGHT)
        ? moment.toLocalDate().toString()
        : moment.toString();
  }

  private static String number(BigDecimal stored, @Nullable String format) {
    // Excel stores 9.1 as 9.0999999999999996; both are one double, and the short one is the user's.
    double value = stored.doubleValue();
    BigDecimal number =
        stored.scale() == 0 || !Double.isFinite(value)
            ? stored
            : BigDecimal.valueOf(value).stripTrailingZeros();
    if (Math.abs((long) number.scale()) > MAX_PLAIN_DECIMALS) {
      return number.toString();
    }
    String text = number.toPlainString();
    // The format 000 shows the id 7 as 007, and a CSV export writes it so.
    if (format != null
        && number.scale() <= 0
        && number.signum() >= 0
        && ZERO_PADDED.matcher(format).matches()) {
      return "0".repeat(Math.max(0, format.length() - text.length())) + text;
    }
    return text;
  }

  /** A workbook writes a carriage return as {@code _x000D_}, and other control characters alike. */
  private static String unescaped(String text) {
    if (!text.contains("_x")) {
      return text;
    }
    return ESCAPE
        .matcher(text)
        .replaceAll(
            escape ->
                Matcher.quoteReplacement(
                    Character.toString(Integer.parseInt(escape.group(1), 16))));
  }
}
