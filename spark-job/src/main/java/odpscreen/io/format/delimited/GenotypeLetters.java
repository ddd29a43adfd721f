package odpscreen.io.format.delimited;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.text.Words;
import odpscreen.data.rule.Label;
import odpscreen.data.tile.Tile;
import odpscreen.data.tile.TileBuilder;
import odpscreen.error.InputException;
import odpscreen.io.format.MatrixRequest;
import odpscreen.io.format.MatrixSource;
import odpscreen.io.text.ColumnNames;
import odpscreen.io.text.LetterCall;
import odpscreen.io.text.Missing;

/** Turns genotypes that are written as letters into counts of each variant's rarer allele. */
final class GenotypeLetters {
  /**
   * Fewer columns of such letters, beside numbers, may be a race, a state or a variant's alleles.
   */
  private static final int FEWEST_COLUMNS = 3;

  private GenotypeLetters() {}

  /** Whether a table's values are letters, as its first rows show. */
  static boolean areIn(Grid grid) {
    // Nearly every table is told at once by its numbers.
    if (!grid.values().levels().isEmpty()
        || grid.rows().stream()
            .limit(FEWEST_COLUMNS)
            .flatMap(row -> row.cells().stream())
            .noneMatch(cell -> cell.length() <= 3 && LetterCall.isCall(cell))) {
      return false;
    }
    int calls = grid.columns(column -> holdsCalls(grid, column)).size();
    return calls >= FEWEST_COLUMNS
        || (calls > 0
            && grid.columns(
                    column ->
                        column > 0
                            && grid.holdsNumbers(column)
                            && !ColumnNames.isAnnotation(grid.names().get(column)))
                .isEmpty());
  }

  static boolean holdsCalls(Grid grid, int column) {
    return grid.cells(column).stream()
            .mapToInt(
                cell ->
                    LetterCall.isCall(cell)
                        ? 1
                        : Missing.is(cell) || LetterCall.isNoCall(cell) ? 0 : -4)
            .sum()
        > 0;
  }

  /**
   * The matrix with each row of {@link LetterCall} codes counted, and its alleles as two more
   * annotations.
   */
  static MatrixSource counted(MatrixSource coded, MatrixRequest request) {
    String source = request.source();
    request.warn(
        DiagnosticCode.READ_AS_GENOTYPES,
        source
            + " has genotypes as letters. Each was read as 0, 1 or 2 copies of the variant's rarer allele, which the results name as counted_allele.");
    return coded
        .withReader(
            Stream.concat(coded.annotationColumns().stream(), Stream.of(Label.COUNTED, Label.OTHER))
                .toList(),
            columns -> {
              int patients = columns.length;
              return coded.tiles(columns).map(tile -> counted(tile, patients, source));
            })
        .ofGenotypes();
  }

  private static Tile counted(Tile tile, int patients, String source) {
    TileBuilder builder = new TileBuilder(patients);
    double[] values = new double[patients];
    for (int row = 0; row < tile.size(); row++) {
      tile.copy(row, values);
      String[] labels = tile.labels().row(row);
      builder.add(
          Stream.concat(Stream.of(labels), count(values, labels[0], source).stream())
              .toArray(String[]::new),
          values);
    }
    return builder.build(tile.order());
  }

  /**
   * Counts in place, and returns the counted and the other allele. All but the commonest count
   * together, as in a VCF.
   */
  private static List<String> count(double[] values, String name, String source) {
    TreeMap<Character, Integer> copies = new TreeMap<>();
    for (double value : values) {
      for (char allele : LetterCall.isCode(value) ? LetterCall.alleles(value) : new char[0]) {
        copies.merge(allele, 1, Integer::sum);
      }
    }
    if (copies.isEmpty()) {
      return List.of("", "");
    }
    char commonest = Collections.max(copies.entrySet(), Map.Entry.comparingByValue()).getKey();
    for (int i = 0; i < values.length; i++) {
      if (LetterCall.isCode(values[i])) {
        char[] alleles = LetterCall.alleles(values[i]);
        values[i] = (alleles[0] == commonest ? 0 : 1) + (alleles[1] == commonest ? 0 : 1);
      } else if (Math.abs(values[i]) > 0) {
        throw new InputException(
            "%s: biomarker %s has the number %s among its letters. If that is a failed call, write NA in its place."
                .formatted(source, Words.quote(name), Words.exact(values[i])));
      } else {
        // PLINK writes a failed call as 00.
        values[i] = Double.NaN;
      }
    }
    copies.remove(commonest);
    return List.of(
        copies.keySet().stream().map(String::valueOf).collect(Collectors.joining(",")),
        String.valueOf(commonest));
  }
}
