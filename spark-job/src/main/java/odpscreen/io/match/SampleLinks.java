package odpscreen.io.match;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import odpscreen.data.patient.PatientLink;
import odpscreen.io.clinical.ClinicalTable;
import odpscreen.io.text.ColumnNames;

/**
 * A matching in progress: the clinical row of each of the matrix's samples, the person to whom each
 * row belongs, and the samples and rows that have been set aside, each with its reason.
 */
final class SampleLinks {
  private static final String NOT_CHOSEN = "not_chosen";

  private final ClinicalTable table;
  private final List<String> samples;
  private final IdColumn id;
  private final OptionalInt personColumn;
  private final boolean personIsGiven;
  private final int[] rowOfSample;
  private final Map<Integer, String> samplesSetAside = new HashMap<>();
  private final Map<Integer, String> rowsSetAside = new HashMap<>();

  /** Links by id. A sample whose row {@code --where} left out is set aside at once. */
  SampleLinks(
      ClinicalTable table, List<String> samples, IdColumn id, OptionalInt givenPersonColumn) {
    this.table = table;
    this.samples = samples;
    this.id = id;
    this.personIsGiven = givenPersonColumn.isPresent();
    this.personColumn =
        personIsGiven ? givenPersonColumn : findPersonColumn(table.unfiltered(), id.index());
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

  /** Finds the column that names each sample's patient, if the ids are those of samples. */
  private static OptionalInt findPersonColumn(ClinicalTable table, int idColumn) {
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

  ClinicalTable table() {
    return table;
  }

  List<String> samples() {
    return samples;
  }

  IdColumn id() {
    return id;
  }

  OptionalInt personColumn() {
    return personColumn;
  }

  /** Returns a sample's row in the clinical table, or -1 if it has none. */
  int rowOf(int sample) {
    return rowOfSample[sample];
  }

  void setAside(int sample, String reason) {
    samplesSetAside.put(sample, reason);
  }

  /** Sets rows aside, and those of their samples that have no other reason yet. */
  void setRowsAside(Set<Integer> rows, String reason) {
    rows.forEach(row -> rowsSetAside.put(row, reason));
    IntStream.range(0, samples.size())
        .filter(sample -> rows.contains(rowOfSample[sample]))
        .forEach(sample -> samplesSetAside.putIfAbsent(sample, reason));
  }

  /** Returns the samples that have a row and are not set aside. */
  IntStream analysed() {
    return IntStream.range(0, samples.size())
        .filter(sample -> rowOfSample[sample] >= 0 && !samplesSetAside.containsKey(sample));
  }

  /** Returns the id of the person to whom a row belongs, or the empty text if the row has no id. */
  String person(int row) {
    String own = Objects.requireNonNullElse(table.text(row, id.index()), "");
    String person = personColumn.isPresent() ? table.text(row, personColumn.getAsInt()) : null;
    if (person != null && personIsGiven && !own.isEmpty()) {
      return person;
    }
    return Barcode.cut(own, Barcode.PATIENT).orElse(person != null ? person : own);
  }

  /** Lists the links in the clinical table's order, and then the samples that have no row. */
  List<PatientLink> toList() {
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
