package odpscreen.io.match;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The known ways in which two files spell one id differently, in the order that they are tried. */
enum Respelling {
  R_NAMES("R's dots and leading X"),
  LETTER_CASE("letter case"),
  R_NAMES_AND_CASE("R's dots and letter case"),
  FAMILY_PREFIX("PLINK's family prefix"),
  WHOLE_NUMBER("whole numbers saved as 1001.0 or 1e+05"),
  GEO_ACCESSION("the text around GEO's accessions");

  /** As pandas and R write a column of ids that they took for measurements. */
  private static final Pattern WRITTEN_AS_FRACTION =
      Pattern.compile("X?(\\d{1,18}\\.0+|\\d(?:\\.\\d{1,14})?e\\+(?:0?\\d|1[0-4]))");

  private static final Pattern ACCESSION =
      Pattern.compile("(?<![\\p{L}\\p{N}])GSM\\d+(?![\\p{L}\\p{N}])");

  private static final Pattern NOT_IN_R_NAME = Pattern.compile("[^\\p{L}\\p{N}._]");
  private static final Pattern R_NAME_START = Pattern.compile("\\p{L}|\\.(?!\\d)");

  final String description;

  Respelling(String description) {
    this.description = description;
  }

  /** Returns a key that is equal for two spellings of one id. */
  String key(String id, Set<String> otherFile) {
    return switch (this) {
      case R_NAMES -> makeName(id);
      case LETTER_CASE -> id.toLowerCase(Locale.ROOT);
      case R_NAMES_AND_CASE -> makeName(id).toLowerCase(Locale.ROOT);
      case FAMILY_PREFIX -> withoutFamily(id, otherFile);
      case WHOLE_NUMBER -> makeName(wholeNumber(id));
      case GEO_ACCESSION ->
          ACCESSION.matcher(id).results().findFirst().map(MatchResult::group).orElse(id);
    };
  }

  private static String wholeNumber(String id) {
    Matcher number = WRITTEN_AS_FRACTION.matcher(id);
    if (!number.matches()) {
      return id;
    }
    String digits = number.group(1);
    return digits.contains("e")
        ? new BigDecimal(digits).stripTrailingZeros().toPlainString()
        : digits.substring(0, digits.indexOf('.'));
  }

  /** Changes an id as R's make.names does. */
  private static String makeName(String id) {
    return NOT_IN_R_NAME
        .matcher(R_NAME_START.matcher(id).lookingAt() ? id : "X" + id)
        .replaceAll(".");
  }

  /** Either half of FID_IID may hold underscores, so the other file shows where to cut. */
  private static String withoutFamily(String id, Set<String> otherFile) {
    for (int cut = id.indexOf('_');
        cut > 0 && !otherFile.contains(id);
        cut = id.indexOf('_', cut + 1)) {
      if (otherFile.contains(id.substring(cut + 1))) {
        return id.substring(cut + 1);
      }
    }
    return id;
  }
}
