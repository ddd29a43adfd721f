package odpscreen.io.format.frame;

import java.io.IOException;
import java.util.List;
import java.util.zip.CRC32;
import odpscreen.base.text.Words;
import odpscreen.error.InputException;
import odpscreen.io.storage.SourceFile;
import odpscreen.io.storage.Storage;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.Util;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.hadoop.metadata.ColumnChunkMetaData;

/**
 * Verifies the checksums of a Parquet file's pages. The library's own check is off by default, and
 * in Spark 3.5 it passes over pages of version 2.
 */
final class ParquetChecksums {
  private ParquetChecksums() {}

  /**
   * Reads these row groups' pages. A writer gives all pages a checksum or none, so it stops at the
   * first that has none.
   */
  static void verify(Storage storage, SourceFile file, List<BlockMetaData> groups)
      throws IOException {
    try (FSDataInputStream stored = storage.open(file)) {
      for (BlockMetaData group : groups) {
        for (ColumnChunkMetaData chunk : group.getColumns()) {
          if (chunk.getValueCount() > 0 && !verify(stored, chunk, file)) {
            return;
          }
        }
      }
    }
  }

  /** Says whether the chunk's pages have checksums. */
  private static boolean verify(
      FSDataInputStream stored, ColumnChunkMetaData chunk, SourceFile file) throws IOException {
    byte[] buffer = new byte[(int) Math.min(1 << 16, chunk.getTotalSize())];
    stored.seek(chunk.getStartingPos());
    while (stored.getPos() < chunk.getStartingPos() + chunk.getTotalSize()) {
      PageHeader page = Util.readPageHeader(stored);
      if (!page.isSetCrc()) {
        return false;
      }
      CRC32 checksum = new CRC32();
      for (int left = page.getCompressed_page_size(); left > 0; left -= buffer.length) {
        int count = Math.min(left, buffer.length);
        stored.readFully(buffer, 0, count);
        checksum.update(buffer, 0, count);
      }
      if ((int) checksum.getValue() != page.getCrc()) {
        throw new InputException(
            "%s is damaged: the checksum of a page of its column %s is wrong. Copy or write it again."
                .formatted(file.name(), Words.quote(chunk.getPath().toArray()[0])));
      }
    }
    return true;
  }
}
