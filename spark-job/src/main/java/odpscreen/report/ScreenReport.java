package odpscreen.report;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import odpscreen.base.choice.Method;
import odpscreen.data.result.BiomarkerTable;
import odpscreen.data.result.Column;
import odpscreen.data.result.Findings;
import odpscreen.data.result.Reported;
import odpscreen.data.result.Result;
import org.jspecify.annotations.Nullable;

/**
 * The facts of a screen that its page, its terminal text and its summary.json all give, worked out
 * once. People are shown one list, the findings. Where the test that decides them was not run, the
 * leads take their place.
 */
public final class ScreenReport {
  /** The most biomarkers that are listed in the page's table. */
  public static final int MOST_LISTED = 5_000;

  /**
   * A biomarker to show.
   *
   * @param folded how many others of its group it stands for
   */
  public record Entry(int row, int folded) {}

  private final Result result;
  private final BiomarkerTable table;
  private final Findings findings;
  private final ArmFigures arms;
  private final KnownAnnotations annotations;
  private final Map<Integer, Reported> reported = new HashMap<>();
  private final int[] leads;
  private final int[] found;
  private final int[] strongest;
  private final Verdict verdict;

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
    result.reported().forEach(one -> reported.put(one.row(), one));
    leads = findings.leadRows();
    found = isChecked() ? result.found().stream().mapToInt(Reported::row).toArray() : leads;
    strongest = findings.strongestRows(MOST_LISTED);
    verdict = Verdict.of(result);
  }

  public Result result() {
    return result;
  }

  public ArmFigures arms() {
    return arms;
  }

  public Verdict verdict() {
    return verdict;
  }

  /** Whether the test that decides the findings was run. */
  public boolean isChecked() {
    return findings.calibration() != null;
  }

  /** The least false discovery rate at which a biomarker is on the list. */
  public double foundFrom(int row) {
    return isChecked() ? findings.findingFrom(row) : findings.leadFrom(row);
  }

  /** The leads' rows, best first. */
  public int[] leads() {
    return leads;
  }

  /**
   * The rows that a reader may look for, in order: the list, the other candidates, and the
   * strongest of the rest.
   */
  public IntStream listed() {
    return Stream.of(
            Arrays.stream(found),
            result.reported().stream().mapToInt(Reported::row),
            Arrays.stream(strongest))
        .flatMapToInt(rows -> rows)
        .distinct();
  }

  public String label(int row) {
    return annotations.label(table, row);
  }

  /** What a manuscript needs of a finding or candidate; null for any other biomarker. */
  public @Nullable Reported reported(int row) {
    return reported.get(row);
  }

  /** The treatment's effect in a biomarker's low and high group; null where it can't be shown. */
  public @Nullable List<ArmFigures.Effect> split(int row) {
    Reported known = reported.get(row);
    return known == null || known.groups().isEmpty()
        ? arms.split(result.values().of(row), result.values().genotypes())
        : known.groups().stream().map(ArmFigures.Effect::of).toList();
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
   * Picks at most so many biomarkers to show: the whole list or, if it is too long, the strongest
   * of each group. The strongest of the others fill up a short list.
   */
  public List<Entry> highlights(int capacity) {
    if (found.length > capacity) {
      return oneForEachGroup().stream().limit(capacity).toList();
    }
    return IntStream.concat(
            Arrays.stream(found),
            Arrays.stream(strongest).filter(row -> !Double.isNaN(foundFrom(row))))
        .distinct()
        .limit(capacity)
        .mapToObj(row -> new Entry(row, 0))
        .toList();
  }

  /** The list, with each group of correlated biomarkers shown by its strongest. */
  public List<Entry> oneForEachGroup() {
    return result.groups().firstOfEach(Arrays.stream(found)).entrySet().stream()
        .map(group -> new Entry(group.getKey(), group.getValue() - 1))
        .toList();
  }
}
