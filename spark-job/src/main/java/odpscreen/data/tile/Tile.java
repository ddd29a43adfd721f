package odpscreen.data.tile;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** Some consecutive biomarkers of the input, each with a value for every analysed patient. */
public interface Tile extends Serializable {
  /**
   * Returns the key that sorts a matrix's tiles into input order. Keys are unique, and may have
   * gaps.
   */
  long order();

  Labels labels();

  /** Writes one biomarker's values, NaN where missing, in the cohort's order. */
  void copy(int row, double[] into);

  /** The same for the patients at {@code indices} alone. */
  void gather(int row, int[] indices, double[] into);

  /** Says whether a row is known, without reading it, to hold nothing but 0, 1, 2 and missing. */
  default boolean holdsCalls(int row) {
    return false;
  }

  /** Counts the patients with 0, 1 and 2, or returns null if that needs the row to be unpacked. */
  default int @Nullable [] countCalls(int row) {
    return null;
  }

  /**
   * The value that stands in for a row's blanks, whether or not it has any; NaN where they stay
   * missing.
   */
  default double fill(int row) {
    return Double.NaN;
  }

  /** The tile before any {@link #fill}. */
  default Tile unfilled() {
    return this;
  }

  default int size() {
    return labels().rows();
  }
}
