package odpscreen.report;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import odpscreen.data.result.BiomarkerTable;

/** The places of the annotation columns that have a well-known meaning; -1 where there is none. */
record KnownAnnotations(int symbol, int chromosome, int position, int allele) {
  static KnownAnnotations of(List<String> columns) {
    List<String> keys =
        columns.stream()
            .map(column -> column.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", ""))
            .toList();
    return new KnownAnnotations(
        first(keys, "genesymbol", "symbol", "hugosymbol", "hgncsymbol", "genename", "gene"),
        first(keys, "chromosome", "chrom", "chr", "chromosomename", "seqnames"),
        first(keys, "position", "pos", "bp", "mapinfo", "genomiccoordinate", "start"),
        first(keys, "countedallele", "counted", "effectallele"));
  }

  boolean hasPositions() {
    return chromosome >= 0 && position >= 0;
  }

  /** A biomarker's name, with its gene where that adds something. */
  String label(BiomarkerTable table, int row) {
    String name = table.name(row);
    String gene = symbol < 0 ? "" : table.annotation(row, symbol);
    return gene.isEmpty() || gene.equals(name) ? name : name + " (" + gene + ")";
  }

  private static int first(List<String> keys, String... names) {
    return Arrays.stream(names).mapToInt(keys::indexOf).filter(i -> i >= 0).findFirst().orElse(-1);
  }
}
