package odpscreen.io.open;

import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import odpscreen.base.text.Words;
import odpscreen.data.result.SummaryStatistics;
import odpscreen.data.rule.Label;
import odpscreen.data.tile.Status;
import odpscreen.error.InputException;
import org.jspecify.annotations.Nullable;

/**
 * The fitted biomarkers that each set names.
 *
 * @param rows for each set, rising
 * @param column the column of the result that holds the genes' names
 * @param genes how many different names the sets hold
 * @param matched how many of those name a biomarker
 */
public record SetMembers(int[][] rows, String column, int genes, int matched) {
  /** With less of the sets' names and of the biomarkers matched, the two speak of different ids. */
  private static final double LEAST_SHARE = 0.05;

  private static final int EXAMPLES = 4;

  /** By the named column, or else by the one that matches most names. */
  public static SetMembers match(GeneSets sets, SummaryStatistics table, @Nullable String named) {
    Set<String> genes =
        sets.genes().values().stream()
            .flatMap(List::stream)
            .map(Label::unversioned)
            .collect(Collectors.toCollection(LinkedHashSet::new));
    GeneMatches best = GeneMatches.best(table, named, genes);
    int matched = best.genes();
    if (matched < LEAST_SHARE * genes.size() && best.rows() < LEAST_SHARE * table.size()) {
      List<String> ours =
          IntStream.range(0, table.size())
              .mapToObj(best::cell)
              .filter(cell -> !cell.isEmpty())
              .limit(EXAMPLES)
              .toList();
      throw new InputException(
          "Only %s of the %s in %s %s a biomarker. The sets hold names such as %s; column %s holds %s. Use sets with the same kind of id, or map the biomarkers to genes with --annotation%s."
              .formatted(
                  Words.number(matched),
                  Words.count(genes.size(), "name"),
                  sets.source(),
                  matched == 1 ? "matches" : "match",
                  Words.some(genes.stream().limit(EXAMPLES).toList(), EXAMPLES),
                  Words.quote(best.columnName()),
                  ours.isEmpty() ? "nothing" : Words.some(ours, EXAMPLES),
                  named == null ? "" : ", or leave --gene-column out"));
    }
    int[][] rows =
        sets.genes().values().stream()
            .map(set -> fittedRows(set, best, table))
            .toArray(int[][]::new);
    return new SetMembers(rows, best.columnName(), genes.size(), matched);
  }

  private static int[] fittedRows(
      List<String> genes, GeneMatches matches, SummaryStatistics table) {
    BitSet members = new BitSet();
    genes.forEach(gene -> matches.rowsOf(gene).forEach(members::set));
    return members.stream().filter(row -> table.status(row) == Status.OK).toArray();
  }
}
