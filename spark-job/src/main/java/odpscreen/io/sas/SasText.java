package odpscreen.io.sas;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.regex.Pattern;

/**
 * The ways to write a SAS number as text. Only a variable's format shows that it is a date, which
 * is written as ISO 8601.
 */
enum SasText {
  NUMBER,
  /** The number counts days since 1960 began. */
  DATE,
  /** The number counts seconds since 1960 began. */
  DATE_AND_TIME;

  private static final LocalDateTime EPOCH = LocalDateTime.of(1960, 1, 1, 0, 0);
  private static final double MAX_DAYS = 3e6;
  private static final int SECONDS_PER_DAY = 86_400;
  private static final Pattern DATES =
      Pattern.compile(
          "(?i)DATE|(DDMMYY|MMDDYY|YYMMDD|MMYY|YYMM|YYQR?)[BCDNPS]?|([BE]|IS)8601DA|MONYY|YYMON"
              + "|JULIAN|(WEEK|WORD)DAT[EX]|NLDATE\\w*|EURDF(DE|DD|MY|WDX|WKX)");
  private static final Pattern MOMENTS =
      Pattern.compile(
          "(?i)DATETIME|DATEAMPM|MDYAMPM|([BE]|IS)8601(D[NTXZ]|LX)|DT(DATE|MONYY|WKDATX)|NLDATM\\w*|EURDFDT");

  static SasText ofFormat(String format) {
    String name = format.strip().replaceFirst("[\\d.]+$", "");
    return DATES.matcher(name).matches()
        ? DATE
        : MOMENTS.matcher(name).matches() ? DATE_AND_TIME : NUMBER;
  }

  /** Writes a number, or the empty text for a missing value. */
  String of(double value) {
    if (!Double.isFinite(value)) {
      return "";
    }
    double seconds = this == DATE ? value * SECONDS_PER_DAY : value;
    if (this == NUMBER || Math.abs(seconds) > MAX_DAYS * SECONDS_PER_DAY) {
      return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
    LocalDateTime moment = EPOCH.plusSeconds(Math.round(seconds));
    return this == DATE ? moment.toLocalDate().toString() : moment.toString();
  }
}
