package odpscreen.io.format.layout;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import odpscreen.base.text.Words;
import odpscreen.error.InputException;
import odpscreen.io.format.InputSpec;
import odpscreen.io.match.KnownIds;
import odpscreen.io.text.ColumnNames;

/** Tells from a table's start whether it has a row a measurement, and in which columns. */
record LongGuess(TablePreview table, InputSpec spec, KnownIds known) {
  /**
   * Tests whether a name heads the biomarkers. All tests here take names as {@link
   * ColumnNames#plain} spells them.
   */
  static final Predicate<String> NAMES_BIOMARKER =
      name -> ColumnNames.namesBiomarker(name) && !name.matches("ids?|name");

  /** The tests for the biomarkers' column, with the likeliest names first. */
  private static final List<Predicate<String>> BIOMARKER =
      List.of(
          named("biomarker|assay|analyte|paramcd|[a-z]{2}testcd|hugosymbol"),
          NAMES_BIOMARKER,
          named(
              "olinkid|entrezgeneid|metabolite|cytokine|mirna|peptide|variable|param(eter)?|name|key"));

  private static final Predicate<String> SURE_VALUE = named("value|npx|aval|[a-z]{2}stresn");
  private static final Predicate<String> LIKELY_VALUE =
      named(
          "(raw|read)?counts?|expr(ession)?|abundance|intensity|conc(entration)?|tpm|fpkm|beta|measurement|result|level|quantity|dosage");
  private static final Predicate<String> PATIENT =
      named(
          "id|u?subjid|ptid|(tumor)?(sample|patient|subject|participant|donor)(id|name|barcode|no|number)?");
  private static final Predicate<String> OCCASION =
      named("a?visit.*|time.*|week|day|cycle|tissue|replicate");

  private static final int WIDEST = 200;

  /** A table with more columns of numbers than this more likely has a row a patient. */
  private static final int MOST_NUMERIC = 8;

  private static final int MOST_NUMERIC_BESIDE_SURE_VALUE = 40;

  /** A preview with fewer rows than this holds the whole table. */
  private static final int ROWS_OF_A_PREVIEW = 99;

  Optional<LongColumns> columns() {
    if (table.names().size() > WIDEST || known.count(table.names()) > 1) {
      return Optional.empty();
    }
    return patientColumn().flatMap(this::givenPatient);
  }

  private Optional<Integer> patientColumn() {
    return table
        .columns(
            column ->
                PATIENT.test(table.plainName(column))
                    || ((ColumnNames.isId(table.names().get(column)) || !table.holdsNumbers(column))
                        && knownIn(column) > 0))
        .stream()
        .max(
            Comparator.comparing(this::knownIn)
                .thenComparing(column -> table.plainName(column).equals("usubjid"))
                .thenComparing(column -> PATIENT.test(table.plainName(column)))
                .thenComparing(column -> !table.plainName(column).equals("id")));
  }

  private Optional<LongColumns> givenPatient(int patient) {
    List<Integer> unused =
        table.columns(
            column ->
                column != patient
                    && !table.plainName(column).isEmpty()
                    && !ColumnNames.isAmong(table.names().get(column), spec.usedColumns()));
    List<Integer> named =
        BIOMARKER.stream().flatMap(tier -> among(unused, tier).stream()).distinct().toList();
    List<Integer> numeric =
        unused.stream()
            .filter(column -> !named.contains(column) && table.holdsNumbers(column))
            .toList();
    List<Integer> sure = among(unused, SURE_VALUE);
    List<Integer> namedValues = sure.isEmpty() ? among(unused, LIKELY_VALUE) : sure;
    List<Integer> values = namedValues.isEmpty() ? numeric : namedValues;
    List<String> ids = table.cells(patient);
    List<Integer> candidates =
        named.isEmpty()
            ? unused.stream().filter(column -> holdsNames(column, ids)).toList()
            : named;
    // A bare "id" may well be a probe's.
    boolean surePatient =
        !ids.isEmpty() && (knownIn(patient) > 0 || !table.plainName(patient).equals("id"));
    if (candidates.isEmpty()
        || values.isEmpty()
        || (namedValues.isEmpty() && !surePatient)
        || numeric.size() > (sure.isEmpty() ? MOST_NUMERIC : MOST_NUMERIC_BESIDE_SURE_VALUE)) {
      return Optional.empty();
    }
    int biomarker =
        candidates.stream()
            .filter(column -> LongColumns.isOlink(table) || pairsDiffer(ids, column))
            .findFirst()
            .orElse(candidates.get(0));
    // Sorted by biomarker, a large study shows no patient twice in its first rows.
    boolean oneRun =
        Set.copyOf(table.cells(biomarker)).size() <= 1
            && (numeric.size() == 1
                || !sure.isEmpty()
                || (!namedValues.isEmpty() && ids.size() >= ROWS_OF_A_PREVIEW));
    if (!oneRun && Set.copyOf(ids).size() == ids.size()) {
      return Optional.empty();
    }
    if (values.size() > 1) {
      throw new InputException(
          "%s seems to have a row a measurement, but its value could be any of %s. Name the three columns with --long-columns %s,%s,VALUE; or if a row is a sample, pass --input-format patients-as-rows."
              .formatted(
                  table.source(),
                  Words.some(values.stream().map(table.names()::get).toList(), MOST_NUMERIC),
                  Words.printable(table.names().get(biomarker)),
                  Words.printable(table.names().get(patient))));
    }
    return Optional.of(LongColumns.of(table, spec, biomarker, patient, values.get(0)));
  }

  /** Whether a column with no telling name holds words that tell a patient's several rows apart. */
  private boolean holdsNames(int column, List<String> ids) {
    String name = table.names().get(column);
    return !ids.isEmpty()
        && !table.holdsNumbers(column)
        && !OCCASION.test(table.plainName(column))
        && !ColumnNames.isClinical(name)
        && !ColumnNames.isId(name)
        && pairsDiffer(ids, column)
        && (table.names().size() == 3 || 2 * Set.copyOf(ids).size() < ids.size());
  }

  private boolean pairsDiffer(List<String> ids, int column) {
    List<String> names = table.cells(column);
    return IntStream.range(0, ids.size())
            .mapToObj(row -> List.of(ids.get(row), names.get(row)))
            .distinct()
            .count()
        == ids.size();
  }

  private List<Integer> among(List<Integer> columns, Predicate<String> test) {
    return columns.stream().filter(column -> test.test(table.plainName(column))).toList();
  }

  private long knownIn(int column) {
    return known.count(table.cells(column));
  }

  private static Predicate<String> named(String pattern) {
    return Pattern.compile(pattern).asMatchPredicate();
  }
}
