package odpscreen.stats.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import odpscreen.base.numeric.Order;
import odpscreen.base.numeric.Vectors;
import odpscreen.data.patient.Outcome;
import odpscreen.data.tile.Preprocessing;
import odpscreen.data.tile.Standardiser;
import odpscreen.data.tile.Status;

/**
 * Some of a contrast's patients, sorted as the likelihoods want them: by stratum and then, where
 * there are risk sets, latest first with the censored before the events. Every fit starts here, and
 * so takes the response's offset and the prognosis.
 */
public final class ModelFrame {
  private final Contrast contrast;
  private final int[] indices;
  private final int[] strata;
  private final boolean inCohortOrder;

  public ModelFrame(Contrast contrast) {
    this(contrast, IntStream.range(0, contrast.size()).toArray());
  }

  /** Holds only the patients at some indices, given in rising order. */
  public ModelFrame(Contrast contrast, int[] included) {
    this.contrast = contrast;
    Outcome outcome = contrast.patients().outcome();
    int[] stratum = contrast.patients().stratum();
    int[] order = included;
    if (contrast.family().hasRiskSets()) {
      order = pick(order, Order.ascending(Vectors.pick(outcome.indicators(), order)));
      order = pick(order, Order.descending(Vectors.pick(outcome.time(), order)));
    }
    int n = order.length;
    int[] starts = new int[contrast.patients().strata() + 1];
    for (int i : order) {
      starts[stratum[i] + 1]++;
    }
    for (int s = 1; s < starts.length; s++) {
      starts[s] += starts[s - 1];
    }
    strata = Arrays.stream(starts).distinct().toArray();
    indices = new int[n];
    boolean unmoved = n == contrast.size();
    for (int i : order) {
      unmoved &= starts[stratum[i]] == i;
      indices[starts[stratum[i]]++] = i;
    }
    inCohortOrder = unmoved;
  }

  private static int[] pick(int[] indices, int[] places) {
    int[] picked = new int[places.length];
    for (int k = 0; k < places.length; k++) {
      picked[k] = indices[places[k]];
    }
    return picked;
  }

  public int size() {
    return indices.length;
  }

  /** Each patient's index in the contrast. */
  public int[] indices() {
    return indices;
  }

  /** Where each stratum starts, and then the size. */
  public int[] strata() {
    return strata;
  }

  /** A copy of a column of the contrast, in this frame's order. */
  public double[] pick(double[] column) {
    return Vectors.pick(column, indices);
  }

  /** The reverse of {@link #pick}. A patient who is not in this frame gets 0. */
  public double[] inContrastOrder(double[] ordered) {
    double[] column = new double[contrast.size()];
    for (int i = 0; i < indices.length; i++) {
      column[indices[i]] = ordered[i];
    }
    return column;
  }

  /** As {@link #pick}, but allocates nothing: it returns the buffer, or the column itself. */
  public double[] reorder(double[] column, double[] buffer) {
    if (inCohortOrder) {
      return column;
    }
    Vectors.gather(column, indices, buffer);
    return buffer;
  }

  /** The covariates Z, standardised. */
  public List<double[]> covariates() {
    return standardised(contrast.patients().covariates()).stream().map(this::pick).toList();
  }

  /** The adjusted columns W, standardised. */
  public List<double[]> adjusted() {
    return standardised(contrast.adjusted()).stream().map(this::pick).toList();
  }

  /** Z and then W, standardised, in a list that may be added to. */
  public List<double[]> plainTerms() {
    List<double[]> columns = new ArrayList<>(covariates());
    columns.addAll(adjusted());
    return columns;
  }

  /**
   * Standardising changes no other coefficient, and keeps the algebra well conditioned. Constant
   * columns are left out.
   */
  public static List<double[]> standardised(double[][] columns) {
    Standardiser standardiser = new Standardiser(Preprocessing.NONE);
    List<double[]> kept = new ArrayList<>();
    for (double[] column : columns) {
      double[] copy = column.clone();
      if (standardiser.standardise("", copy) == Status.OK) {
        kept.add(copy);
      }
    }
    return kept;
  }

  /** Fits the columns unweighted, with an intercept for each stratum where the family has one. */
  public BaseFit fit(List<double[]> columns) {
    return fit(Vectors.filled(contrast.size(), 1), true, columns);
  }

  /**
   * Fits columns that are in this frame's order.
   *
   * @param weights in the contrast's order
   */
  public BaseFit fit(double[] weights, boolean withIntercepts, List<double[]> columns) {
    Outcome outcome = contrast.patients().outcome().subset(indices);
    double[] ordered = pick(weights);
    double[] offset = pick(contrast.prognosis());
    Vectors.add(offset, 1, outcome.response().offset());
    return new BaseFit(
        () -> contrast.family().likelihood(outcome, ordered, strata),
        withIntercepts && !contrast.family().hasRiskSets() ? strata : new int[0],
        columns,
        offset);
  }
}
