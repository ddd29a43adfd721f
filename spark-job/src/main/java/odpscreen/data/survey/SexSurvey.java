package odpscreen.data.survey;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import odpscreen.data.tile.Labels;
import odpscreen.data.tile.RowMark;
import odpscreen.data.tile.Tile;

/**
 * Gathers what shows each sample's sex: the expression of XIST and of genes on Y, and the genotypes
 * on X and Y.
 */
final class SexSurvey implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int MOST_GENE_ROWS = 40;

  private static final Set<String> XIST = Set.of("XIST", "ENSG00000229807");

  /** These are expressed in most tissues. The Ensembl ids are those of the first four. */
  private static final Set<String> ON_Y =
      Set.of(
          "RPS4Y1",
          "EIF1AY",
          "DDX3Y",
          "KDM5D",
          "UTY",
          "USP9Y",
          "ZFY",
          "ENSG00000129824",
          "ENSG00000198692",
          "ENSG00000067048",
          "ENSG00000012817");

  /**
   * A chromosome by itself, or at the start of a variant's name. PLINK numbers X and Y 23 and 24.
   */
  private static final Pattern CHROMOSOME =
      Pattern.compile("(?is)(?:chr)?(X|Y|23|24)(?:[:_]\\d.*)?");

  /** A dosage this near to a whole number counts as that call. */
  private static final double NEAR = 0.25;

  /**
   * The rows of XIST and of the genes on Y. The keys make the choice among too many the same in any
   * order.
   */
  final TreeMap<Long, double[]> xist = new TreeMap<>();

  final TreeMap<Long, double[]> yGenes = new TreeMap<>();

  final int[] calledOnX;
  final int[] calledOnY;
  int rowsOnY;

  /** How often a sample has one copy on X, which a man has not if his calls count 0 or 2. */
  final int[] oneCopy;

  /**
   * The same, but of two copies in the rows with haploid calls, which a man has not if his count 0
   * or 1.
   */
  final int[] beyondSingle;

  /** The label that has the chromosome; the name where there is none. */
  private final int chromosomeField;

  private final boolean genotypes;

  SexSurvey(int samples, AuditPlan plan) {
    calledOnX = new int[samples];
    calledOnY = new int[samples];
    oneCopy = new int[samples];
    beyondSingle = new int[samples];
    List<String> columns = plan.annotations();
    chromosomeField =
        1
            + IntStream.range(0, columns.size())
                .filter(column -> columns.get(column).matches("(?i)#?chr(om(osome)?)?"))
                .findFirst()
                .orElse(-1);
    genotypes = plan.genotypes();
  }

  static long bytes(int samples) {
    return (4L * Integer.BYTES + 8L * Double.BYTES) * samples;
  }

  /** Looks at a row, which it unpacks into {@code values} only if it is needed. */
  void add(Tile tile, int row, double[] values) {
    Labels labels = tile.labels();
    if (genotypes || tile.holdsCalls(row)) {
      Matcher chromosome = CHROMOSOME.matcher(labels.get(row, chromosomeField));
      if (chromosome.matches()) {
        tile.copy(row, values);
        addCalls(
            values,
            chromosome.group(1).equalsIgnoreCase("X") || chromosome.group(1).equals("23"),
            labels.has(row, RowMark.HAPLOID_CALLS));
      }
      return;
    }
    for (int field = 0; field < labels.fields(); field++) {
      String gene = firstWord(labels.get(row, field));
      if (XIST.contains(gene) || ON_Y.contains(gene)) {
        tile.copy(row, values);
        keep(
            XIST.contains(gene) ? xist : yGenes,
            labels.nameHash(row) + Arrays.hashCode(values),
            values.clone());
        return;
      }
    }
  }

  /** The gene in a label such as XIST|7503, or an Ensembl id without its version. */
  private static String firstWord(String label) {
    int end = 0;
    while (end < label.length() && ".|_".indexOf(label.charAt(end)) < 0) {
      end++;
    }
    return label.substring(0, end).toUpperCase(Locale.ROOT);
  }

  private void addCalls(double[] values, boolean onX, boolean haploid) {
    rowsOnY += onX ? 0 : 1;
    for (int i = 0; i < values.length; i++) {
      (onX ? calledOnX : calledOnY)[i] += Double.isNaN(values[i]) ? 0 : 1;
      oneCopy[i] += onX && Math.abs(values[i] - 1) < NEAR ? 1 : 0;
      beyondSingle[i] += onX && Math.abs(values[i] - (haploid ? 2 : 1)) < NEAR ? 1 : 0;
    }
  }

  private static void keep(NavigableMap<Long, double[]> rows, long key, double[] values) {
    rows.put(key, values);
    if (rows.size() > MOST_GENE_ROWS) {
      rows.pollLastEntry();
    }
  }

  void merge(SexSurvey other) {
    other.xist.forEach((key, values) -> keep(xist, key, values));
    other.yGenes.forEach((key, values) -> keep(yGenes, key, values));
    rowsOnY += other.rowsOnY;
    for (int i = 0; i < calledOnX.length; i++) {
      calledOnX[i] += other.calledOnX[i];
      calledOnY[i] += other.calledOnY[i];
      oneCopy[i] += other.oneCopy[i];
      beyondSingle[i] += other.beyondSingle[i];
    }
  }
}
