package odpscreen.io.text;

import odpscreen.io.storage.ChunkReader;
import odpscreen.io.storage.Limits;
import odpscreen.io.storage.Storage;
import odpscreen.io.storage.TextChunk;
import odpscreen.io.storage.TextFile;
import org.jspecify.annotations.Nullable;

/** The lines at the start of a text, one at a time, for headers that the driver reads. */
public final class Lines implements AutoCloseable {
  private static final int CHUNK_BYTES = 1 << 16;

  private final ChunkReader chunks;
  private final TextFile text;
  private byte[] bytes = new byte[0];
  private int position;
  private long chunkOffset;
  private long number;

  public Lines(Storage storage, TextFile text) {
    this.chunks = ChunkReader.whole(storage, text, 0, CHUNK_BYTES);
    this.text = text;
    this.chunkOffset = text.start();
  }

  /** The next line without its ending, or null after the last. */
  public @Nullable String next() {
    if (position == bytes.length) {
      if (!chunks.hasNext()) {
        return null;
      }
      TextChunk chunk = chunks.next();
      Limits.checkHeld(text.name(), chunk.offset() - text.start());
      bytes = chunk.bytes();
      chunkOffset = chunk.offset();
      position = 0;
    }
    int start = position;
    while (position < bytes.length && bytes[position] != '\n' && bytes[position] != '\r') {
      position++;
    }
    String line = CellText.decode(bytes, start, position, CellText.DEFAULT_CODE_PAGE);
    position += position < bytes.length && bytes[position] == '\r' ? 1 : 0;
    position += position < bytes.length && bytes[position] == '\n' ? 1 : 0;
    number++;
    return line;
  }

  /** Where the next line starts. */
  public long offset() {
    return chunkOffset + position;
  }

  /** How many lines were read. */
  public long number() {
    return number;
  }

  @Override
  public void close() {
    chunks.close();
  }
}
