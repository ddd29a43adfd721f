package odpscreen.data.result;

import java.nio.ByteBuffer;
import java.util.function.IntFunction;
import odpscreen.data.tile.Labels;

/** Every block's names and annotations, in pages of the result table's memory. */
final class LabelPages {
  private static final int FIRST_PAGE_BYTES = 1 << 16;
  private static final int LARGEST_PAGE_BYTES = 1 << 25;

  private final IntFunction<ByteBuffer> memory;
  private final ByteBuffer[] pageOfBlock;
  private final int[] offsetOfBlock;
  private ByteBuffer page = ByteBuffer.allocate(FIRST_PAGE_BYTES);

  LabelPages(int blocks, IntFunction<ByteBuffer> memory) {
    this.memory = memory;
    pageOfBlock = new ByteBuffer[blocks];
    offsetOfBlock = new int[blocks];
  }

  void put(int block, Labels labels) {
    if (page.remaining() < labels.bytes()) {
      page =
          memory.apply(Math.max(labels.bytes(), Math.min(LARGEST_PAGE_BYTES, 2 * page.capacity())));
    }
    pageOfBlock[block] = page;
    offsetOfBlock[block] = page.position();
    labels.writeTo(page);
  }

  String get(int block, int row, int field) {
    return Labels.get(pageOfBlock[block], offsetOfBlock[block], row, field);
  }
}
