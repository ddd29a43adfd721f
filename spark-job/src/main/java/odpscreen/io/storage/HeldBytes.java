package odpscreen.io.storage;

import java.io.Serializable;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FSInputStream;

/** A small file's content in memory, which travels to the executors with their tasks. */
public final class HeldBytes implements Serializable {
  private static final long serialVersionUID = 1L;

  private final byte[] content;

  HeldBytes(byte[] content) {
    this.content = content;
  }

  FSDataInputStream open() {
    return new FSDataInputStream(
        new FSInputStream() {
          private int position;

          @Override
          public void seek(long offset) {
            position = (int) Math.min(offset, content.length);
          }

          @Override
          public long getPos() {
            return position;
          }

          @Override
          public boolean seekToNewSource(long offset) {
            return false;
          }

          @Override
          public int read() {
            return position < content.length ? content[position++] & 0xff : -1;
          }

          @Override
          public int read(byte[] into, int from, int most) {
            int count = Math.min(most, content.length - position);
            System.arraycopy(content, position, into, from, count);
            position += count;
            return count == 0 && most > 0 ? -1 : count;
          }
        });
  }
}
