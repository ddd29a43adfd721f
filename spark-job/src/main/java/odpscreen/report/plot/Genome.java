package odpscreen.report.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Chromosomes laid end to end in their usual order, each as long as its markers reach. */
public final class Genome {
  /**
   * This is more than any assembly's chromosomes. The markers of further scaffolds are not plotted.
   */
  private static final int MOST_CHROMOSOMES = 500;

  private static final List<String> LETTERED = List.of("X", "Y", "XY", "M", "MT");
  private static final double GAP_SHARE = 0.004;

  /** A chromosome's part of the axis. */
  public record Span(String name, double from, double to) {}

  private static final class Chromosome {
    private double first = Double.POSITIVE_INFINITY;
    private double last = Double.NEGATIVE_INFINITY;
    private double offset;
  }

  private final Map<String, Chromosome> byName = new HashMap<>();
  private final List<Span> spans = new ArrayList<>();
  private final @Nullable Chromosome[] chromosomeOfRow;
  private final double[] positionOfRow;

  /**
   * Lays the genome out from each row's annotations. A lone chromosome keeps its own coordinates.
   */
  public Genome(int rows, IntFunction<String> chromosomes, IntFunction<String> positions) {
    chromosomeOfRow = new Chromosome[rows];
    positionOfRow = new double[rows];
    for (int row = 0; row < rows; row++) {
      positionOfRow[row] = position(positions.apply(row));
      chromosomeOfRow[row] = extend(name(chromosomes.apply(row)), positionOfRow[row]);
    }
    layOut();
  }

  public List<Span> spans() {
    return spans;
  }

  /** A row's coordinate on the axis, or NaN where it has none. */
  public double coordinate(int row) {
    Chromosome chromosome = chromosomeOfRow[row];
    return chromosome == null ? Double.NaN : chromosome.offset + positionOfRow[row];
  }

  private @Nullable Chromosome extend(String name, double position) {
    if (name.isEmpty() || Double.isNaN(position)) {
      return null;
    }
    Chromosome chromosome = byName.get(name);
    if (chromosome == null) {
      if (byName.size() == MOST_CHROMOSOMES) {
        return null;
      }
      chromosome = new Chromosome();
      byName.put(name, chromosome);
    }
    chromosome.first = Math.min(chromosome.first, position);
    chromosome.last = Math.max(chromosome.last, position);
    return chromosome;
  }

  private void layOut() {
    double gap = 1 + GAP_SHARE * byName.values().stream().mapToDouble(c -> c.last - c.first).sum();
    List<Map.Entry<String, Chromosome>> ordered = new ArrayList<>(byName.entrySet());
    ordered.sort(
        Map.Entry.comparingByKey(
            Comparator.comparingInt(Genome::order).thenComparing(Comparator.naturalOrder())));
    double end = 0;
    for (Map.Entry<String, Chromosome> entry : ordered) {
      Chromosome chromosome = entry.getValue();
      chromosome.offset = ordered.size() == 1 ? 0 : end + gap / 2 - chromosome.first;
      end = chromosome.offset + chromosome.last + gap / 2;
      spans.add(new Span(entry.getKey(), chromosome.offset + chromosome.first - gap / 2, end));
    }
  }

  private static int order(String name) {
    if (name.matches("\\d{1,6}")) {
      return Integer.parseInt(name);
    }
    int lettered = LETTERED.indexOf(name.toUpperCase(Locale.ROOT));
    return lettered < 0 ? Integer.MAX_VALUE : 1_000_000 + lettered;
  }

  /** Strips "chr" from a name. The usual ways to say "unplaced" become empty. */
  private static String name(String text) {
    String name = text.regionMatches(true, 0, "chr", 0, 3) ? text.substring(3) : text;
    return name.equals("0") || name.equals("NA") || name.equals(".") ? "" : name;
  }

  private static boolean isWhole(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return true;
  }

  /** PLINK writes 0 for an unknown position, and R writes 100000 as 1e+05. */
  private static double position(String text) {
    if (text.isEmpty() || !Character.isDigit(text.charAt(0))) {
      return Double.NaN;
    }
    try {
      // Nearly all are whole, which is several times quicker to read.
      double position = isWhole(text) ? Long.parseLong(text) : Double.parseDouble(text);
      return position > 0 && position < 1e15 ? position : Double.NaN;
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }
}
