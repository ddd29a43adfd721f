package odpscreen.stats.scan;

import java.io.Serializable;
import odpscreen.data.result.BlockFits;
import odpscreen.data.tile.BiomarkerBlock;

/** A block with its fits, as it waits for the knots. */
public final class FittedBlock implements Serializable {
  private static final long serialVersionUID = 1L;

  private final BiomarkerBlock values;
  private final BlockFits fits;
  private final double[] lines;

  FittedBlock(BiomarkerBlock values, BlockFits fits, double[] lines) {
    this.values = values;
    this.fits = fits;
    this.lines = lines;
  }

  public BiomarkerBlock values() {
    return values;
  }

  public BlockFits fits() {
    return fits;
  }

  /** Each biomarker's line in turn, as {@link Design} keeps it; empty unless ODP-P is wanted. */
  double[] lines() {
    return lines;
  }
}
