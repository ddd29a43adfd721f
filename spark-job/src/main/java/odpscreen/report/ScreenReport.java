package odpscreen.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import odpscreen.base.choice.Method;
import odpscreen.data.result.BiomarkerTable;
import odpscreen.data.result.Column;
import odpscreen.data.result.Findings;
import odpscreen.data.result.Result;
import odpscreen.data.result.Standing;
import org.jspecify.annotations.Nullable;

/**
 * The facts of a screen that its page, its terminal text and its summary.json all give, worked out
 * once.
 */
public final class ScreenReport {
  /** The most biomarkers that are listed of each standing, and in the page's table. */
  public static final int MOST_LISTED = 5_000;

  /**
   * A biomarker to show.
   *
   * @param position in the ranking, from 0
   * @param folded how many others of its group it stands for
   */
  public record Entry(int row, int position, Standing standing, int folded) {}

  private final Result result;
  private final BiomarkerTable table;
  private final Findings findings;
  private final ArmFigures arms;
  private final KnownAnnotations annotations;
  private final List<Entry> found = new ArrayList<>();

  public ScreenReport(Result result) {
    this.result = result;
    table = result.findings().table();
    findings = result.findings();
    arms =
        new ArmFigures(
            result.cohort().patients(),
            result.population().weights().propensity(),
            result.cohort().names(),
            result.options());
    annotations = KnownAnnotations.of(table.annotationColumns());
    int[] counts = new int[Standing.values().length];
    int left = result.counts().selected() + result.counts().checkOnly();
    for (int position = 0; position < table.size() && left > 0; position++) {
      int row = table.rowAt(position);
      Standing standing = findings.standing(row);
      if (standing != Standing.NOT_SELECTED) {
        left--;
        if (counts[standing.ordinal()]++ < MOST_LISTED) {
          found.add(new Entry(row, position, standing, 0));
        }
      }
    }
    found.sort(Comparator.comparing(Entry::standing));
  }

  public Result result() {
    return result;
  }

  public ArmFigures arms() {
    return arms;
  }

  /**
   * What the chosen method or the calibrated check selects, the most trusted first, then by rank.
   */
  public List<Entry> found() {
    return found;
  }

  public String label(int row) {
    return annotations.label(table, row);
  }

  /** The treatment's effect in a biomarker's low and high group; null where it can't be shown. */
  public @Nullable List<ArmFigures.Effect> split(int row) {
    return arms.split(result.values().of(row), result.values().genotypes());
  }

  /** Counts a method's discoveries at each of some rising false discovery rates. */
  public int[] discoveries(Method method, List<Double> levels) {
    Column q = Column.qValueOf(method);
    return countAtMost(levels, row -> table.value(q, row));
  }

  /** Counts the rows whose q-value is at most each of some rising levels, in one pass. */
  public int[] countAtMost(List<Double> levels, IntToDoubleFunction qValues) {
    double[] limits = levels.stream().mapToDouble(level -> level).toArray();
    int[] counts = new int[limits.length];
    for (int row = 0, rows = table.size(); row < rows; row++) {
      double q = qValues.applyAsDouble(row);
      if (q <= limits[limits.length - 1]) {
        int index = Arrays.binarySearch(limits, q);
        counts[index < 0 ? -index - 1 : index]++;
      }
    }
    for (int level = 1; level < limits.length; level++) {
      counts[level] += counts[level - 1];
    }
    return counts;
  }

  /**
   * Picks at most so many biomarkers to show: all that are found or, if those are too many, one for
   * each group. The best ranked of the others fill the rest of the list.
   */
  public List<Entry> highlights(int capacity) {
    if (found.size() > capacity) {
      return someOfEachStanding(oneForEachGroup(), capacity);
    }
    List<Entry> entries = new ArrayList<>(found);
    IntStream.range(0, Math.min(capacity, table.size()))
        .mapToObj(position -> new Entry(table.rowAt(position), position, Standing.NOT_SELECTED, 0))
        .filter(entry -> table.hasRank(entry.row))
        .filter(entry -> findings.standing(entry.row) == Standing.NOT_SELECTED)
        .limit(capacity - found.size())
        .forEach(entries::add);
    return entries;
  }

  /**
   * The sign is positive where the outcome rises with the biomarker on treatment, relative to
   * control. It is that of the usual estimate, or where there is none, of the check's score or of
   * β.
   */
  public double direction(int row) {
    return Stream.of(Column.EFFECT, Column.Z_SCORE, Column.BETA)
        .map(column -> Math.signum(table.value(column, row)))
        .filter(sign -> Math.abs(sign) == 1)
        .findFirst()
        .orElse(0.0);
  }

  /** Each group is shown by its representative, unless another member is more trusted. */
  private List<Entry> oneForEachGroup() {
    Map<Integer, Entry> groups = new LinkedHashMap<>();
    for (Entry entry : found) {
      int representative = result.groups().representativeOf(entry.row);
      groups.merge(
          representative < 0 ? entry.row : representative,
          entry,
          (head, next) -> {
            Entry shown =
                next.row == representative && next.standing == head.standing ? next : head;
            return new Entry(shown.row, shown.position, shown.standing, head.folded + 1);
          });
    }
    return List.copyOf(groups.values());
  }

  /**
   * Reserves a fifth of the list for each standing, so that many confirmed biomarkers hide no
   * others.
   */
  private static List<Entry> someOfEachStanding(List<Entry> entries, int capacity) {
    int[] counts = new int[Standing.values().length];
    List<Entry> kept = new ArrayList<>();
    List<Entry> rest = new ArrayList<>();
    entries.forEach(
        entry -> (counts[entry.standing.ordinal()]++ < capacity / 5 ? kept : rest).add(entry));
    kept.addAll(rest.subList(0, Math.min(rest.size(), capacity - kept.size())));
    kept.sort(Comparator.comparing(Entry::standing));
    return kept;
  }
}
