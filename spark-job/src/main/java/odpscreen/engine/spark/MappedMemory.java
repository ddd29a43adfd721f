package odpscreen.engine.spark;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import odpscreen.error.InputException;

/**
 * Allocates buffers for a table too large for the heap, in files that the system pages in and out.
 */
final class MappedMemory {
  private MappedMemory() {}

  static ByteBuffer allocate(int bytes) {
    try {
      Path file = Files.createTempFile("odp-screen-", ".table");
      try (FileChannel channel =
          FileChannel.open(
              file,
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE)) {
        // The file is written out first, so that a full disk is an exception here and not a fault
        // later.
        ByteBuffer zeros = ByteBuffer.allocate(1 << 20);
        while (channel.position() < bytes) {
          channel.write(zeros.clear());
        }
        return channel.map(FileChannel.MapMode.READ_WRITE, 0, bytes);
      }
    } catch (IOException e) {
      throw new InputException(
          "The results are too large for the driver's heap, and could not be kept in %s (%s). Free space there, or give the driver more memory."
              .formatted(System.getProperty("java.io.tmpdir"), e.getMessage()),
          e);
    }
  }
}
