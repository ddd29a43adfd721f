package odpscreen.io.open;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import odpscreen.base.text.Words;
import odpscreen.data.result.SummaryStatistics;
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
  private static final String NAME = "biomarker";

  /** With less of the sets' names and of the biomarkers matched, the two speak of different ids. */
  private static final double LEAST_SHARE = 0.05;

  private static final int EXAMPLES = 4;

  /** As Affymetrix and Illumina part the genes of one probe. */
  private static final Pattern BETWEEN_GENES = Pattern.compile("\\s*(?:///|;)\\s*");

  private static final Pattern ENSEMBL_VERSION = Pattern.compile("^(ENS[A-Z]*\\d{11})\\.\\d+$");

  /** By the named column, or else by the one that matches most names. */
  public static SetMembers match(GeneSets sets, SummaryStatistics table, @Nullable String named) {
    Map<String, Integer> numbers = new LinkedHashMap<>();
    List<int[]> genesOfSets = new ArrayList<>();
    for (List<String> genes : sets.genes().values()) {
      genesOfSets.add(
          genes.stream()
              .mapToInt(gene -> numbers.computeIfAbsent(unversioned(gene), key -> numbers.size()))
              .toArray());
    }
    List<String> columns =
        Stream.concat(Stream.of(NAME), table.annotationColumns().stream()).toList();
    Matches best =
        candidates(columns, named)
            .mapToObj(column -> new Matches(table, column, numbers))
            .reduce((one, other) -> other.rowsOfGene.size() > one.rowsOfGene.size() ? other : one)
            .orElseThrow();
    int matched = best.rowsOfGene.size();
    if (matched < LEAST_SHARE * numbers.size() && best.rows < LEAST_SHARE * table.size()) {
      List<String> ours =
          IntStream.range(0, table.size())
              .mapToObj(row -> cell(table, row, best.column))
              .filter(cell -> !cell.isEmpty())
              .limit(EXAMPLES)
              .toList();
      throw new InputException(
          "Only %s of the %s in %s %s a biomarker. The sets hold names such as %s; column %s holds %s. Use sets with the same kind of id, or map the biomarkers to genes with --annotation%s."
              .formatted(
                  Words.number(matched),
                  Words.count(numbers.size(), "name"),
                  sets.source(),
                  matched == 1 ? "matches" : "match",
                  Words.some(numbers.keySet().stream().limit(EXAMPLES).toList(), EXAMPLES),
                  Words.quote(columns.get(best.column)),
                  ours.isEmpty() ? "nothing" : Words.some(ours, EXAMPLES),
                  named == null ? "" : ", or leave --gene-column out"));
    }
    int[][] fitted = new int[numbers.size()][];
    Arrays.setAll(fitted, gene -> best.fittedRows(gene, table));
    int[][] rows = genesOfSets.stream().map(genes -> union(genes, fitted)).toArray(int[][]::new);
    return new SetMembers(rows, columns.get(best.column), numbers.size(), matched);
  }

  private static int[] union(int[] genes, int[][] rowsOfGene) {
    BitSet members = new BitSet();
    for (int gene : genes) {
      for (int row : rowsOfGene[gene]) {
        members.set(row);
      }
    }
    return members.stream().toArray();
  }

  private static IntStream candidates(List<String> columns, @Nullable String named) {
    if (named == null) {
      return IntStream.range(0, columns.size());
    }
    int[] found =
        IntStream.range(0, columns.size())
            .filter(j -> columns.get(j).equalsIgnoreCase(named))
            .toArray();
    if (found.length == 0) {
      throw new InputException(
          "--gene-column "
              + Words.quote(named)
              + " is none of the biomarkers' columns: "
              + Words.some(columns, 20)
              + ".");
    }
    return Arrays.stream(found);
  }

  private static String cell(SummaryStatistics table, int row, int column) {
    return column == 0 ? table.name(row) : table.annotation(row, column - 1);
  }

  private static String unversioned(String gene) {
    return gene.startsWith("ENS") ? ENSEMBL_VERSION.matcher(gene).replaceFirst("$1") : gene;
  }

  /** The rows that one column gives each gene. */
  private static final class Matches {
    final int column;
    final Map<Integer, List<Integer>> rowsOfGene = new HashMap<>();
    int rows;

    Matches(SummaryStatistics table, int column, Map<String, Integer> numbers) {
      this.column = column;
      for (int row = 0; row < table.size(); row++) {
        String cell = cell(table, row, column);
        boolean whole = numbers.containsKey(cell) || !(cell.contains("///") || cell.contains(";"));
        boolean any = false;
        for (String gene : whole ? new String[] {cell} : BETWEEN_GENES.split(cell, -1)) {
          Integer number = numbers.get(unversioned(gene));
          if (number != null) {
            rowsOfGene.computeIfAbsent(number, key -> new ArrayList<>()).add(row);
            any = true;
          }
        }
        rows += any ? 1 : 0;
      }
    }

    int[] fittedRows(int gene, SummaryStatistics table) {
      return rowsOfGene.getOrDefault(gene, List.of()).stream()
          .mapToInt(row -> row)
          .filter(row -> table.status(row) == Status.OK)
          .toArray();
    }
  }
}
