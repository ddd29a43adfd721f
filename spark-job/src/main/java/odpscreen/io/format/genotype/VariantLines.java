package odpscreen.io.format.genotype;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A cursor over a chunk of text that has a variant on each line. */
interface VariantLines {
  /** Makes a cursor on an executor. */
  interface Opener extends Serializable {
    /** {@code slots} has each sample's place among the values, or -1. */
    VariantLines open(byte[] bytes, String[] samples, int[] slots);
  }

  /**
   * Reads the next variant's values, and gives its labels; null after the last.
   *
   * @throws LineFault for a line that can't be read
   */
  String @Nullable [] next(double[] values);

  /** Whether the latest line had a haploid call. */
  default boolean hadHaploidCall() {
    return false;
  }

  /** Where the latest line starts. */
  int lineStart();
}
