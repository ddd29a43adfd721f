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
 * @param values those that it has in such rows, in the file's order
 */
public record TellingColumn(String name, List<String> values) {
  private static final Pattern ENDPOINT =
      Pattern.compile("paramcd|param|parameter|endpoint.*|(lb|vs|rs|qs)testcd");
  private static final Pattern VISIT =
      Pattern.compile(
          "a?visit(name|id|no|num|n)?|(sample|biopsy|collection)?(timepoint|timing)|a?tpt|redcapeventname"
              + "|a?period|cycle|occasion|(sample|tissue|specimen)type|tissue|(treatment|biopsy)(type|timing|timepoint)");

  /** To choose rows by these would choose patients by their fate. */
  private static final Pattern RESULT =
      Pattern.compile(
          "aval.*|p?chg|cnsr|.*(evnt|event|status|respon|outcome|dea(d|th)|censor|score|result|relapse|recur).*");

  private static final Pattern USUAL_ENDPOINT = Pattern.compile("os|overallsurvival");
  private static final Pattern BEFORE_TREATMENT =
      Pattern.compile(
          "baseline.*|bl|screening|(pre|before)(treatment|therapy|dose|tx|rx)?|(t|v|d|w|day|week|visit)?0"
              + "|c1d1|cycle1day1|(primary)?(solid)?tumou?r|primary");

  /** Among fewer patients, a column of two values may differ in each by chance. */
  private static final int FEWEST_FOR_ANY_NAME = 8;

  private static final int MOST_VALUES = 200;
  private static final int SHOWN = 8;

  /**
   * The likeliest such column.
   *
   * @param groups for each patient with several rows, those rows
   */
  public static Optional<TellingColumn> find(
      ClinicalTable table, Collection<List<Integer>> groups) {
    int largest = groups.stream().mapToInt(List::size).max().orElse(0);
    return IntStream.range(0, table.columns().size())
        .filter(
            column -> {
              String name = table.columns().get(column);
              long told =
                  groups.stream().filter(rows -> cells(table, column, rows).size() > 1).count();
              return rank(name) < 2
                  ? 2 * told > groups.size()
                  : told >= Math.max(FEWEST_FOR_ANY_NAME, 0.9 * groups.size())
                      && !RESULT.matcher(ColumnNames.plain(name)).matches();
            })
        .mapToObj(
            column ->
                new TellingColumn(
                    table.columns().get(column),
                    cells(table, column, groups.stream().flatMap(List::stream).toList())))
        .filter(found -> found.values.size() <= (rank(found.name) < 2 ? MOST_VALUES : largest + 1))
        .min(Comparator.comparingInt(found -> rank(found.name)));
  }

  /** Whether a column's repeats are one patient's visits: no two of them are at the same one. */
  public static boolean groupsVisits(ClinicalTable table, int column) {
    List<List<Integer>> groups = repeats(table, column);
    return !groups.isEmpty()
        && IntStream.range(0, table.columns().size())
            .filter(visit -> rank(table.columns().get(visit)) == 1)
            .anyMatch(
                visit ->
                    groups.stream()
                        .allMatch(rows -> cells(table, visit, rows).size() == rows.size()));
  }

  /** The rows of each value that a column repeats. */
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

  private static int rank(String name) {
    String plain = ColumnNames.plain(name);
    return ENDPOINT.matcher(plain).matches()
        ? (plain.equals("paramcd") ? -1 : 0)
        : VISIT.matcher(plain).matches() ? 1 : 2;
  }

  /** Overall survival or else the first endpoint; of samples, the one from before treatment. */
  public Optional<String> likelyValue() {
    boolean endpoint = rank(name) < 1;
    // In ADaM and REDCap a visit's row holds its outcome, and the baseline's is none.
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

  /** Sentences that say how to choose. */
  public String advice() {
    return "The column %s tells a patient's rows apart: %s. Choose %s with --where %s.%s"
        .formatted(
            Words.quote(name),
            Words.some(values, SHOWN),
            rank(name) < 1 ? "the endpoint" : "one",
            Words.printable(Shell.quote(name + "=" + likelyValue().orElse("VALUE"))),
            rank(name) < 1 || ColumnNames.plain(name).equals("treatmenttype")
                ? ""
                : " A biomarker must be from before treatment, and an outcome from after it.");
  }
}
