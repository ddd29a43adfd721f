package odpscreen.io.storage;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Pattern;

/** The start of a file, unpacked: enough to tell its format. */
public record FileHead(SourceFile file, Compression compression, byte[] bytes) {
  private static final int BYTES = 1 << 16;
  private static final int MOST_BYTES = 16 << 20;

  public static FileHead read(Storage storage, SourceFile file) {
    try {
      byte[] start;
      try (InputStream stored = storage.open(file)) {
        start = startOf(stored);
      }
      Compression compression = Compression.of(start);
      if (compression != Compression.NONE) {
        try (InputStream unpacked = storage.unpacked(file)) {
          byte[] inside = startOf(unpacked);
          // A workbook is a zip that stays as it is.
          compression = Arrays.equals(inside, start) ? Compression.NONE : compression;
          start = inside;
        }
      }
      return new FileHead(file, compression, start);
    } catch (IOException e) {
      throw Storage.unreadable(file, e);
    }
  }

  /**
   * Reads on until the comments that open a file, of which a MAF may have thousands, are only the
   * first half.
   */
  private static byte[] startOf(InputStream stream) throws IOException {
    ByteArrayOutputStream start = new ByteArrayOutputStream();
    int wanted = BYTES;
    do {
      start.writeBytes(stream.readNBytes(wanted - start.size()));
      wanted *= 2;
    } while (2 * start.size() == wanted
        && wanted <= MOST_BYTES
        && isCommentsToHalfway(start.toByteArray()));
    return start.toByteArray();
  }

  private static boolean isCommentsToHalfway(byte[] bytes) {
    return new String(bytes, 0, bytes.length / 2, StandardCharsets.UTF_8)
        .lines()
        .allMatch(line -> line.isBlank() || line.startsWith("#") || line.startsWith("\uFEFF#"));
  }

  /** Whether these bytes, each written as one character up to U+00FF, stand at an offset. */
  public boolean has(int offset, String signature) {
    return offset + signature.length() <= bytes.length
        && new String(bytes, offset, signature.length(), StandardCharsets.ISO_8859_1)
            .equals(signature);
  }

  /** The start as text, with no byte-order mark. */
  public String text() {
    String text = new String(bytes, charset());
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  /** Whether a pattern is found in one of the first so many lines that are no comments. */
  public boolean hasInFirstLines(Pattern pattern, int lines) {
    return text()
        .lines()
        .filter(line -> !line.startsWith("#"))
        .limit(lines)
        .anyMatch(pattern.asPredicate());
  }

  /**
   * The file's encoding: UTF-16 or UTF-32 where a byte-order mark or zero bytes say so, else UTF-8.
   */
  Charset charset() {
    if (has(0, "\u00ff\u00fe\0\0")) {
      return Charset.forName("UTF-32LE");
    }
    if (has(0, "\0\0\u00fe\u00ff")) {
      return Charset.forName("UTF-32BE");
    }
    if (has(0, "\u00ff\u00fe") || mostlyZero(1)) {
      return StandardCharsets.UTF_16LE;
    }
    return has(0, "\u00fe\u00ff") || mostlyZero(0)
        ? StandardCharsets.UTF_16BE
        : StandardCharsets.UTF_8;
  }

  private boolean mostlyZero(int parity) {
    int pairs = Math.min(bytes.length / 2, 256);
    int zeros = 0;
    for (int pair = 0; pair < pairs; pair++) {
      zeros += bytes[2 * pair + parity] == 0 && bytes[2 * pair + 1 - parity] != 0 ? 1 : 0;
    }
    return zeros > 0.6 * pairs;
  }
}
