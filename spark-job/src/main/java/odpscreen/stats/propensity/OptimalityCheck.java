package odpscreen.stats.propensity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import odpscreen.data.patient.Patients;
import odpscreen.data.tile.Address;
import odpscreen.data.tile.Preprocessing;
import odpscreen.data.tile.Standardiser;
import odpscreen.data.tile.Status;
import odpscreen.data.tile.Tile;
import odpscreen.engine.Partitioned;

/** Checks every usable biomarker against some steps of each fold's path, in one pass. */
final class OptimalityCheck implements Partitioned.Task<Iterator<Tile>, Shortlist[]> {
  private static final long serialVersionUID = 1L;

  /**
   * Biomarkers that meet a fold's residuals together, while its basis is in the processor's cache.
   */
  private static final int BATCH = 32;

  private final Preprocessing preprocessing;
  private final Patients patients;
  private final PathResiduals[] checked;

  OptimalityCheck(Preprocessing preprocessing, Patients patients, List<PathResiduals> checked) {
    this.preprocessing = preprocessing;
    this.patients = patients;
    this.checked = checked.toArray(new PathResiduals[0]);
  }

  @Override
  public Shortlist[] apply(Iterator<Tile> tiles) {
    Shortlist[] lists = Arrays.stream(checked).map(Shortlist::new).toArray(Shortlist[]::new);
    Standardiser standardiser = new Standardiser(preprocessing, patients);
    double[][] batch = new double[BATCH][patients.size()];
    List<Address> addresses = new ArrayList<>();
    while (tiles.hasNext()) {
      Tile tile = tiles.next();
      for (int row = 0; row < tile.size(); row++) {
        double[] x = batch[addresses.size()];

        if (standardiser.standardise(tile, row, x) == Status.OK) {
          addresses.add(new Address(tile.order(), row));
        }
        if (addresses.size() == BATCH) {
          check(batch, addresses, lists);
          addresses.clear();
        }
      }
    }
    check(batch, addresses, lists);
    return Arrays.stream(lists).map(Shortlist::trim).toArray(Shortlist[]::new);
  }

  private void check(double[][] batch, List<Address> addresses, Shortlist[] lists) {
    for (int s = 0; s < checked.length; s++) {
      double[] products = new double[checked[s].fits()];
      for (int k = 0; k < addresses.size(); k++) {
        checked[s].products(batch[k], products);
        lists[s].offer(checked[s], addresses.get(k), products);
      }
    }
  }

  static Shortlist[] merge(Shortlist[] one, Shortlist[] other) {
    return IntStream.range(0, one.length)
        .mapToObj(s -> one[s].merge(other[s]))
        .toArray(Shortlist[]::new);
  }
}
