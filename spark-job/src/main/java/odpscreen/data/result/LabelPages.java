package odpscreen.data.result;

import java.nio.ByteBuffer;
import java.util.function.IntFunction;
import odpscreen.data.tile.Labels;

/** Every tile's names and annotations, in pages of the result table's memory. */
final class LabelPages {
  private static final int FIRST_PAGE_BYTES = 1 << 16;
  private static final int LARGEST_PAGE_BYTES = 1 << 25;

  private final IntFunction<ByteBuffer> memory;
  private final ByteBuffer[] pageOfTile;
  private final int[] offsetOfTile;
  private ByteBuffer page = ByteBuffer.allocate(FIRST_PAGE_BYTES);

  LabelPages(int tiles, IntFunction<ByteBuffer> memory) {
    this.memory = memory;
    pageOfTile = new ByteBuffer[tiles];
    offsetOfTile = new int[tiles];
  }

  void put(int tile, Labels labels) {
    if (page.remaining() < labels.bytes()) {
      page =
          memory.apply(Math.max(labels.bytes(), Math.min(LARGEST_PAGE_BYTES, 2 * page.capacity())));
    }
    pageOfTile[tile] = page;
    offsetOfTile[tile] = page.position();
    labels.writeTo(page);
  }

  String get(int tile, int row, int field) {
    return Labels.get(pageOfTile[tile], offsetOfTile[tile], row, field);
  }
}
