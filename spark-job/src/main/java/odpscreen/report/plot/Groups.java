package odpscreen.report.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import odpscreen.base.numeric.Order;
import odpscreen.base.numeric.Vectors;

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

  /** Each patient's {@link #kind}. */
  private final int[] kinds;

  private final int[] tallies = new int[2 * (GENOTYPES + 1)];

  private Groups(int[] classes, boolean[] treated) {
    kinds = new int[classes.length];
    for (int i = 0; i < classes.length; i++) {
      kinds[i] = kind(classes[i], treated[i]);
      tallies[kinds[i]]++;
    }
  }

  /** One number for an arm and a class, which is -1 for a missing value. */
  private static int kind(int ofClass, boolean treated) {
    return (treated ? GENOTYPES + 1 : 0) + ofClass + 1;
  }

  /**
   * Splits into halves or thirds by rank within each stratum. The list is empty where no two groups
   * are large enough.
   *
   * @param parts 2 or 3
   */
  public static List<Group> byRank(double[] values, boolean[] treated, int[] stratum, int parts) {
    double[] all = byStratum(values, new int[values.length])[0];
    double[] overallStarts = startsOfParts(all, parts);
    // Calls such as mutated or not mean the same in every stratum, however common they are there.
    double[][] starts =
        hasMoreValues(all, GENOTYPES) && greatest(stratum) > 0
            ? Arrays.stream(byStratum(values, stratum))
                .map(own -> hasMoreValues(own, 1) ? startsOfParts(own, parts) : overallStarts)
                .toArray(double[][]::new)
            : null;
    int[] classes = new int[values.length];
    for (int i = 0; i < values.length; i++) {
      classes[i] = Double.isNaN(values[i]) ? -1 : 0;
      for (double start : starts == null ? overallStarts : starts[stratum[i]]) {
        classes[i] += values[i] >= start ? 1 : 0;
      }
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

  /** The least value in each part but the first, by mid-rank; NaN where no value is that high. */
  private static double[] startsOfParts(double[] values, int parts) {
    double[] starts = Vectors.filled(parts - 1, Double.NaN);
    for (int part = 1; part < parts; part++) {
      // No value before this place in their order is high enough.
      int place = Math.max(0, values.length * part / parts - 1);
      while (place < values.length && Double.isNaN(starts[part - 1])) {
        double value = Order.select(values, place);
        int below = 0;
        int atMost = 0;
        for (double other : values) {
          below += other < value ? 1 : 0;
          atMost += other <= value ? 1 : 0;
        }
        if ((int) (parts * ((below + atMost) / (2.0 * values.length))) >= part) {
          starts[part - 1] = value;
        }
        place = atMost;
      }
    }
    return starts;
  }

  /** Each stratum's values, without the missing ones. */
  private static double[][] byStratum(double[] values, int[] stratum) {
    int[] sizes = new int[1 + greatest(stratum)];
    for (int i = 0; i < values.length; i++) {
      sizes[stratum[i]] += Double.isNaN(values[i]) ? 0 : 1;
    }
    double[][] split = Arrays.stream(sizes).mapToObj(double[]::new).toArray(double[][]::new);
    for (int i = 0; i < values.length; i++) {
      if (!Double.isNaN(values[i])) {
        split[stratum[i]][--sizes[stratum[i]]] = values[i];
      }
    }
    return split;
  }

  private static int greatest(int[] numbers) {
    int greatest = 0;
    for (int number : numbers) {
      greatest = Math.max(greatest, number);
    }
    return greatest;
  }

  private static boolean hasMoreValues(double[] values, int than) {
    // Adding 0 makes −0 and 0 one value.
    return Arrays.stream(values).map(value -> value + 0.0).distinct().limit(than + 1L).count()
        > than;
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
      if (size(span, true) + size(span, false) > 0) {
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
    return Math.min(size(span, true), size(span, false));
  }

  private int size(Span span, boolean arm) {
    return Arrays.stream(tallies, kind(span.first, arm), kind(span.last, arm) + 1).sum();
  }

  private Group group(String label, Span span) {
    return new Group(label, members(span, true), members(span, false));
  }

  private int[] members(Span span, boolean arm) {
    // Each patient is written, and kept by moving on, as a branch would be a coin toss.
    int[] kept = new int[2 * (GENOTYPES + 1)];
    Arrays.fill(kept, kind(span.first, arm), kind(span.last, arm) + 1, 1);
    int[] members = new int[size(span, arm) + 1];
    int count = 0;
    for (int i = 0; i < kinds.length; i++) {
      members[count] = i;
      count += kept[kinds[i]];
    }
    return Arrays.copyOf(members, count);
  }
}
