package odpscreen.io.open;

import odpscreen.data.tile.BiomarkerBlock;
import odpscreen.data.tile.Labels;
import org.jspecify.annotations.Nullable;

/** A block's values under other labels. */
final class RelabelledBlock implements BiomarkerBlock {
  private static final long serialVersionUID = 1L;

  private final BiomarkerBlock values;
  private final Labels labels;

  RelabelledBlock(BiomarkerBlock values, Labels labels) {
    this.values = values;
    this.labels = labels;
  }

  @Override
  public long order() {
    return values.order();
  }

  @Override
  public Labels labels() {
    return labels;
  }

  @Override
  public boolean holdsCalls(int row) {
    return values.holdsCalls(row);
  }

  @Override
  public int @Nullable [] countCalls(int row) {
    return values.countCalls(row);
  }

  @Override
  public void copy(int row, double[] into) {
    values.copy(row, into);
  }

  @Override
  public BiomarkerBlock movedTo(long newOrder) {
    return new RelabelledBlock(values.movedTo(newOrder), labels);
  }
}
