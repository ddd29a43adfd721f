package odpscreen.io.xlsx;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/**
 * Rewrites what the standard allows and the library misreads: a date stored as ISO 8601 text (type
 * {@code d}), the phonetic reading beside Japanese text, and the namespaces of Strict Open XML.
 */
final class WorkbookRepair {
  static final String STRICT = "http://purl.oclc.org/ooxml/";

  private static final Pattern DATE_TYPE =
      Pattern.compile("(<(?:\\w+:)?c\\s[^<>]*?\\bt\\s*=\\s*[\"'])d(?=[\"'])");
  private static final Pattern PHONETIC =
      Pattern.compile("<((?:\\w+:)?rPh)\\b[^<>]*>\\s*<[^<>]*>[^<]*(?:</[^<>]*>\\s*)?</\\1\\s*>");

  private WorkbookRepair() {}

  /**
   * Returns the repaired workbook. It unzips without limit, so {@link WorkbookCheck} must come
   * first.
   */
  static byte[] of(byte[] workbook) throws IOException {
    ByteArrayOutputStream repaired = new ByteArrayOutputStream();
    try (ZipFile zip = new ZipFile(new SeekableInMemoryByteChannel(workbook));
        ZipArchiveOutputStream out = new ZipArchiveOutputStream(repaired)) {
      out.setLevel(Deflater.BEST_SPEED);
      for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
        try (InputStream stream = zip.getInputStream(part)) {
          // Latin-1 maps each byte to one character, so all else is written back as it was.
          String xml = new String(stream.readAllBytes(), StandardCharsets.ISO_8859_1);
          out.putArchiveEntry(new ZipArchiveEntry(part.getName()));
          out.write(repair(xml).getBytes(StandardCharsets.ISO_8859_1));
          out.closeArchiveEntry();
        }
      }
    }
    return repaired.toByteArray();
  }

  private static String repair(String xml) {
    return PHONETIC
        .matcher(DATE_TYPE.matcher(xml).replaceAll("$1str"))
        .replaceAll("")
        .replace(
            STRICT + "officeDocument/relationships",
            "http://schemas.openxmlformats.org/officeDocument/2006/relationships");
  }
}
