package odpscreen.data.survey;

import java.io.Serializable;
import java.util.List;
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
  private final transient List<ClinicalValues> clinical;

  private final transient double[] z;

  private @Nullable SampleSums always;
  private @Nullable SampleSums whileFew;
  private long callRows;

  SampleSurvey(int samples, List<ClinicalValues> clinical) {
    this.samples = samples;
    this.clinical = clinical;
    z = new double[samples];
  }

  /** Adds a row of measurements. */
  void add(Labels labels, int row, double[] values, RowRange range) {
    add(always(), labels, row, values, range);
    always().addMagnitudes(values);
  }

  /** Adds a row of hard calls, which it unpacks into {@code values} only if it is needed. */
  void addCalls(Tile tile, int row, double[] values) {
    if (++callRows > MOST_CALL_ROWS) {
      whileFew = null;
    } else if (whileFew == null) {
      whileFew = new SampleSums(samples);
    }
    SampleSums sums = tile.labels().nameHash(row) % THINNING == 0 ? always() : whileFew;
    boolean twoValued = isTwoValued(tile, row, values);
    if (sums != null || twoValued) {
      tile.copy(row, values);
      RowRange range = RowRange.of(values);
      if (sums != null) {
        add(sums, tile.labels(), row, values, range);
      }
      if (twoValued) {
        lookForCopy(always(), tile.labels(), row, values, SampleSums.standardise(values, range, z));
      }
    }
  }

  private boolean isTwoValued(Tile tile, int row, double[] values) {
    int[] counts = tile.countCalls(row);
    if (counts == null) {
      counts = new int[3];
      tile.copy(row, values);
      for (double value : values) {
        counts[(int) value] += Double.isNaN(value) ? 0 : 1;
      }
    }
    int rarest = Math.min(counts[0], Math.min(counts[1], counts[2]));
    int commonest = Math.max(counts[0], Math.max(counts[1], counts[2]));
    return rarest == 0 && counts[0] + counts[1] + counts[2] - commonest >= RAREST_COPY * samples;
  }

  private void add(SampleSums sums, Labels labels, int row, double[] values, RowRange range) {
    sums.addValues(values);
    int present = SampleSums.standardise(values, range, z);
    if (present > 0) {
      sums.addProfile(values, z, labels.nameHash(row));
    }
    lookForCopy(sums, labels, row, values, present);
  }

  private void lookForCopy(SampleSums sums, Labels labels, int row, double[] values, int present) {
    for (ClinicalValues column : clinical) {
      if (present > 0 && column.isCopiedBy(values, z, present)) {
        sums.addCopy(labels.get(row, 0), column.role());
      }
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
