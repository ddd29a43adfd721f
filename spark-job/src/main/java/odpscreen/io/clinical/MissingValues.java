package odpscreen.io.clinical;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.numeric.MissingCodes;
import odpscreen.base.option.InputOptions;
import odpscreen.base.option.Options;
import odpscreen.base.text.Shell;
import odpscreen.base.text.Words;
import odpscreen.io.text.ColumnNames;

/**
 * What is missing in a clinical column beyond the usual spellings: the codes that the user names,
 * words such as "Not Reported", and codes that seem to be there but were not named.
 */
public final class MissingValues {
  private static final String FLAG = "--clinical-missing";

  /** NR and ND are left out, since they also mean "non-responder" and "not detected". */
  private static final String UNKNOWN_WORD =
      "(un|not)(known|reported|evaluable|evaluated|assessable|assessed|available|applicable|recorded"
          + "|specified|determined|done|stated|documented|collected|provided|measured|tested)"
          + "|non(evaluable|assessable)|inevaluable|indeterminate|missing|nodata|noinformation|dontknow"
          + "|notallowedtocollect|pending|unk|ukn|nk|ne|na";

  /**
   * The word may follow a code, as in "99: Unknown", or stand twice, as in "Not evaluable (NE)".
   */
  private static final Pattern UNKNOWN =
      Pattern.compile("\\d*(%1$s)((or)?(%1$s))?".formatted(UNKNOWN_WORD));

  /** In such a column NA is more likely North America, Namibia or Native American than missing. */
  private static final Pattern NAMES_REGION =
      Pattern.compile(".*(region|continent|country|geograph).*|regio|race|ancestry");

  private static final Pattern OTHER_REGION =
      Pattern.compile("(?i)eu|europe|apac|asia.*|emea|latam|row");

  private static final Pattern STROKES = Pattern.compile("[-\u2013\u2014?_*]+|#[A-Z/0]+[!?]");

  private final Options options;
  private final List<String> given;
  private final Warnings warnings;

  public MissingValues(Options options, Warnings warnings) {
    this.given = options.get(InputOptions.CLINICAL_MISSING);
    this.options = options;
    this.warnings = warnings;
  }

  /** Returns the column with the codes of {@code --clinical-missing} made missing. */
  public ClinicalColumn marked(ClinicalColumn column) {
    List<String> everywhere = given.stream().filter(code -> code.indexOf('=') < 1).toList();
    List<String> codes = new ArrayList<>(everywhere);
    for (String code : given) {
      int equalsSign = code.lastIndexOf('=');
      if (equalsSign > 0
          && ClinicalColumn.named(column.table(), FLAG, code.substring(0, equalsSign)).index()
              == column.index()) {
        codes.add(code.substring(equalsSign + 1));
      }
    }
    if (codes.isEmpty()) {
      return column;
    }
    ClinicalColumn marked = column.without(column.matching(codes));
    double[] rest = marked.distinctNumbers();
    for (Level level : column.matching(everywhere)) {
      if (rest.length > 0 && level.number() > rest[0] && level.number() < rest[rest.length - 1]) {
        warnings.add(
            DiagnosticCode.MISSING_CODE_AMONG_VALUES,
            List.of(column.name()),
            "In column %s, %s lies among the other values, but was read as missing for %s. If it is a code in another column alone, name that one: %s COLUMN=%s."
                .formatted(
                    Words.quote(column.name()),
                    level.name(),
                    Words.count(level.count(), "row"),
                    FLAG,
                    level.name()));
      }
    }
    return marked;
  }

  /** Tests whether {@code --not-missing} names a cell as a real value of a column. */
  public static Predicate<String> realIn(String column, Options options) {
    List<String> named = options.get(InputOptions.NOT_MISSING);
    return cell ->
        !cell.isEmpty()
            && named.stream()
                .anyMatch(
                    value ->
                        value.equals(cell)
                            || (value.endsWith("=" + cell)
                                && value
                                    .substring(0, value.length() - cell.length() - 1)
                                    .equalsIgnoreCase(column)));
  }

  /** Refuses a column of {@code --not-missing} that the table lacks. */
  void requireColumns(ClinicalTable table) {
    options.get(InputOptions.NOT_MISSING).stream()
        .filter(value -> value.indexOf('=') > 0)
        .forEach(
            value ->
                ClinicalColumn.named(
                    table,
                    InputOptions.NOT_MISSING.flag(),
                    value.substring(0, value.lastIndexOf('='))));
  }

