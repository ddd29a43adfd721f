package odpscreen.engine.spark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import odpscreen.engine.Partitioned.Task;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;

/**
 * A task with all that it captures, such as the patients, as Java-serialised bytes. Large ones are
 * broadcast, so that later jobs on a cached result don't carry them again.
 */
final class ShippedTask<A, B> implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int MOST_INLINE_BYTES = 1 << 14;

  private final byte[] inline;
  private final @Nullable Broadcast<byte[]> broadcast;

  ShippedTask(JavaSparkContext context, Task<A, B> task) {
    ByteArrayOutputStream buffer = new ByteArrayOutputStream();
    try (ObjectOutputStream stream = new ObjectOutputStream(buffer)) {
      stream.writeObject(task);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    boolean small = buffer.size() <= MOST_INLINE_BYTES;
    inline = small ? buffer.toByteArray() : new byte[0];
    broadcast = small ? null : context.broadcast(buffer.toByteArray());
  }

  @SuppressWarnings("unchecked")
  Task<A, B> unpack() throws IOException, ClassNotFoundException {
    byte[] bytes = broadcast == null ? inline : broadcast.value();
    try (ObjectInputStream stream = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
      return (Task<A, B>) stream.readObject();
    }
  }

  void destroy() {
    if (broadcast != null) {
      broadcast.destroy();
    }
  }
}
