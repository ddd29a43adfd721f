package odpscreen.io.format;

import odpscreen.io.storage.FileHead;
import odpscreen.io.storage.SourceFile;

/** A kind of biomarker file. A new one is a class like this and a line in {@code Formats}. */
public interface MatrixFormat {
  /** As {@code --input-format} spells it. */
  String name();

  /**
   * Whether a file's start shows it to be of this kind. For some it takes the clinical ids, and the
   * format of last resort asks them.
   */
  default boolean recognises(FileHead head) {
    return false;
  }

  /** Whether a file in a directory or glob only goes with another, as a .fam with its .bed. */
  default boolean isCompanion(SourceFile file) {
    return false;
  }

  /** Reads what the driver needs to know: the patients and the names of the annotations. */
  MatrixSource open(MatrixRequest request);
}
