package odpscreen.report.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import odpscreen.base.numeric.Order;

/**
 * Patients split by a biomarker's value, lowest first. Equal values stay together, those with no
 * value are left out, and a group that would single patients out joins its neighbour.
 */
public final class Groups {
  /** The fewest patients of one arm in a group that is shown. */
  public static final int SMALLEST = 5;

  private static final int GENOTYPES = 3;

  /** A group, with the indices of its patients in each arm. */
  public record Group(String label, int[] treated, int[] control) {
    public static Group of(String label, int[] members, boolean[] treated) {
      return new Group(
          label,
          Arrays.stream(members).filter(i -> treated[i]).toArray(),
          Arrays.stream(members).filter(i -> !treated[i]).toArray());
    }

    public int[] members() {
      return IntStream.concat(Arrays.stream(treated), Arrays.stream(control)).toArray();
    }

    public int size() {
      return treated.length + control.length;
    }

    /** Whether it can be shown without singling patients out. */
    public boolean isLargeEnough() {
      return Math.min(treated.length, control.length) >= SMALLEST;
    }
  }

  /** The classes from {@code first} to {@code last}, taken as one group. */
  private record Span(int first, int last) {}

  private final int[] classes;
  private final boolean[] treated;

  private Groups(int[] classes, boolean[] treated) {
    this.classes = classes;
    this.treated = treated;
  }

  /**
   * Splits into halves or thirds by rank within each stratum. The list is empty where no two groups
   * are large enough.
   *
   * @param parts 2 or 3
   */
  public static List<Group> byRank(double[] values, boolean[] treated, int[] stratum, int parts) {
    double[] all = sortedBy(values, new int[values.length])[0];
    // Calls such as mutated or not mean the same in every stratum, however common they are there.
    double[][] within = hasMoreValues(all, GENOTYPES) ? sortedBy(values, stratum) : null;
    int[] classes = new int[values.length];
    for (int i = 0; i < values.length; i++) {
      double[] peers =
          within != null && hasMoreValues(within[stratum[i]], 1) ? within[stratum[i]] : all;
      classes[i] = Double.isNaN(values[i]) ? -1 : (int) (parts * Order.midRank(peers, values[i]));
    }
    Groups groups = new Groups(classes, treated);
    boolean thirds = groups.occupied(parts).size() == 3;
    List<Span> spans = groups.largeEnough(parts, parts);
    return IntStream.range(0, spans.size())
        .mapToObj(
            i ->
                groups.group(
                    thirds ? thirdsIn(spans.get(i)) : i == 0 ? "Low" : "High", spans.get(i)))
        .toList();
  }

  /**
   * Splits by copies of the counted allele, with dosages rounded. The list is empty where no two
   * groups are large enough.
   *
   * @param most 2 or 3 groups
   */
  public static List<Group> byAlleleCount(double[] values, boolean[] treated, int most) {
    int[] classes = new int[values.length];
    Arrays.setAll(
        classes,
        i -> Double.isNaN(values[i]) ? -1 : (int) Math.max(0, Math.min(2, Math.round(values[i]))));
    Groups groups = new Groups(classes, treated);
    return groups.largeEnough(GENOTYPES, most).stream()
        .map(span -> groups.group(copies(span), span))
        .toList();
  }

  /** Sorts each stratum's values, and leaves out the missing ones. */
  private static double[][] sortedBy(double[] values, int[] stratum) {
    int[] sizes = new int[1 + Arrays.stream(stratum).max().orElse(0)];
    for (int i = 0; i < values.length; i++) {
      sizes[stratum[i]] += Double.isNaN(values[i]) ? 0 : 1;
    }
    double[][] sorted = Arrays.stream(sizes).mapToObj(double[]::new).toArray(double[][]::new);
    for (int i = 0; i < values.length; i++) {
      if (!Double.isNaN(values[i])) {
        sorted[stratum[i]][--sizes[stratum[i]]] = values[i];
      }
    }
    Arrays.stream(sorted).forEach(Arrays::sort);
    return sorted;
  }

  private static boolean hasMoreValues(double[] sorted, int than) {
    int next = 0;
    for (int value = 0; value < than && next < sorted.length; value++) {
      next = Order.countBelow(sorted, sorted.length, Math.nextUp(sorted[next]));
    }
    return next < sorted.length;
  }

  private static String thirdsIn(Span span) {
    List<String> names = List.of("Low", "Middle", "High");
    String first = names.get(span.first);
    return span.first == span.last
        ? first + " third"
        : first + " + " + names.get(span.last).toLowerCase(Locale.ROOT);
  }

  private static String copies(Span span) {
    if (span.first != span.last) {
      return span.first + " or " + span.last + (span.last == 1 ? " copy" : " copies");
    }
    return span.first + (span.first == 1 ? " copy" : " copies");
  }

  private List<Span> occupied(int count) {
    List<Span> spans = new ArrayList<>();
    for (int c = 0; c < count; c++) {
      Span span = new Span(c, c);
      if (members(span, true).length + members(span, false).length > 0) {
        spans.add(span);
      }
    }
    return spans;
  }

  private List<Span> largeEnough(int count, int most) {
    List<Span> spans = occupied(count);
    while (spans.size() > 1) {
      int[] sizes = spans.stream().mapToInt(this::smallerArm).toArray();
      int smallest = 0;
      for (int i = 1; i < sizes.length; i++) {
        smallest = sizes[i] < sizes[smallest] ? i : smallest;
      }
      if (sizes[smallest] >= SMALLEST && sizes.length <= most) {
        return spans;
      }
      boolean joinsLower =
          smallest == sizes.length - 1
              || (smallest > 0 && sizes[smallest - 1] < sizes[smallest + 1]);
      int lower = joinsLower ? smallest - 1 : smallest;
      Span upper = spans.remove(lower + 1);
      spans.set(lower, new Span(spans.get(lower).first, upper.last));
    }
    return List.of();
  }

  private int smallerArm(Span span) {
    return Math.min(members(span, true).length, members(span, false).length);
  }

  private Group group(String label, Span span) {
    return new Group(label, members(span, true), members(span, false));
  }

  private int[] members(Span span, boolean arm) {
    int[] members = new int[classes.length];
    int count = 0;
    for (int i = 0; i < classes.length; i++) {
      if (treated[i] == arm && classes[i] >= span.first && classes[i] <= span.last) {
        members[count++] = i;
      }
    }
    return Arrays.copyOf(members, count);
  }
}
