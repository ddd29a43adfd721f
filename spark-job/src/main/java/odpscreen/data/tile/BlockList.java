package odpscreen.data.tile;

import java.util.ArrayList;
import java.util.List;

/** Packs a run of biomarkers into as many blocks as they need. */
public final class BlockList {
  private final BlockBuilder builder;
  private final long firstOrder;
  private final List<BiomarkerBlock> blocks = new ArrayList<>();

  /** The blocks are numbered on from {@code firstOrder}. */
  public BlockList(int patients, long firstOrder) {
    this.builder = new BlockBuilder(patients);
    this.firstOrder = firstOrder;
  }

  /** The builder to add the next biomarker to. */
  public BlockBuilder next() {
    if (builder.isFull()) {
      finish();
    }
    return builder;
  }

  public List<BiomarkerBlock> finish() {
    if (builder.size() > 0) {
      blocks.add(builder.build(firstOrder + blocks.size()));
    }
    return blocks;
  }
}
