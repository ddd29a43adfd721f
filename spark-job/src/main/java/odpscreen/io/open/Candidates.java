package odpscreen.io.open;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.text.Nearest;
import odpscreen.base.text.Words;
import odpscreen.data.result.SummaryStatistics;
import odpscreen.data.rule.Label;
import odpscreen.error.InputException;
import odpscreen.io.storage.FileHead;
import odpscreen.io.storage.ForeignFiles;
import odpscreen.io.storage.SourceFile;
import odpscreen.io.storage.Storage;
import odpscreen.io.storage.TextFile;
import odpscreen.io.text.Lines;
import org.jspecify.annotations.Nullable;

/** The names of the biomarkers or genes that were chosen before the analysis. */
public record Candidates(List<String> names) {
  private static final int SHOWN = 8;

  /** Joins the names that were typed to those of a file, if there is one. */
  public static Candidates of(List<String> typed, @Nullable String path, Storage storage) {
    Stream<String> listed = path == null ? Stream.of() : read(storage, path).stream();
    return new Candidates(
        Stream.concat(typed.stream(), listed)
            .map(String::strip)
            .filter(name -> !name.isEmpty())
            .distinct()
            .toList());
  }

  private static List<String> read(Storage storage, String path) {
    List<String> names = new ArrayList<>();
    for (SourceFile file : storage.list(path)) {
      FileHead head = FileHead.read(storage, file);
      ForeignFiles.requireText(head);
      try (Lines lines = new Lines(storage, TextFile.of(head))) {
        for (String line = lines.next(); line != null; line = lines.next()) {
          if (line.strip().contains("\t")) {
            throw new InputException(
                "%s, line %d: %s has several columns. A file of candidates has one name on each line."
                    .formatted(file.name(), lines.number(), Words.quote(line)));
          }
          if (!line.isBlank() && !line.startsWith("#")) {
            names.add(GeneSetFiles.unquoted(line));
          }
        }
      }
    }
    if (names.isEmpty()) {
      throw new InputException(
          Storage.shown(path) + " names no candidate. Write one name on each line.");
    }
    return names;
  }

  /**
   * The rows that have one of the names, as their own or in the gene column, in rising order.
   * Unless it is named, that is the column which holds most of the names that no biomarker has.
   */
  public int[] rows(SummaryStatistics table, @Nullable String geneColumn, Warnings warnings) {
    if (names.isEmpty()) {
      return new int[0];
    }
    Set<String> all = names.stream().map(Label::unversioned).collect(Collectors.toSet());
    GeneMatches byName = new GeneMatches(table, 0, all);
    Set<String> others =
        all.stream().filter(name -> byName.rowsOf(name).isEmpty()).collect(Collectors.toSet());
    GeneMatches byGene =
        geneColumn == null && others.isEmpty()
            ? byName
            : GeneMatches.best(
                table,
                geneColumn == null
                    ? GeneMatches.best(table, null, others).columnName()
                    : geneColumn,
                all);
    BitSet rows = new BitSet();
    List<String> unmatched = new ArrayList<>();
    for (String name : names) {
      byName.rowsOf(name).forEach(rows::set);
      byGene.rowsOf(name).forEach(rows::set);
      if (byName.rowsOf(name).isEmpty() && byGene.rowsOf(name).isEmpty()) {
        unmatched.add(name);
      }
    }
    if (!unmatched.isEmpty()) {
      warnOf(unmatched, table, warnings);
    }
    return rows.stream().toArray();
  }

  private void warnOf(List<String> unmatched, SummaryStatistics table, Warnings warnings) {
    String shown =
        unmatched.stream()
            .limit(SHOWN)
            .map(name -> Words.quote(name) + nearest(name, table))
            .collect(Collectors.joining(", "));
    warnings.add(
        DiagnosticCode.CANDIDATES_UNMATCHED,
        unmatched,
        "%s of %s %s no biomarker, and %s not tested: %s%s. Spell them as the matrix does; for genes, map the biomarkers to them with --annotation."
            .formatted(
                Words.number(unmatched.size()),
                Words.count(names.size(), "candidate"),
                unmatched.size() == 1 ? "matches" : "match",
                unmatched.size() == 1 ? "was" : "were",
                shown,
                unmatched.size() > SHOWN ? " and more" : ""));
  }

  private static String nearest(String name, SummaryStatistics table) {
    Stream<String> labels =
        IntStream.range(0, table.size()).mapToObj(table::labels).flatMap(Arrays::stream);
    List<String> near = Nearest.few(name, labels);
    return near.isEmpty() ? "" : " (nearest: " + Words.some(near, near.size()) + ")";
  }
}
