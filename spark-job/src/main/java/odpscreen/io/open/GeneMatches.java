package odpscreen.io.open;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import odpscreen.base.text.Words;
import odpscreen.data.result.SummaryStatistics;
import odpscreen.data.rule.Label;
import odpscreen.error.InputException;
import org.jspecify.annotations.Nullable;

/** The rows in which one column of the biomarkers' labels holds each of some genes. */
final class GeneMatches {
  private static final String NAME = "biomarker";

  /** As Affymetrix and Illumina part the genes of one probe. */
  private static final Pattern BETWEEN_GENES = Pattern.compile("\\s*(?:///|;)\\s*");

  private final SummaryStatistics table;
  private final int column;
  private final Map<String, List<Integer>> rowsOfGene = new HashMap<>();
  private int rows;

  /** Column 0 is the biomarker's name, and the annotations follow. The genes have no version. */
  GeneMatches(SummaryStatistics table, int column, Set<String> genes) {
    this.table = table;
    this.column = column;
    for (int row = 0; row < table.size(); row++) {
      String cell = cell(row);
      boolean whole = genes.contains(cell) || !(cell.contains("///") || cell.contains(";"));
      boolean any = false;
      for (String gene : whole ? new String[] {cell} : BETWEEN_GENES.split(cell, -1)) {
        if (genes.contains(Label.unversioned(gene))) {
          rowsOfGene.computeIfAbsent(Label.unversioned(gene), key -> new ArrayList<>()).add(row);
          any = true;
        }
      }
      rows += any ? 1 : 0;
    }
  }

  /** By the named column, or else by the first of those that match most genes. */
  static GeneMatches best(SummaryStatistics table, @Nullable String named, Set<String> genes) {
    List<String> columns = columns(table);
    return IntStream.range(0, columns.size())
        .filter(column -> named == null || columns.get(column).equalsIgnoreCase(named))
        .mapToObj(column -> new GeneMatches(table, column, genes))
        .reduce((one, other) -> other.genes() > one.genes() ? other : one)
        .orElseThrow(
            () ->
                new InputException(
                    "--gene-column %s is none of the biomarkers' columns: %s."
                        .formatted(Words.quote(String.valueOf(named)), Words.some(columns, 20))));
  }

  private static List<String> columns(SummaryStatistics table) {
    return Stream.concat(Stream.of(NAME), table.annotationColumns().stream()).toList();
  }

  String columnName() {
    return columns(table).get(column);
  }

  String cell(int row) {
    return column == 0 ? table.name(row) : table.annotation(row, column - 1);
  }

  /** How many of the genes have a row. */
  int genes() {
    return rowsOfGene.size();
  }

  /** How many rows have one of the genes. */
  int rows() {
    return rows;
  }

  /** In rising order. */
  List<Integer> rowsOf(String gene) {
    return rowsOfGene.getOrDefault(Label.unversioned(gene), List.of());
  }
}
