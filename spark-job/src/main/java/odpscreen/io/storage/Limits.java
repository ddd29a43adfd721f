package odpscreen.io.storage;

import odpscreen.base.text.Words;
import odpscreen.error.InputException;

/** The sizes past which an input is refused. Each is far above real use. */
public final class Limits {
  public static final int PATIENTS = 1_000_000;
  static final int LINE_BYTES = 32 << 20;

  /**
   * The unzipped size of a table that the driver holds: clinical data, annotations, a matrix's
   * preamble.
   */
  public static final int TABLE_BYTES = 128 << 20;

  public static final int TABLE_CELLS = 6_000_000;

  /** The unzipped size of a zip archive, or of a workbook of about two and a half million cells. */
  public static final int UNZIPPED_BYTES = 100 << 20;

  static final int FILES = 100_000;

  public static final int GENE_SETS = 100_000;

  /** How many members all gene sets may have together. */
  public static final int SET_MEMBERS = 10_000_000;

  private Limits() {}

  /** Refuses more patients than {@link #PATIENTS}. */
  public static void checkPatients(String source, long patients) {
    if (patients > PATIENTS) {
      throw new InputException(
          "%s has %s patients; the limit is %s. If these are biomarkers, pass --input-format patients-as-rows or delimited to say which way round the file is."
              .formatted(source, Words.number(patients), Words.number(PATIENTS)));
    }
  }

  /** Refuses to hold more of a file than {@link #TABLE_BYTES}. */
  public static void checkHeld(String source, long bytes) {
    if (bytes > TABLE_BYTES) {
      throw tooLarge(source, (TABLE_BYTES >> 20) + " MB");
    }
  }

  /** Refuses to hold more cells than {@link #TABLE_CELLS}. */
  public static void checkCells(String source, long cells) {
    if (cells > TABLE_CELLS) {
      throw tooLarge(source, Words.count(TABLE_CELLS, "cell"));
    }
  }

  private static InputException tooLarge(String source, String limit) {
    return new InputException(
        "%s is over the limit of %s for a clinical table, an annotation table or the first lines of a matrix. Keep only the columns that you need; a matrix goes to --biomarkers, with a row a biomarker if it is this wide."
            .formatted(source, limit));
  }

  static InputException lineTooLong(String location) {
    return new InputException(
        "%s: the line is longer than the limit of %s MB. Check that the file is a text table; if it has a column a biomarker, write it with a row a biomarker."
            .formatted(location, LINE_BYTES >> 20));
  }
}
