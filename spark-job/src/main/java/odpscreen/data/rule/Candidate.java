package odpscreen.data.rule;

import java.io.Serializable;
import odpscreen.base.numeric.Vectors;
import odpscreen.data.tile.Address;
import odpscreen.data.tile.Standardiser;
import odpscreen.data.tile.Tile;

/**
 * A biomarker that may become a {@link Term}, with its overall mean and deviation in the training
 * patients.
 */
public final class Candidate implements Serializable {
  private static final long serialVersionUID = 1L;

  public final Address address;
  public final String[] labels;
  public final double mean;
  public final double sd;

  /**
   * Takes the moments of a tile's row among the patients at some indices, out of everybody's
   * values.
   */
  public Candidate(Tile tile, int row, double[] values, int[] patients, Standardiser overall) {
    address = new Address(tile.order(), row);
    labels = tile.labels().row(row);
    overall.standardise(labels[0], Vectors.pick(values, patients));
    mean = overall.mean();
    sd = overall.sd();
  }
}
