package odpscreen.data.tile;

import odpscreen.base.numeric.Vectors;

/** A tile's biomarkers for some of its patients. */
public final class PatientSubset implements Tile {
  private static final long serialVersionUID = 1L;

  private final Tile whole;
  private final int patients;
  private final int[] places;

  /** Those at {@code places}, of the {@code patients} that the whole has. */
  public PatientSubset(Tile whole, int patients, int[] places) {
    this.whole = whole;
    this.patients = patients;
    this.places = places;
  }

  @Override
  public long order() {
    return whole.order();
  }

  @Override
  public Labels labels() {
    return whole.labels();
  }

  @Override
  public boolean holdsCalls(int row) {
    return whole.holdsCalls(row);
  }

  @Override
  public void copy(int row, double[] into) {
    double[] all = new double[patients];
    whole.copy(row, all);
    Vectors.gather(all, places, into);
  }

  @Override
  public Tile movedTo(long newOrder) {
    return new PatientSubset(whole.movedTo(newOrder), patients, places);
  }
}
