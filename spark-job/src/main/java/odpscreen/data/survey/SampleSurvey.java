package odpscreen.data.survey;

import java.io.Serializable;
import odpscreen.data.tile.Labels;
import odpscreen.data.tile.Tile;
import org.jspecify.annotations.Nullable;

/**
 * Looks at the samples while a matrix's rows go by. Parts are surveyed apart and merged in any
 * order.
 *
 * <p>Hard calls are cheap to fit and there may be millions, so beyond a few thousand only one row
 * in eight is used, chosen by its name. No task knows the total, so each sums the other rows apart,
 * and gives them up once it has seen too many.
 */
final class SampleSurvey implements Serializable {
  private static final long serialVersionUID = 1L;

  private static final int MOST_CALL_ROWS = 2048;
  private static final int THINNING = 8;

  /**
   * A row of calls that is not used may still be a copy of the arm or a response, if it has two
   * values and neither is rarer than this.
   */
  private static final double RAREST_COPY = 0.05;

  private final int samples;

  /** These two are needed only where rows are added. */
  private final transient AuditPlan plan;

  private final transient double[] z;

  private @Nullable SampleSums always;
  private @Nullable SampleSums whileFew;
  private long callRows;

  SampleSurvey(int samples, AuditPlan plan) {
    this.samples = samples;
    this.plan = plan;
    z = new double[samples];
  }

  /** Adds a row of measurements. */
  void add(Labels labels, int row, double[] values, RowRange range) {
    compare(always(), labels, row, values, add(always(), labels, row, values, range));
    always().addMagnitudes(values);
  }

  /**
   * Adds a row of hard calls, which it unpacks into {@code values} only if it is needed. {@code
   * counts} are of 0, 1 and 2.
   */
  void addCalls(Tile tile, int row, int[] counts, double[] values) {
    if (++callRows > MOST_CALL_ROWS) {
      whileFew = null;
    } else if (whileFew == null) {
      whileFew = new SampleSums(samples);
    }
    SampleSums sums = tile.labels().nameHash(row) % THINNING == 0 ? always() : whileFew;
    boolean twoValued = isTwoValued(counts);
    if (sums != null || twoValued) {
      tile.copy(row, values);
      RowRange range = RowRange.ofCalls(counts);
      int present =
          sums == null
              ? SampleSums.standardise(values, range, z)
              : add(sums, tile.labels(), row, values, range);
      compare(twoValued || sums == null ? always() : sums, tile.labels(), row, values, present);
    }
  }

  private boolean isTwoValued(int[] counts) {
    int rarest = Math.min(counts[0], Math.min(counts[1], counts[2]));
    int commonest = Math.max(counts[0], Math.max(counts[1], counts[2]));
    return rarest == 0 && counts[0] + counts[1] + counts[2] - commonest >= RAREST_COPY * samples;
  }

  /**
   * Leaves the row standardised in {@link #z}, and returns how many values it has; 0 if they don't
   * vary.
   */
  private int add(SampleSums sums, Labels labels, int row, double[] values, RowRange range) {
    sums.addValues(values);
    int present = SampleSums.standardise(values, range, z);
    if (present > 0) {
      sums.addProfile(values, z, labels.nameHash(row));
    }
    return present;
  }

  private void compare(SampleSums sums, Labels labels, int row, double[] values, int present) {
    if (present > 0) {
      sums.baseline.add(() -> labels.get(row, 0), values, z, present, plan);
    }
  }

  private SampleSums always() {
    if (always == null) {
      always = new SampleSums(samples);
    }
    return always;
  }

  void merge(SampleSurvey other) {
    callRows += other.callRows;
    if (other.always != null) {
      always().merge(other.always);
    }
    if (callRows > MOST_CALL_ROWS) {
      whileFew = null;
    } else if (other.whileFew != null) {
      whileFew = (whileFew == null ? new SampleSums(samples) : whileFew).merge(other.whileFew);
    }
  }

  /** The sums over all rows that count. */
  SampleSums sums() {
    return whileFew == null ? always() : new SampleSums(samples).merge(always()).merge(whileFew);
  }
}
