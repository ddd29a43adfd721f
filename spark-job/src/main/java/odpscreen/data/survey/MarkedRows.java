package odpscreen.data.survey;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.option.InputOptions;
import odpscreen.base.option.Options;
import odpscreen.base.text.NamePatterns;
import odpscreen.base.text.Shell;
import odpscreen.base.text.Words;
import odpscreen.data.tile.Labels;
import odpscreen.data.tile.RowMark;

/** Counts the rows that bear each {@link RowMark}, and gives the warnings that they call for. */
final class MarkedRows implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final RowMark[] MARKS = RowMark.values();
  private static final int NAMES_KEPT = 5;

  /** Of the rows that patterns are matched against, nearly always all are kept. */
  private static final int NAMES_MATCHED = 10_000;

  private final long[] counts = new long[MARKS.length];

  /** Each mark keeps its alphabetically first names, so that partitioning can't change them. */
  private final TreeMap<Integer, TreeSet<String>> names = new TreeMap<>();

  void add(Labels labels, int row) {
    for (RowMark mark : MARKS) {
      // The user needs no word of what they excluded themselves.
      if (labels.has(row, mark)
          && (mark == RowMark.EXCLUDED || !labels.has(row, RowMark.EXCLUDED))) {
        counts[mark.ordinal()]++;
        keep(mark.ordinal(), labels.get(row, 0));
      }
    }
  }

  void merge(MarkedRows other) {
    Arrays.setAll(counts, mark -> counts[mark] + other.counts[mark]);
    other.names.forEach((mark, some) -> some.forEach(name -> keep(mark, name)));
  }

  private void keep(int mark, String name) {
    TreeSet<String> kept = names.computeIfAbsent(mark, none -> new TreeSet<>());
    kept.add(name);
    boolean matched =
        MARKS[mark] == RowMark.EXCLUDED
            || MARKS[mark] == RowMark.CONTROL_PROBE
            || MARKS[mark] == RowMark.NAMED_AS_LATER;
    if (kept.size() > (matched ? NAMES_MATCHED : NAMES_KEPT)) {
      kept.pollLast();
    }
  }

  /** {@code biomarkers} is how many rows are screened. */
  void warn(long biomarkers, Options options, Warnings warnings) {
    warnOfExclusions(options, warnings);
    if (2 * counts[RowMark.NO_REFERENCE_CALLS.ordinal()] > biomarkers
        && options.find(InputOptions.MISSING_CALLS) == null) {
      warnings.add(
          DiagnosticCode.NO_REFERENCE_CALLS,
          namesOf(RowMark.NO_REFERENCE_CALLS),
          "Some calls are ./. and none is 0/0 in "
              + listed(RowMark.NO_REFERENCE_CALLS)
              + ". That happens where single samples' files were merged, and then only the carriers are compared. Pass --missing-calls reference to read ./. as 0/0, which is right where the position was covered; to know that, call the samples jointly.");
    }
    if (any(RowMark.NOT_A_BIOMARKER)) {
      warnings.add(
          DiagnosticCode.NOT_BIOMARKERS,
          namesOf(RowMark.NOT_A_BIOMARKER),
          "Totals, unassigned reads, decoys, contaminants, controls and measures of fit are not screened, and have the status not_a_biomarker: "
              + listed(RowMark.NOT_A_BIOMARKER)
              + ". Rename a row that is a biomarker after all.");
    }
    if (any(RowMark.MUTATED_OFF_PANEL)) {
      warnings.add(
          DiagnosticCode.MUTATED_OFF_PANEL,
          namesOf(RowMark.MUTATED_OFF_PANEL),
          "Some patients have a mutation in a gene that their panel is not listed as covering, in "
              + listed(RowMark.MUTATED_OFF_PANEL)
              + ". It was read as missing. Check each patient's panel, and that the table of --gene-panels has all its genes, spelled as in the matrix.");
    }
    RowMark dated =
        any(RowMark.NAMED_AS_DATE) || any(RowMark.NAMED_AS_OTHER_NUMBER)
            ? RowMark.NAMED_AS_DATE
            : RowMark.NAMED_AS_DAY_NUMBER;
    if (any(dated)) {
      warnings.add(
          DiagnosticCode.NAMES_LIKE_DATES,
          namesOf(dated),
          "Some names look like dates that a spreadsheet made of gene symbols such as MARCH1, MARC1 or SEPT2: "
              + listed(dated)
              + ". Their values are screened, but the names can't be restored from the file: take them from its source.");
    }
    if (any(RowMark.HAPLOID_CALLS) && options.find(InputOptions.HAPLOID) == null) {
      warnings.add(
          DiagnosticCode.HAPLOID_CALLS,
          namesOf(RowMark.HAPLOID_CALLS),
          "There are haploid calls, as men have on chromosome X, in "
              + listed(RowMark.HAPLOID_CALLS)
              + ". They count 0 or 1 beside the others' 0, 1 or 2, so the count also reflects sex. Pass --haploid diploid to count them 0 or 2, as PLINK does, or --haploid single to keep them.");
    }
  }

  private void warnOfExclusions(Options options, Warnings warnings) {
    if (any(RowMark.CONTROL_PROBE)) {
      List<String> patterns = new ArrayList<>(RowMark.CONTROL_PROBES);
      patterns.removeAll(NamePatterns.unmatched(patterns, namesOf(RowMark.CONTROL_PROBE)));
      warnings.add(
          DiagnosticCode.CONTROL_PROBES,
          namesOf(RowMark.CONTROL_PROBE),
          "Control probes are screened like the biomarkers: "
              + listed(RowMark.CONTROL_PROBE)
              + ". They measure the assay, and not the patient. Leave them out with "
              + Shell.flag(InputOptions.EXCLUDE_BIOMARKERS.flag(), String.join(",", patterns))
              + ".");
    }
    Set<String> excluded = namesOf(RowMark.EXCLUDED);
    List<String> unmatched =
        excluded.size() < NAMES_MATCHED
            ? NamePatterns.unmatched(options.get(InputOptions.EXCLUDE_BIOMARKERS), excluded)
            : List.of();
    if (!unmatched.isEmpty()) {
      warnings.add(
          DiagnosticCode.EXCLUDED_UNMATCHED,
          unmatched,
          "--exclude-biomarkers left nothing out for "
              + Words.some(unmatched, NAMES_KEPT)
              + ". Spell each name as the matrix does, in its letter case, with * for any text.");
    }
  }

  private boolean any(RowMark mark) {
    return counts[mark.ordinal()] > 0;
  }

  private String listed(RowMark mark) {
    long count = counts[mark.ordinal()];
    return Words.count(count, "row")
        + " ("
        + Words.some(namesOf(mark).stream().limit(NAMES_KEPT).toList(), NAMES_KEPT)
        + (count > NAMES_KEPT ? ", ...)" : ")");
  }

  Set<String> namesOf(RowMark mark) {
    return names.getOrDefault(mark.ordinal(), new TreeSet<>());
  }
}
