package odpscreen.io.sas;

import java.io.IOException;
import java.io.InputStream;
import java.time.DateTimeException;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.error.InputException;
import odpscreen.io.storage.FileHead;
import odpscreen.io.storage.Limits;
import odpscreen.io.storage.SourceFile;
import odpscreen.io.storage.Storage;
import odpscreen.io.table.RawTable;
import odpscreen.io.text.CellText;
import org.jspecify.annotations.Nullable;

/** Reads a SAS data set (.sas7bdat) or transport file (.xpt) as rows of text. */
public final class SasReader {
  private SasReader() {}

  public static boolean recognises(FileHead head) {
    return isTransport(head) || head.has(12, "\u00c2\u00ea\u0081`");
  }

  /** Returns the format's name, for a run's record. */
  public static String format(FileHead head) {
    return isTransport(head) ? "xpt" : "sas7bdat";
  }

  private static boolean isTransport(FileHead head) {
    return head.has(0, TransportFile.HEADER + "LIB");
  }

  /**
   * Returns a line of the variables' names, and then the rows.
   *
   * @param encoding null to use the one that a data set names; a transport file names none
   */
  public static RawTable read(
      Storage storage, FileHead head, @Nullable String encoding, Warnings warnings) {
    SourceFile file = head.file();
    byte[] bytes;
    try (InputStream stream = storage.unpacked(file)) {
      bytes = stream.readNBytes(Limits.TABLE_BYTES + 1);
    } catch (IOException e) {
      throw Storage.unreadable(file, e);
    }
    Limits.checkHeld(file.name(), bytes.length);
    String codePage = CellText.codePage(encoding);
    try {
      return isTransport(head)
          ? new TransportFile(file.name(), bytes, codePage).cells(warnings)
          : new DataSetFile(file.name(), bytes, encoding == null ? null : codePage).cells();
    } catch (Damage | IndexOutOfBoundsException | NumberFormatException | DateTimeException e) {
      // Other damage shows as whichever offset or number goes wrong first.
      throw new InputException(
          file.name()
              + " is a SAS file that is damaged: "
              + (e instanceof Damage
                  ? e.getMessage()
                  : "it is cut off, or its parts don't fit together")
              + ". Copy it again, as binary, or export it as CSV.",
          e);
    }
  }
}
