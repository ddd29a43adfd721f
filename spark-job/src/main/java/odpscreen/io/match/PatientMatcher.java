package odpscreen.io.match;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import odpscreen.base.choice.RepeatedSamples;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.text.Nearest;
import odpscreen.base.text.Words;
import odpscreen.data.patient.PatientLink;
import odpscreen.error.InputException;
import odpscreen.io.text.ColumnNames;
import org.jspecify.annotations.Nullable;

/** Links the matrix's samples to clinical rows, so that no patient is counted twice. */
public final class PatientMatcher {
  private static final String SECOND_SAMPLE = "second_sample";
  private static final String REPEATED = "repeated_patient";
  private static final String EXCLUDED = "excluded_sample";
  private static final String NOT_CHOSEN = "not_chosen";
  private static final double FEWEST_MATCHED = 0.8;
  private static final int SHOWN = 4;

  /**
   * Who is where.
   *
   * @param how "exact", or the respellings used
   */
  public record Matching(List<PatientLink> links, String idColumn, String how) {}

  /**
   * What the user said about samples that are not wanted.
   *
   * @param personColumn the place of the column that says whose a sample is; empty to find it
   */
  public record Rules(RepeatedSamples repeated, List<String> excluded, OptionalInt personColumn) {}

  private final ClinicalIds table;
  private final String matrix;
  private final List<String> samples;
  private final RepeatedSamples policy;
  private final Warnings warnings;
  private final IdColumn id;
  private final OptionalInt personColumn;
  private final boolean personIsGiven;
  private final int[] rowOfSample;
  private final Map<Integer, String> samplesSetAside = new HashMap<>();
  private final Map<Integer, String> rowsSetAside = new HashMap<>();

  private PatientMatcher(
      ClinicalIds table,
      String matrix,
      List<String> samples,
      @Nullable String idColumn,
      Rules rules,
      Warnings warnings) {
    this.table = table;
    this.matrix = matrix;
    this.samples = samples;
    this.policy = rules.repeated();
    this.warnings = warnings;
    this.id = IdColumn.choose(table.unfiltered(), matrix, new LinkedHashSet<>(samples), idColumn);
    this.personIsGiven = rules.personColumn().isPresent();
    this.personColumn =
        personIsGiven ? rules.personColumn() : personColumn(table.unfiltered(), id.index());
    Map<String, Integer> rows = table.firstRows(id.index());
    this.rowOfSample =
        samples.stream()
            .mapToInt(sample -> id.match().partner(sample).map(rows::get).orElse(-1))
            .toArray();
    for (int sample = 0; sample < samples.size(); sample++) {
      if (rowOfSample[sample] < 0 && id.match().partner(samples.get(sample)).isPresent()) {
        samplesSetAside.put(sample, NOT_CHOSEN);
      }
    }
  }

  /**
   * Matches by id.
   *
   * @param matrix what messages call the biomarker input
   * @param idColumn null to find it
   */
  public static Matching match(
      ClinicalIds table,
      String matrix,
      List<String> samples,
      @Nullable String idColumn,
      Rules rules,
      Warnings warnings) {
    PatientMatcher matcher = new PatientMatcher(table, matrix, samples, idColumn, rules, warnings);
    matcher.exclude(rules.excluded());
    matcher.settleRepeatedRows();
    rules.personColumn().ifPresent(matcher::requirePersons);
    matcher.settleRepeatedSamples();
    matcher.warn();
    return new Matching(matcher.links(), matcher.id.name(), matcher.id.match().describe());
  }

  /** Where the ids are samples', the column that says whose they are. */
  private static OptionalInt personColumn(ClinicalIds table, int idColumn) {
    if (ColumnNames.namesPerson(table.columns().get(idColumn))) {
      return OptionalInt.empty();
    }
    IntPredicate named =
        column ->
            ColumnNames.namesPerson(table.columns().get(column))
                // A column "patient" with a few values tells patients from controls.
                && table.firstRows(column).size()
                    > (isBareNoun(table.columns().get(column))
                        ? Math.max(2, table.rows() / 20)
                        : 0);
    IntPredicate withVisits =
        column ->
            column != idColumn
                && (column == 0 || ColumnNames.isId(table.columns().get(column)))
                && TellingColumn.groupsVisits(table, column);
    int columns = table.columns().size();
    return IntStream.concat(
            IntStream.range(0, columns).filter(named),
            IntStream.range(0, columns).filter(withVisits))
        .findFirst();
  }

  private static boolean isBareNoun(String name) {
    return !ColumnNames.plain(name).matches(".*(id|identifier|barcode)");
  }

  private void exclude(List<String> excluded) {
    for (String sample : excluded) {
      if (!samples.contains(sample)) {
        throw new InputException(
            "--exclude-samples %s: %s has no such sample.%s"
                .formatted(Words.quote(sample), matrix, Nearest.suggestion(sample, samples)));
      }
    }
    Set<String> listed = new HashSet<>(excluded);
    IntStream.range(0, samples.size())
        .filter(sample -> listed.contains(samples.get(sample)))
        .forEach(sample -> samplesSetAside.put(sample, EXCLUDED));
  }

