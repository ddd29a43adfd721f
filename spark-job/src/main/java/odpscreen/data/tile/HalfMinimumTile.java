package odpscreen.data.tile;

import odpscreen.base.text.Words;
import odpscreen.error.InputException;

/**
 * A view of a tile in which each blank is below detection, and so half its biomarker's least value.
 */
public final class HalfMinimumTile implements Tile {
  private static final long serialVersionUID = 1L;

  private final Tile read;
  private final double[] fills;

  public HalfMinimumTile(Tile read, int patients) {
    this.read = read;
    fills = new double[read.size()];
    double[] values = new double[patients];
    for (int row = 0; row < fills.length; row++) {
      read.copy(row, values);
      double least = Double.NaN;
      for (double value : values) {
        least = value < least || Double.isNaN(least) ? value : least;
      }
      if (least < 0 && !read.labels().has(row, RowMark.NOT_A_BIOMARKER)) {
        throw new InputException(
            "--biomarker-blank half-min is for concentrations, but biomarker %s has %s, which halving would not lower. If that is a code for missing, name it with --biomarker-missing. If the values are logs, give them as they were before the logarithm, with --transform log2-exact."
                .formatted(Words.quote(read.labels().get(row, 0)), Words.exact(least)));
      }
      fills[row] = least / 2;
    }
  }

  @Override
  public long order() {
    return read.order();
  }

  @Override
  public Labels labels() {
    return read.labels();
  }

  @Override
  public double fill(int row) {
    return fills[row];
  }

  @Override
  public Tile unfilled() {
    return read;
  }

  @Override
  public void copy(int row, double[] into) {
    read.copy(row, into);
    fillIn(row, into, into.length);
  }

  @Override
  public void gather(int row, int[] indices, double[] into) {
    read.gather(row, indices, into);
    fillIn(row, into, indices.length);
  }

  private void fillIn(int row, double[] values, int count) {
    for (int i = 0; i < count; i++) {
      values[i] = Double.isNaN(values[i]) ? fills[row] : values[i];
    }
  }
}
