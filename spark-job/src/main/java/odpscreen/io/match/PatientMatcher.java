package odpscreen.io.match;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import odpscreen.base.choice.RepeatedSamples;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.text.Nearest;
import odpscreen.base.text.Words;
import odpscreen.data.patient.PatientLink;
import odpscreen.error.InputException;
import odpscreen.io.clinical.ClinicalTable;
import org.jspecify.annotations.Nullable;

/** Links the matrix's samples to clinical rows, so that no patient is counted twice. */
public final class PatientMatcher {
  private static final String EXCLUDED = "excluded_sample";
  private static final double MIN_PROPORTION_MATCHED = 0.8;
  private static final int SHOWN = 4;

  /**
   * The result of matching.
   *
   * @param links every clinical row and every sample, with the reason for any that is left out
   * @param how "exact", or the respellings that were needed
   */
  public record Matching(List<PatientLink> links, String idColumn, String how) {}

  /**
   * What the user said about samples that are not wanted.
   *
   * @param personColumn the index of the column that names each sample's patient; empty to find it
   */
  public record Rules(RepeatedSamples repeated, List<String> excluded, OptionalInt personColumn) {}

  private final SampleLinks links;
  private final ClinicalTable table;
  private final List<String> samples;
  private final IdColumn id;
  private final String matrix;
  private final Warnings warnings;

  private PatientMatcher(SampleLinks links, String matrix, Warnings warnings) {
    this.links = links;
    this.table = links.table();
    this.samples = links.samples();
    this.id = links.id();
    this.matrix = matrix;
    this.warnings = warnings;
  }

  /**
   * Matches by id, sets aside the samples that are excluded or repeated, and warns of what is
   * doubtful.
   *
   * @param matrix what messages call the biomarker input
   * @param idColumn the name of the clinical column of ids; null to find it
   */
  public static Matching match(
      ClinicalTable table,
      String matrix,
      List<String> samples,
      @Nullable String idColumn,
      Rules rules,
      Warnings warnings) {
    IdColumn id =
        IdColumn.choose(table.unfiltered(), matrix, new LinkedHashSet<>(samples), idColumn);
    SampleLinks links = new SampleLinks(table, samples, id, rules.personColumn());
    PatientMatcher matcher = new PatientMatcher(links, matrix, warnings);
    RepeatedPatients repeats = new RepeatedPatients(links, matrix, rules.repeated(), warnings);

    matcher.exclude(rules.excluded());
    repeats.settleRows();
    rules.personColumn().ifPresent(matcher::requirePersons);
    repeats.settleSamples();

    matcher.warnOfRespelling();
    matcher.warnOfNormalTissue();
    matcher.warnOfRowsWithoutId();
    matcher.warnOfUnmatched();
    return new Matching(links.toList(), id.name(), id.match().describe());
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
        .forEach(sample -> links.setAside(sample, EXCLUDED));
  }

  /** Refuses a sample whose patient is not named, since it could be any patient's second sample. */
  private void requirePersons(int column) {
    for (int sample : links.analysed().toArray()) {
      if (table.text(links.rowOf(sample), column) == null) {
        throw new InputException(
            "%s: the value is missing, so --patient can't tell whose the sample %s is. Fill it in, or leave the sample out with --exclude-samples."
                .formatted(
                    table.place(links.rowOf(sample), column), Words.quote(samples.get(sample))));
      }
    }
  }

  private void warnOfRespelling() {
    if (!id.match().respellings().isEmpty()) {
      warnings.add(
          DiagnosticCode.IDS_RESPELT,
          "Patient ids were matched after allowing for " + id.match().describe() + ".");
    }
    id.match()
        .refusal()
        .filter(
            reason -> IntStream.range(0, samples.size()).map(links::rowOf).anyMatch(row -> row < 0))
        .ifPresent(reason -> warnings.add(DiagnosticCode.IDS_NOT_RESPELT, reason));
  }

  private void warnOfNormalTissue() {
    List<String> normal =
        links.analysed().mapToObj(samples::get).filter(Barcode::isNormal).toList();
    if (!normal.isEmpty() && normal.size() < links.analysed().count()) {
      warnings.add(
          DiagnosticCode.NORMAL_TISSUE,
          normal,
          "Only normal tissue was found for %s, who are analysed with the tumours: %s. Leave them out with --exclude-samples."
              .formatted(Words.count(normal.size(), "patient"), Words.some(normal, SHOWN)));
    }
  }

  private void warnOfRowsWithoutId() {
    long nameless =
        IntStream.range(0, table.rows()).filter(row -> links.person(row).isEmpty()).count();
    if (nameless > 0) {
      warnings.add(
          DiagnosticCode.ROWS_WITHOUT_ID,
          List.of(id.name()),
          "%s has %s with no id in column %s, which were left out."
              .formatted(table.source(), Words.count(nameless, "row"), Words.quote(id.name())));
    }
  }

  private void warnOfUnmatched() {
    List<String> strangers =
        IntStream.range(0, samples.size())
            .filter(sample -> id.match().partner(samples.get(sample)).isEmpty())
            .mapToObj(samples::get)
            .toList();
    warnIfFew(matrix, samples.size(), strangers, table.source());
    Set<String> people =
        IntStream.range(0, table.rows())
            .mapToObj(links::person)
            .filter(person -> !person.isEmpty())
            .collect(Collectors.toCollection(LinkedHashSet::new));
    int all = people.size();
    IntStream.range(0, samples.size())
        .map(links::rowOf)
        .filter(row -> row >= 0)
        .mapToObj(links::person)
        .forEach(people::remove);
    warnIfFew(table.source(), all, people, matrix);
  }

  private void warnIfFew(
      String file, int patients, Collection<String> unmatched, String otherFile) {
    int matched = patients - unmatched.size();
    if (matched < MIN_PROPORTION_MATCHED * patients) {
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
}