  private void settleRepeatedRows() {
    Map<String, Integer> firstRows = table.firstRows(id.index());
    Optional<TellingColumn> telling =
        TellingColumn.find(table, TellingColumn.repeats(table, id.index()));
    Set<Integer> dropped = new HashSet<>();
    Set<String> repeated = new LinkedHashSet<>();
    for (int row = 0; row < table.rows(); row++) {
      String patient = table.text(row, id.index());
      int first = patient == null ? row : firstRows.getOrDefault(patient, row);
      if (patient == null || first == row) {
        continue;
      }
      if (policy == RepeatedSamples.REFUSE) {
        throw new InputException(
            table.place(row, id.index())
                + ": the patient "
                + Words.quote(patient)
                + " is repeated; the first is at "
                + table.place(first, id.index())
                + ". "
                + advice(telling, "Keep one row a patient"));
      }
      repeated.add(patient);
      rowsSetAside.put(row, REPEATED);
      if (policy == RepeatedSamples.DROP) {
        dropped.add(first);
      }
    }
    dropped.forEach(row -> rowsSetAside.put(row, REPEATED));
    IntStream.range(0, samples.size())
        .filter(sample -> dropped.contains(rowOfSample[sample]))
        .forEach(sample -> samplesSetAside.putIfAbsent(sample, REPEATED));
    warnOfPolicy(repeated.size(), "row in " + table.source(), telling);
  }

  /** A sample of nobody known may be anybody's second. */
  private void requirePersons(int column) {
    for (int sample : analysed().toArray()) {
      if (table.text(rowOfSample[sample], column) == null) {
        throw new InputException(
            "%s: the value is missing, so --patient can't tell whose the sample %s is. Fill it in, or leave the sample out with --exclude-samples."
                .formatted(
                    table.place(rowOfSample[sample], column), Words.quote(samples.get(sample))));
      }
    }
  }

  private void settleRepeatedSamples() {
    Map<String, List<Integer>> byPerson =
        analysed()
            .boxed()
            .collect(
                Collectors.groupingBy(
                    sample -> person(rowOfSample[sample]),
                    LinkedHashMap::new,
                    Collectors.toList()));
    Optional<TellingColumn> telling =
        TellingColumn.find(
            table,
            byPerson.values().stream()
                .map(all -> all.stream().map(sample -> rowOfSample[sample]).distinct().toList())
                .filter(rows -> rows.size() > 1)
                .toList());
    int byTissue = 0;
    int byPolicy = 0;
    for (Map.Entry<String, List<Integer>> person : byPerson.entrySet()) {
      List<Integer> all = person.getValue();
      if (all.size() == 1) {
        continue;
      }
      List<Integer> best = Barcode.preferred(all, samples::get);
      if (best.size() > 1 && policy == RepeatedSamples.REFUSE) {
        throw repeatedSample(person.getKey(), best, telling);
      }
      boolean drop = best.size() > 1 && policy == RepeatedSamples.DROP;
      all.stream()
          .filter(sample -> drop || !sample.equals(best.get(0)))
          .forEach(sample -> samplesSetAside.put(sample, drop ? REPEATED : SECOND_SAMPLE));
      byTissue += best.size() == 1 ? 1 : 0;
      byPolicy += best.size() > 1 ? 1 : 0;
    }
    if (byTissue > 0) {
      warnings.add(
          DiagnosticCode.TUMOUR_CHOSEN,
          "For "
              + Words.count(byTissue, "patient")
              + " with several TCGA samples, the primary tumour was used, or another tumour where there is none.");
    }
    warnOfPolicy(byPolicy, "sample in " + matrix, telling);
  }

  private InputException repeatedSample(
      String person, List<Integer> rivals, Optional<TellingColumn> telling) {
    List<String> names = rivals.stream().map(samples::get).toList();
    boolean alike = Set.copyOf(names).size() == 1;
    String evidence =
        !alike && personColumn.isPresent()
            ? ", by " + table.place(rowOfSample[rivals.get(1)], personColumn.getAsInt())
            : "";
    return new InputException(
        matrix
            + ": the patient "
            + Words.quote(alike ? names.get(0) : person)
            + " is repeated, "
            + (alike
                ? "as samples " + (rivals.get(0) + 1) + " and " + (rivals.get(1) + 1)
                : "as " + Words.some(names, SHOWN) + evidence)
            + ", and can be counted only once. "
            + advice(
                telling, alike ? "Remove one" : "Name those to leave out with --exclude-samples"));
  }

  /** To take the first of rows that differ would mix endpoints or visits. */
  private static String advice(Optional<TellingColumn> telling, String byHand) {
    return telling
        .map(TellingColumn::advice)
        .orElse(
            byHand
                + ", or pass --repeated-samples drop (leave such patients out) or, if they are replicates, first (use the first).");
  }

