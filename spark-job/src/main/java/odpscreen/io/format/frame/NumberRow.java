package odpscreen.io.format.frame;

/** A row of a table on its way into a tile. It never leaves the task that read it. */
record NumberRow(long order, String[] labels, double[] values) {
  private static final int ROW_BITS = 40;

  /** The order of a row of a file or partition; neighbouring rows differ by one. */
  static long order(int part, long row) {
    return ((long) part << ROW_BITS) + row;
  }
}