  /**
   * Warns where patients were left out for a word such as NA that may be one of their column's
   * levels.
   *
   * @param many whether they are so many that any such word is worth a look
   */
  void warnOfLevel(ClinicalColumn column, int lost, boolean many) {
    boolean region =
        NAMES_REGION.matcher(ColumnNames.plain(column.name())).matches()
            || column.texts().anyMatch(OTHER_REGION.asMatchPredicate());
    column.table().blanked(column.index()).stream()
        .sorted()
        .filter(word -> lost > 0 && (many || (region && word.equals("NA"))))
        .findFirst()
        .ifPresent(
            word ->
                warnings.add(
                    DiagnosticCode.MISSING_MAY_BE_LEVEL,
                    List.of(column.name()),
                    "In column %s, %s was read as missing, and %s left out for lack of a value. If it is a real value%s, pass %s."
                        .formatted(
                            Words.quote(column.name()),
                            Words.quote(word),
                            Words.count(lost, "patient") + (lost == 1 ? " was" : " were"),
                            region ? ", such as North America" : "",
                            Shell.flag(
                                InputOptions.NOT_MISSING.flag(), column.name() + "=" + word))));
  }

  /** Returns the levels that say that the value is not known. */
  public static List<Level> unknown(List<Level> levels) {
    // In a column that has "+", a dash means negative, not missing.
    boolean signs = levels.stream().anyMatch(level -> level.name().matches("\\++"));
    return levels.stream()
        .filter(
            level ->
                (!signs && STROKES.matcher(level.name()).matches())
                    || UNKNOWN
                        .matcher(
                            level.name().toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]", ""))
                        .matches())
        .toList();
  }

  /** Returns the column with some levels made missing, and warns of them. */
  ClinicalColumn without(ClinicalColumn column, List<Level> doubtful) {
    Predicate<String> real = realIn(column.name(), options);
    List<Level> levels = doubtful.stream().filter(level -> !real.test(level.name())).toList();
    if (!levels.isEmpty()) {
      warnings.add(
          DiagnosticCode.READ_AS_MISSING,
          List.of(column.name()),
          "In column %s, %s %s read as missing."
              .formatted(
                  Words.quote(column.name()),
                  ClinicalColumn.describe(levels),
                  levels.size() == 1 ? "was" : "were"));
    }
    return column.without(levels);
  }

  /** Returns the numbers among these levels that seem to be codes for missing. */
  public static List<MissingCodes.Code> suspects(List<Level> levels) {
    MissingCodes tally = new MissingCodes();
    levels.forEach(level -> tally.add(level.number(), level.count()));
    return tally.codes();
  }

  /** Warns of the codes in a column that is analysed as numbers, and says whether there are any. */
  public static boolean warnOfCodes(ClinicalColumn column, Warnings warnings) {
    List<MissingCodes.Code> codes = suspects(column.levels());
    if (!codes.isEmpty()) {
      warnings.add(
          DiagnosticCode.MISSING_CODE_IN_COLUMN,
          List.of(column.name()),
          "Column %s holds %s, far outside its other values, and that counts as a number. If it stands for missing, add %s."
              .formatted(
                  Words.quote(column.name()),
                  codes.stream()
                      .map(code -> code.text() + " (" + Words.count(code.count(), "time") + ")")
                      .collect(Collectors.joining(" and ")),
                  flag(column, codes.stream().map(MissingCodes.Code::text).toList())));
    }
    return !codes.isEmpty();
  }

  /** Returns the flag that makes these values of a column missing, as it would be typed. */
  static String flag(ClinicalColumn column, List<String> codes) {
    return Shell.flag(FLAG, flagValue(column, codes));
  }

  /**
   * Returns the value of {@code --clinical-missing} for these codes. It names the column if a code
   * is a real value in another one.
   */
  public static String flagValue(ClinicalColumn column, List<String> codes) {
    return codes.stream()
        .map(code -> isRealElsewhere(column, code) ? column.name() + "=" + code : code)
        .collect(Collectors.joining(","));
  }

  private static boolean isRealElsewhere(ClinicalColumn column, String code) {
    Pattern spelled = Pattern.compile("(?i)" + Pattern.quote(code) + "([.,]0+)?");
    return IntStream.range(0, column.table().columns().size())
        .filter(index -> index != column.index())
        .mapToObj(index -> ClinicalColumn.at(column.table(), index))
        .anyMatch(
            other ->
                other.texts().anyMatch(spelled.asMatchPredicate())
                    && (other.distinctNumbers().length == 0
                        || suspects(other.levels()).stream()
                            .noneMatch(one -> one.text().equals(code))));
  }
}
