package odpscreen.io.text;

import odpscreen.base.text.Words;
import odpscreen.error.InputException;
import odpscreen.io.storage.Storage;
import odpscreen.io.storage.TextFile;
import org.jspecify.annotations.Nullable;

/**
 * A fault in a line whose number is not yet known, because a task starts in the middle of its file.
 * Whoever knows the line's offset turns it into the user's error.
 */
public final class LineFault extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final @Nullable String column;

  /** A fault of the line as a whole. */
  public LineFault(String what) {
    super(what);
    this.column = null;
  }

  /** A fault of the cell in the column with this name. */
  public LineFault(String column, String what) {
    // A row that is left out may have thousands, so no stack trace is made.
    super(what, null, false, false);
    this.column = column;
  }

  /** The fault of a line with another number of fields than its format fixes. */
  public static LineFault wrongFieldCount(int found, int expected) {
    return new LineFault(
        "it has %s, not %s. Check that the file is not cut off, and export it again."
            .formatted(Words.count(found, "field"), Words.number(expected)));
  }

  /** The fault of a row that is shorter or longer than its header. */
  public static LineFault wrongLength(String firstCell, int cells, int columns) {
    return new LineFault(
        "the row that starts with %s has %s, but the header has %s. %s"
            .formatted(
                Words.quote(firstCell),
                Words.count(cells, "cell"),
                Words.number(columns),
                cells < columns
                    ? "Write NA for a missing value, and check that the file is not cut off."
                    : "Look for a stray delimiter, or for text that needs quotes."));
  }

  /** The fault of rows that two stray quotes have joined. */
  public static LineFault strayQuote() {
    return new LineFault("a quote opens here and closes in a later row. Remove the stray quote.");
  }

  /** The fault of a second header, which is not the first again. */
  public static LineFault anotherHeader() {
    return new LineFault(
        "this is a second header, with other columns than the first or with another order of them, as when two files are joined end to end. Give the files apart, as a directory or a glob; if they hold different patients in their columns, join them side by side.");
  }

  /** The user's error, for the line that holds an offset. */
  public InputException at(Storage storage, TextFile text, long offset) {
    long line = text.lineAt(storage, offset);
    return at(
        column == null ? text.name() + ", line " + line : Words.place(text.name(), line, column));
  }

  /** The user's error, where the place is known. */
  public InputException at(String location) {
    return new InputException(location + ": " + getMessage());
  }
}