  private void warnOfPolicy(int patients, String what, Optional<TellingColumn> telling) {
    if (patients > 0) {
      warnings.add(
          DiagnosticCode.REPEATED_SAMPLES,
          Words.count(patients, "patient")
              + " had more than one "
              + what
              + (policy == RepeatedSamples.DROP
                  ? "; each such patient was left out."
                  : "; the first was used.")
              + telling.map(column -> " They are no replicates. " + column.advice()).orElse(""));
    }
  }

  private void warn() {
    if (!id.match().respellings().isEmpty()) {
      warnings.add(
          DiagnosticCode.IDS_RESPELT,
          "Patient ids were matched after allowing for " + id.match().describe() + ".");
    }
    id.match()
        .refusal()
        .filter(reason -> Arrays.stream(rowOfSample).anyMatch(row -> row < 0))
        .ifPresent(reason -> warnings.add(DiagnosticCode.IDS_NOT_RESPELT, reason));
    List<String> normal = analysed().mapToObj(samples::get).filter(Barcode::isNormal).toList();
    if (!normal.isEmpty() && normal.size() < analysed().count()) {
      warnings.add(
          DiagnosticCode.NORMAL_TISSUE,
          normal,
          "Only normal tissue was found for %s, who are analysed with the tumours: %s. Leave them out with --exclude-samples."
              .formatted(Words.count(normal.size(), "patient"), Words.some(normal, SHOWN)));
    }
    long nameless = IntStream.range(0, table.rows()).filter(row -> person(row).isEmpty()).count();
    if (nameless > 0) {
      warnings.add(
          DiagnosticCode.ROWS_WITHOUT_ID,
          List.of(id.name()),
          "%s has %s with no id in column %s, which were left out."
              .formatted(table.source(), Words.count(nameless, "row"), Words.quote(id.name())));
    }
    List<String> strangers =
        IntStream.range(0, samples.size())
            .filter(sample -> id.match().partner(samples.get(sample)).isEmpty())
            .mapToObj(samples::get)
            .toList();
    warnIfFew(matrix, samples.size(), strangers, table.source());
    Set<String> people =
        IntStream.range(0, table.rows())
            .mapToObj(this::person)
            .filter(person -> !person.isEmpty())
            .collect(Collectors.toCollection(LinkedHashSet::new));
    int all = people.size();
    Arrays.stream(rowOfSample)
        .filter(row -> row >= 0)
        .mapToObj(this::person)
        .forEach(people::remove);
    warnIfFew(table.source(), all, people, matrix);
  }

  private void warnIfFew(
      String file, int patients, Collection<String> unmatched, String otherFile) {
    int matched = patients - unmatched.size();
    if (matched < FEWEST_MATCHED * patients) {
      warnings.add(
          DiagnosticCode.FEW_PATIENTS_MATCHED,
          unmatched,
          "ONLY "
              + Words.number(matched)
              + " of the "
              + Words.count(patients, "patient")
              + " in "
              + file
              + " ("
              + 100L * matched / patients
              + "%) are also in "
              + otherFile
              + ". Check that the files are of one study and spell ids alike. Unmatched: "
              + Words.some(unmatched, SHOWN)
              + ".");
    }
  }

  private IntStream analysed() {
    return IntStream.range(0, samples.size())
        .filter(sample -> rowOfSample[sample] >= 0 && !samplesSetAside.containsKey(sample));
  }

  /** Whose row it is; empty where it has no id. */
  private String person(int row) {
    String own = Objects.requireNonNullElse(table.text(row, id.index()), "");
    String person = personColumn.isPresent() ? table.text(row, personColumn.getAsInt()) : null;
    if (person != null && personIsGiven && !own.isEmpty()) {
      return person;
    }
    return Barcode.cut(own, Barcode.PATIENT).orElse(person != null ? person : own);
  }

  /** In the clinical table's order, then the matrix's other samples. */
  private List<PatientLink> links() {
    Map<Integer, List<Integer>> byRow =
        IntStream.range(0, samples.size())
            .boxed()
            .collect(Collectors.groupingBy(sample -> rowOfSample[sample]));
    List<PatientLink> links = new ArrayList<>();
    for (int row = 0; row < table.rows(); row++) {
      String name = Objects.requireNonNullElse(table.text(row, id.index()), person(row));
      if (!byRow.containsKey(row) && !name.isEmpty()) {
        links.add(new PatientLink(name, row, -1, rowsSetAside.get(row)));
      }
      for (int sample : byRow.getOrDefault(row, List.of())) {
        String reason = samplesSetAside.get(sample);
        links.add(
            new PatientLink(reason == null ? name : samples.get(sample), row, sample, reason));
      }
    }
    byRow
        .getOrDefault(-1, List.of())
        .forEach(
            sample ->
                links.add(
                    new PatientLink(samples.get(sample), -1, sample, samplesSetAside.get(sample))));
    return links;
  }
}
