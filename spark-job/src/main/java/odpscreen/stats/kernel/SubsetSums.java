package odpscreen.stats.kernel;

/**
 * The shape of {@link Kernel#addSubsets}. The sums of all 32 subsets of five patients' rows are
 * tabled, so that a word costs one look-up for the five. A word's six tables fit the processor's
 * first cache.
 */
public final class SubsetSums {
  static final int GROUP = 5;
  static final int SUBSETS = 1 << GROUP;
  static final int GROUPS = 6;

  /** The patients of one word. */
  public static final int WORD = GROUP * GROUPS;

  /** The length of the tables. */
  public static final int TABLES = GROUPS * SUBSETS * Kernel.ROW;

  /** Adding this to a small number leaves it, rounded to a whole one, in the low bits. */
  static final double ROUNDER = 0x1.8p52;

  private SubsetSums() {}

  /** Where the row for one group of a word's bits starts in the tables. */
  static int row(int word, int group) {
    return (group * SUBSETS + ((word >>> (group * GROUP)) & (SUBSETS - 1))) * Kernel.ROW;
  }
}
