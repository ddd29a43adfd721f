package odpscreen.io.format.genotype;

import odpscreen.base.text.Words;
import odpscreen.error.InputException;
import odpscreen.io.storage.Storage;
import odpscreen.io.storage.TextFile;
import org.jspecify.annotations.Nullable;

/** A fault in a line whose number is not yet known: a task starts in the middle of its file. */
final class LineFault extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final @Nullable String column;

  LineFault(@Nullable String column, String what) {
    super(what);
    this.column = column;
  }

  static LineFault wrongLength(int found, int expected) {
    return new LineFault(
        null,
        "it has %s, not %s. Check that the file is not cut off, and export it again."
            .formatted(Words.count(found, "field"), Words.number(expected)));
  }

  /** The user's error, for the line that holds an offset. */
  InputException at(Storage storage, TextFile text, long offset) {
    long line = text.lineAt(storage, offset);
    String place =
        column == null ? text.name() + ", line " + line : Words.place(text.name(), line, column);
    return new InputException(place + ": " + getMessage());
  }
}
