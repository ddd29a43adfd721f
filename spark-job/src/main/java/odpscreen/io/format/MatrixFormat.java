package odpscreen.io.format;

import java.util.List;
import odpscreen.io.storage.FileHead;

/**
 * A kind of biomarker file. A new one is a class that implements this, and a line in {@code
 * Formats}.
 */
public interface MatrixFormat {
  /** The format's name, as {@code --input-format} spells it. */
  String name();

  /**
   * Whether a file's start shows it to be of this format. A format that only the clinical ids can
   * tell from others answers false, and is tried by the format of last resort.
   */
  default boolean recognises(FileHead head) {
    return false;
  }

  /** How the names of files end that only accompany a data file, as a .fam does its .bed. */
  default List<String> companionEndings() {
    return List.of();
  }

  /** Reads what the driver needs to know: the patients and the names of the annotations. */
  MatrixSource open(MatrixRequest request);
}
