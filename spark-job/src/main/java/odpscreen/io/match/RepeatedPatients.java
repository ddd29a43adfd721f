package odpscreen.io.match;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import odpscreen.base.choice.RepeatedSamples;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.text.Words;
import odpscreen.error.InputException;
import odpscreen.io.clinical.ClinicalTable;

/**
 * Applies {@code --repeated-samples} to patients who have several clinical rows or several samples:
 * it refuses them, keeps the first, or leaves the patient out.
 */
final class RepeatedPatients {
  private static final String SECOND_SAMPLE = "second_sample";
  private static final String REPEATED = "repeated_patient";
  private static final int SHOWN = 4;

  private final SampleLinks links;
  private final ClinicalTable table;
  private final String matrix;
  private final RepeatedSamples policy;
  private final Warnings warnings;

  RepeatedPatients(SampleLinks links, String matrix, RepeatedSamples policy, Warnings warnings) {
    this.links = links;
    this.table = links.table();
    this.matrix = matrix;
    this.policy = policy;
    this.warnings = warnings;
  }

  /** Settles the ids that stand in several rows of the clinical table. */
  void settleRows() {
    int idColumn = links.id().index();
    Map<String, Integer> firstRows = table.firstRows(idColumn);
    Optional<TellingColumn> telling =
        TellingColumn.find(table, TellingColumn.repeats(table, idColumn));
    Set<Integer> setAside = new HashSet<>();
    Set<String> repeated = new LinkedHashSet<>();
    for (int row = 0; row < table.rows(); row++) {
      String patient = table.text(row, idColumn);
      int first = patient == null ? row : firstRows.getOrDefault(patient, row);
      if (patient == null || first == row) {
        continue;
      }
      if (policy == RepeatedSamples.REFUSE) {
        throw new InputException(
            table.place(row, idColumn)
                + ": the patient "
                + Words.quote(patient)
                + " is repeated; the first is at "
                + table.place(first, idColumn)
                + ". "
                + advice(telling, "Keep one row a patient"));
      }
      repeated.add(patient);
      setAside.add(row);
      if (policy == RepeatedSamples.DROP) {
        setAside.add(first);
      }
    }
    links.setRowsAside(setAside, REPEATED);
    warnOfPolicy(repeated.size(), "row in " + table.source(), telling);
  }

  /** Settles the patients with several samples. Among TCGA samples, the tissue decides first. */
  void settleSamples() {
    Map<String, List<Integer>> byPerson =
        links
            .analysed()
            .boxed()
            .collect(
                Collectors.groupingBy(
                    sample -> links.person(links.rowOf(sample)),
                    LinkedHashMap::new,
                    Collectors.toList()));
    Optional<TellingColumn> telling =
        TellingColumn.find(
            table,
            byPerson.values().stream()
                .map(all -> all.stream().map(sample -> links.rowOf(sample)).distinct().toList())
                .filter(rows -> rows.size() > 1)
                .toList());
    int byTissue = 0;
    int byPolicy = 0;
    for (Map.Entry<String, List<Integer>> person : byPerson.entrySet()) {
      List<Integer> all = person.getValue();
      if (all.size() == 1) {
        continue;
      }
      List<Integer> best = Barcode.preferred(all, links.samples()::get);
      if (best.size() > 1 && policy == RepeatedSamples.REFUSE) {
        throw repeatedSample(person.getKey(), best, telling);
      }
      boolean drop = best.size() > 1 && policy == RepeatedSamples.DROP;
      all.stream()
          .filter(sample -> drop || !sample.equals(best.get(0)))
          .forEach(sample -> links.setAside(sample, drop ? REPEATED : SECOND_SAMPLE));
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
    List<String> names = rivals.stream().map(links.samples()::get).toList();
    boolean alike = Set.copyOf(names).size() == 1;
    String evidence =
        !alike && links.personColumn().isPresent()
            ? ", by " + table.place(links.rowOf(rivals.get(1)), links.personColumn().getAsInt())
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

  /**
   * Advises {@code --where} if a column tells the rows apart, since keeping the first of each would
   * then mix endpoints or visits.
   */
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
}
