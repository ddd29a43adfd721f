package odpscreen.io.xlsx;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipException;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import odpscreen.base.text.Words;
import odpscreen.error.InputException;
import odpscreen.io.storage.Limits;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/**
 * Checks a workbook before the library opens it. The library allocates whatever a cell's address or
 * string number asks for, and unzips without limit.
 */
final class WorkbookCheck {

  private static final int MAX_COLUMNS = 16_384;
  private static final int LONGEST_VALUE = 1 << 17;
  private static final int LONGEST_NUMBER = 400;

  /**
   * This limit counts the empty cells between filled ones too, since each costs the library time.
   */
  private static final long MAX_CELLS_SPANNED = 20L * Limits.TABLE_CELLS;

  private final String name;
  private final Set<String> uncalculated = new HashSet<>();
  private long sharedStrings;
  private long highestString = -1;
  private long cellsSpanned;
  private boolean hasStyles;
  private boolean needsRepair;

  private WorkbookCheck(String name) {
    this.name = name;
  }

  static WorkbookCheck run(String name, byte[] workbook) throws IOException, XMLStreamException {
    WorkbookCheck check = new WorkbookCheck(name);
    try (ZipFile zip = new ZipFile(new SeekableInMemoryByteChannel(workbook))) {
      List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
      long unzipped = 0;
      for (ZipArchiveEntry part : parts) {
        // The bytes are counted, since the size that a zip states may be false.
        try (CheckedInputStream stream =
            new CheckedInputStream(zip.getInputStream(part), new CRC32())) {
          byte[] buffer = new byte[1 << 13];
          for (int count = 0; count >= 0; count = stream.read(buffer)) {
            unzipped += count;
            requireSmall(name, unzipped);
          }
          if (stream.getChecksum().getValue() != part.getCrc()) {
            throw new ZipException("the checksum of " + part.getName() + " is wrong");
          }
        }
      }
      for (ZipArchiveEntry part : parts) {
        if (part.getName().toLowerCase(Locale.ROOT).endsWith(".xml")) {
          try (InputStream stream = zip.getInputStream(part)) {
            check.scan(stream);
          }
        }
      }
    }
    if (check.highestString >= check.sharedStrings) {
      throw new IOException("a cell refers to text that the workbook lacks");
    }
    return check;
  }

  /** Says whether the workbook holds something that {@link WorkbookRepair} rewrites. */
  boolean needsRepair() {
    return needsRepair;
  }

  boolean hasStyles() {
    return hasStyles;
  }

  /**
   * Returns the address of each sheet's first formula with an empty numeric result, as programs
   * that can't calculate leave it. To the library it looks like a formula that gave the empty text.
   */
  Set<String> uncalculated() {
    return uncalculated;
  }

  static void requireSmall(String name, long bytes) {
    if (bytes > Limits.UNZIPPED_BYTES) {
      throw new InputException(
          name
              + " is larger, unzipped, than the limit of "
              + (Limits.UNZIPPED_BYTES >> 20)
              + " MB for a workbook. Save the sheet that you need as CSV.");
    }
  }

  static InputException tooManyCells(String source) {
    return new InputException(
        source
            + " spans more cells than the limit of "
            + Words.number(Limits.TABLE_CELLS)
            + ". Delete the columns that you don't need, and any stray cells far to the right.");
  }

  private void scan(InputStream part) throws IOException, XMLStreamException {
    XMLInputFactory factory = new com.fasterxml.aalto.stax.InputFactoryImpl();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    XMLStreamReader xml = factory.createXMLStreamReader(part);
    while (xml.hasNext() && !xml.isStartElement()) {
      xml.next();
    }
    String root = xml.isStartElement() ? xml.getLocalName() : "";
    hasStyles |= root.equals("styleSheet");
    needsRepair |=
        root.equals("workbook")
            && String.valueOf(xml.getNamespaceURI()).startsWith(WorkbookRepair.STRICT);
    if (!root.equals("worksheet") && !root.equals("sst")) {
      return;
    }
    String type = "n";
    String address = null;
    boolean formula = false;
    String firstUncalculated = null;
    int width = 0;
    while (xml.hasNext()) {
      if (xml.next() != XMLStreamConstants.START_ELEMENT) {
        continue;
      }
      switch (xml.getLocalName()) {
        case "si" -> sharedStrings++;
        case "row" -> width = 0;
        case "c" -> {
          type = Objects.requireNonNullElse(xml.getAttributeValue(null, "t"), "n");
          needsRepair |= type.equals("d");
          formula = false;
          address = xml.getAttributeValue(null, "r");
          int column = address == null ? width + 1 : column(address);
          cellsSpanned += Math.max(0, column - width);
          width = Math.max(width, column);
          if (width > MAX_COLUMNS || cellsSpanned > MAX_CELLS_SPANNED) {
            throw tooManyCells(name);
          }
        }
        case "rPh" -> needsRepair |= root.equals("worksheet");
        case "f" -> formula = true;
        case "v" -> {
          String text = xml.getElementText();
          value(type, text);
          if (formula && text.isEmpty() && type.equals("n") && firstUncalculated == null) {
            firstUncalculated = address;
          }
        }
        default -> {}
      }
    }
    if (firstUncalculated != null) {
      uncalculated.add(firstUncalculated);
    }
  }

  private void value(String type, String text) throws IOException {
    if (text.length() > (type.equals("n") ? LONGEST_NUMBER : LONGEST_VALUE)) {
      throw new IOException("a cell is longer than a spreadsheet allows");
    }
    if (type.equals("s") && !text.isEmpty()) {
      highestString = Math.max(highestString, Long.parseLong(text));
    }
  }

  /** Returns an address's column, from 1. It stops once past the limit, so nothing overflows. */
  private static int column(String address) {
    int column = 0;
    for (int i = 0; i < address.length() && column <= MAX_COLUMNS; i++) {
      char letter = Character.toUpperCase(address.charAt(i));
      if (letter >= 'A' && letter <= 'Z') {
        column = column * 26 + letter - 'A' + 1;
      }
    }
    return column;
  }
}
