package odpscreen.io.match;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import odpscreen.base.text.Shell;
import odpscreen.base.text.Words;
import odpscreen.io.clinical.ClinicalTable;
import odpscreen.io.text.ColumnNames;

/**
 * A column that tells one patient's rows apart, such as an endpoint's code or a visit.
 *
 * @param values its values in the rows of such patients, in the file's order
 */
public record TellingColumn(String name, List<String> values) {
  private static final Pattern ENDPOINT_NAME =
      Pattern.compile("paramcd|param|parameter|endpoint.*|(lb|vs|rs|qs)testcd");
  private static final Pattern VISIT_NAME =
      Pattern.compile(
          "a?visit(name|id|no|num|n)?|(sample|biopsy|collection)?(timepoint|timing)|a?tpt|redcapeventname"
              + "|a?period|cycle|occasion|(sample|tissue|specimen)type|tissue|(treatment|biopsy)(type|timing|timepoint)");

  /**
   * Columns with these names are never advised, since they would select patients by their outcome.
   */
  private static final Pattern RESULT =
      Pattern.compile(
          "aval.*|p?chg|cnsr|.*(evnt|event|status|respon|outcome|dea(d|th)|censor|score|result|relapse|recur).*");

  private static final Pattern USUAL_ENDPOINT = Pattern.compile("os|overallsurvival");
  private static final Pattern BEFORE_TREATMENT =
      Pattern.compile(
          "baseline.*|bl|screening|(pre|before)(treatment|therapy|dose|tx|rx)?|(t|v|d|w|day|week|visit)?0"
              + "|c1d1|cycle1day1|(primary)?(solid)?tumou?r|primary");

  /** Among fewer patients, a column of two values may differ in each by chance. */
  private static final int MIN_FOR_ANY_NAME = 8;

  private static final int MAX_VALUES = 200;
  private static final int SHOWN = 8;

  /** What a column's name says that it holds, from the most telling to the least. */
  private enum Meaning {
    PARAMETER_CODE,
    ENDPOINT,
    VISIT,
    UNKNOWN;

    static Meaning of(String name) {
      String plain = ColumnNames.plain(name);
      if (ENDPOINT_NAME.matcher(plain).matches()) {
        return plain.equals("paramcd") ? PARAMETER_CODE : ENDPOINT;
      }
      return VISIT_NAME.matcher(plain).matches() ? VISIT : UNKNOWN;
    }

    boolean isEndpoint() {
      return this == PARAMETER_CODE || this == ENDPOINT;
    }
  }

  /**
   * Finds the column that most likely tells the rows apart.
   *
   * @param groups the rows of each patient who has several
   */
  public static Optional<TellingColumn> find(
      ClinicalTable table, Collection<List<Integer>> groups) {
    int largest = groups.stream().mapToInt(List::size).max().orElse(0);
    return IntStream.range(0, table.columns().size())
        .filter(
            column -> {
              String name = table.columns().get(column);
              long toldApart =
                  groups.stream().filter(rows -> cells(table, column, rows).size() > 1).count();
              return Meaning.of(name) != Meaning.UNKNOWN
                  ? 2 * toldApart > groups.size()
                  : toldApart >= Math.max(MIN_FOR_ANY_NAME, 0.9 * groups.size())
                      && !RESULT.matcher(ColumnNames.plain(name)).matches();
            })
        .mapToObj(
            column ->
                new TellingColumn(
                    table.columns().get(column),
                    cells(table, column, groups.stream().flatMap(List::stream).toList())))
        .filter(
            found ->
                found.values.size()
                    <= (Meaning.of(found.name) != Meaning.UNKNOWN ? MAX_VALUES : largest + 1))
        .min(Comparator.comparing(found -> Meaning.of(found.name)));
  }

  /**
   * Says whether a column's repeated values are patients: some column of visits differs in all rows
   * of each.
   */
  public static boolean groupsVisits(ClinicalTable table, int column) {
    List<List<Integer>> groups = repeats(table, column);
    return !groups.isEmpty()
        && IntStream.range(0, table.columns().size())
            .filter(visit -> Meaning.of(table.columns().get(visit)) == Meaning.VISIT)
            .anyMatch(
                visit ->
                    groups.stream()
                        .allMatch(rows -> cells(table, visit, rows).size() == rows.size()));
  }

  /** Returns the rows of each value that a column repeats. */
  public static List<List<Integer>> repeats(ClinicalTable table, int column) {
    return IntStream.range(0, table.rows())
        .filter(row -> table.text(row, column) != null)
        .boxed()
        .collect(
            Collectors.groupingBy(row -> Objects.requireNonNullElse(table.text(row, column), "")))
        .values()
        .stream()
        .filter(rows -> rows.size() > 1)
        .sorted(Comparator.comparing(rows -> rows.get(0)))
        .toList();
  }

  private static List<String> cells(ClinicalTable table, int column, List<Integer> rows) {
    return rows.stream()
        .map(row -> Objects.requireNonNullElse(table.text(row, column), ""))
        .distinct()
        .toList();
  }

  /**
   * Guesses the wanted value: overall survival or else the first endpoint, or the visit before
   * treatment.
   */
  public Optional<String> likelyValue() {
    boolean endpoint = Meaning.of(name).isEndpoint();
    // In ADaM and REDCap, a visit's row holds the outcome at that visit, so baseline is no guess.
    boolean holdsOutcome = ColumnNames.plain(name).matches("avisit.*|redcap.*");
    return values.stream()
        .filter(
            value ->
                (endpoint ? USUAL_ENDPOINT : BEFORE_TREATMENT)
                    .matcher(ColumnNames.plain(value))
                    .matches())
        .filter(value -> !holdsOutcome)
        .findFirst()
        .or(() -> values.stream().filter(value -> endpoint).findFirst());
  }

  /** Says whether a visit's name places it before treatment. */
  public static boolean isBeforeTreatment(String visit) {
    return BEFORE_TREATMENT.matcher(ColumnNames.plain(visit)).matches();
  }

  /** Returns sentences that tell the user how to choose rows. */
  public String advice() {
    return "The column %s tells a patient's rows apart: %s. Choose %s with --where %s.%s"
        .formatted(
            Words.quote(name),
            Words.some(values, SHOWN),
            Meaning.of(name).isEndpoint() ? "the endpoint" : "one",
            Shell.quote(name + "=" + likelyValue().orElse("VALUE")),
            Meaning.of(name).isEndpoint() || ColumnNames.plain(name).equals("treatmenttype")
                ? ""
                : " A biomarker must be from before treatment, and an outcome from after it.");
  }
}
