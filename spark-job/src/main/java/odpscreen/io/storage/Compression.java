package odpscreen.io.storage;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;

/** How a file is packed, by its first bytes. */
public enum Compression {
  NONE,
  GZIP,
  BGZF,
  BZIP2,
  ZIP;

  static final int SIGNATURE_BYTES = 16;

  static Compression of(byte[] start) {
    String text = new String(start, StandardCharsets.ISO_8859_1);
    if (text.startsWith("\u001f\u008b")) {
      return text.startsWith("BC", 12) && (start[3] & 4) != 0 ? BGZF : GZIP;
    }
    if (text.startsWith("PK\u0003\u0004")) {
      return ZIP;
    }
    return text.startsWith("BZh") && text.startsWith("1AY&SY", 4) ? BZIP2 : NONE;
  }

  /**
   * Unpacks a stream. The JDK's own gzip would take a damaged second member for the end of the
   * file.
   */
  InputStream unpack(String name, InputStream packed) throws IOException {
    return switch (this) {
      case NONE -> packed;
      case ZIP -> Zip.unpack(name, packed);
      case GZIP, BGZF -> new GzipCompressorInputStream(buffered(packed), true);
      case BZIP2 -> new BZip2CompressorInputStream(buffered(packed), true);
    };
  }

  private static InputStream buffered(InputStream stream) {
    return new BufferedInputStream(stream, 1 << 16);
  }
}
