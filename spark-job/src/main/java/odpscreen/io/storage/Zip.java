package odpscreen.io.storage;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import odpscreen.base.text.Words;
import odpscreen.error.InputException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** A zip archive with one file in it. */
final class Zip {
  private Zip() {}

  /** The one file's bytes; or the archive's own, where it is a workbook or another document. */
  static InputStream unpack(String name, InputStream packed) throws IOException {
    byte[] archive;
    try (packed) {
      archive = bounded(name, packed);
    }
    try (ZipFile zip = new ZipFile(new SeekableInMemoryByteChannel(archive))) {
      List<ZipArchiveEntry> files =
          Collections.list(zip.getEntries()).stream()
              .filter(
                  entry ->
                      !entry.isDirectory()
                          && !entry.getName().matches("(?s)(.*/)?(__MACOSX/.*|\\.[^/]*)"))
              .toList();
      List<String> names = files.stream().map(ZipArchiveEntry::getName).toList();
      if (names.stream()
          .anyMatch(entryName -> entryName.matches("(?i)\\[Content_Types]\\.xml|mimetype|xl/.*"))) {
        return new ByteArrayInputStream(archive);
      }
      if (files.size() != 1) {
        throw new InputException(
            name
                + " is a zip archive with "
                + Words.count(files.size(), "file")
                + (files.isEmpty() ? "" : ", " + Words.some(names, 4))
                + "; only one with a single file is read. Unzip it, and pass the table or the folder.");
      }
      if (!zip.canReadEntryData(files.get(0))) {
        throw new InputException(
            name
                + " has a password, or is packed by a method that can't be read. Unzip it, and pass the table.");
      }
      try (InputStream stream = zip.getInputStream(files.get(0))) {
        byte[] content = bounded(name, stream);
        CRC32 checksum = new CRC32();
        checksum.update(content);
        if (checksum.getValue() != files.get(0).getCrc()) {
          throw new IOException("its checksum is wrong");
        }
        return new ByteArrayInputStream(content);
      }
    } catch (IOException | IllegalArgumentException e) {
      throw new InputException(
          name
              + " is a zip archive or a workbook that is cut off or damaged. Copy or download it again.",
          e);
    }
  }

  /**
   * Reads a stream up to the limit. It counts the bytes, as the size that a zip states may be
   * false.
   */
  private static byte[] bounded(String name, InputStream stream) throws IOException {
    byte[] bytes = stream.readNBytes(Limits.UNZIPPED_BYTES + 1);
    if (bytes.length > Limits.UNZIPPED_BYTES) {
      throw new InputException(
          name
              + " is larger, unzipped, than the limit of "
              + (Limits.UNZIPPED_BYTES >> 20)
              + " MB for a zip archive or a workbook. Unzip it, or save the sheet as CSV; gzip has no such limit.");
    }
    return bytes;
  }
}
