package odpscreen.data.tile;

import java.util.Arrays;

/** A view of a tile that has all of its biomarkers, but only some of its patients. */
public final class PatientSubset implements Tile {
  private static final long serialVersionUID = 1L;

  private final Tile whole;

  private final int[] indices;

  /** Keeps the patients at {@code indices} of the whole tile. */
  public PatientSubset(Tile whole, int[] indices) {
    this.whole = whole;

    this.indices = indices;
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
    whole.gather(row, indices, into);
  }

  @Override
  public void gather(int row, int[] some, double[] into) {
    whole.gather(row, Arrays.stream(some).map(i -> indices[i]).toArray(), into);
  }
}
