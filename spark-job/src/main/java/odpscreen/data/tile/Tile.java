package odpscreen.data.tile;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** Some consecutive biomarkers of the input, each with a value for every analysed patient. */
public interface Tile extends Serializable {
  /** Unique among a matrix's tiles, and rising with their place in the input. Gaps are allowed. */
  long order();

  Labels labels();

  /** Writes one biomarker's values, NaN where missing, in the cohort's order. */
  void copy(int row, double[] into);

  /** The same biomarkers at another place in the input. */
  Tile movedTo(long newOrder);

  /** True only if a row is known, without reading it, to hold nothing but 0, 1, 2 and missing. */
  default boolean holdsCalls(int row) {
    return false;
  }

  /** How many patients have 0, 1 and 2, where that is known without reading the row's values. */
  default int @Nullable [] countCalls(int row) {
    return null;
  }

  default int size() {
    return labels().rows();
  }
}
