package odpscreen.io.storage;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.StandardCharsets;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.apache.commons.compress.compressors.zstandard.ZstdCompressorInputStream;

/** How a file is packed, by its first bytes. */
public enum Compression {
  NONE,
  GZIP,
  BGZF,
  BZIP2,
  XZ,
  ZSTD,
  ZIP;

  static final int SIGNATURE_BYTES = 16;

  /**
   * An xz header may ask for any amount of memory; the strongest preset needs a quarter of this.
   */
  private static final int XZ_MEMORY_KB = 256 << 10;

  static Compression of(byte[] start) {
    String text = new String(start, StandardCharsets.ISO_8859_1);
    if (text.startsWith("\u001f\u008b")) {
      return text.startsWith("BC", 12) && (start[3] & 4) != 0 ? BGZF : GZIP;
    }
    if (text.startsWith("PK\u0003\u0004")) {
      return ZIP;
    }
    if (text.startsWith("\u00fd7zXZ\0")) {
      return XZ;
    }
    // The parallel pzstd opens with a frame that readers skip.
    if (text.startsWith("(\u00b5/\u00fd") || text.startsWith("P*M\u0018")) {
      return ZSTD;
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
      case XZ -> new XZCompressorInputStream(buffered(packed), true, XZ_MEMORY_KB);
      case ZSTD -> new ZstdCompressorInputStream(lastByteApart(buffered(packed)));
    };
  }

  /** Roughly how many times as long as gzip it takes to unpack. */
  int relativeCost() {
    return this == BZIP2 ? 20 : this == XZ ? 5 : 1;
  }

  private static InputStream buffered(InputStream stream) {
    return new BufferedInputStream(stream, 1 << 16);
  }

  /**
   * Keeps back one byte of each read. The Zstandard library overlooks a cut-off frame that came in
   * one read with the end of a whole one.
   */
  private static InputStream lastByteApart(InputStream stream) {
    return new PushbackInputStream(stream) {
      @Override
      public int read(byte[] bytes, int offset, int length) throws IOException {
        int count = super.read(bytes, offset, length);
        if (count > 1) {
          unread(bytes[offset + --count]);
        }
        return count;
      }
    };
  }
}
