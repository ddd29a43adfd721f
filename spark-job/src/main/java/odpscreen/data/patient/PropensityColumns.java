package odpscreen.data.patient;

import java.io.Serializable;
import java.util.Arrays;
import odpscreen.base.numeric.Vectors;

/**
 * What the data themselves say of the propensity, for each analysed patient. Either may be empty.
 *
 * @param known the values that stand for a column of propensities
 * @param folds the lasso's folds, from 0
 */
public record PropensityColumns(double[] known, int[] folds) implements Serializable {
  public static PropensityColumns known(double[] values) {
    return new PropensityColumns(values, new int[0]);
  }

  /** The columns for the patients at some indices. */
  public PropensityColumns subset(int[] indices) {
    return new PropensityColumns(
        known.length == 0 ? known : Vectors.pick(known, indices),
        folds.length == 0 ? folds : Arrays.stream(indices).map(i -> folds[i]).toArray());
  }
}
