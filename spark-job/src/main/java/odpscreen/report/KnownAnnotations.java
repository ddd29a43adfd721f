package odpscreen.report;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import odpscreen.data.result.BiomarkerTable;
import odpscreen.data.rule.Term;

/** The indices of the annotation columns that have a well-known meaning; -1 where there is none. */
public record KnownAnnotations(int symbol, int chromosome, int position, int allele) {
  public static KnownAnnotations of(List<String> columns) {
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

  /** Labels a biomarker by its name, with its gene where that adds something. */
  String label(BiomarkerTable table, int row) {
    return label(table.name(row), symbol < 0 ? "" : table.annotation(row, symbol));
  }

  /** Labels a rule's biomarker by its name, with its counted allele or else its gene. */
  public static String label(Term term) {
    KnownAnnotations known = of(List.copyOf(term.annotations().keySet()));
    int index = known.allele >= 0 ? known.allele : known.symbol;
    String detail = index < 0 ? term.name() : List.copyOf(term.annotations().values()).get(index);
    return label(term.name(), detail);
  }

  /** Labels a biomarker by its name, with a gene or an allele where that adds something. */
  public static String label(String name, String detail) {
    return detail.isEmpty() || detail.equals(name) ? name : name + " (" + detail + ")";
  }

  private static int first(List<String> keys, String... names) {
    return Arrays.stream(names).mapToInt(keys::indexOf).filter(i -> i >= 0).findFirst().orElse(-1);
  }
}
