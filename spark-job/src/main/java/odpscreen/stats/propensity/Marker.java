package odpscreen.stats.propensity;

import java.io.Serializable;
import odpscreen.data.tile.Address;
import odpscreen.data.tile.Standardiser;
import odpscreen.data.tile.Tile;

/** A standardised biomarker that the lasso works with. */
final class Marker implements Serializable {
  private static final long serialVersionUID = 1L;

  final Address address;
  final String name;
  final double[] values;

  Marker(Tile tile, Address address, Standardiser standardiser, int patients) {
    this.address = address;
    name = tile.labels().get(address.row, 0);
    values = new double[patients];
    standardiser.standardise(tile, address.row, values);
  }
}
