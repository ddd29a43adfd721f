package odpscreen.io.format.frame;

/** A row of a table on its way into a tile. It never leaves the task that read it. */
record NumberRow(long order, String[] labels, double[] values) {
  private static final int ROW_BITS = 40;

  /** The order of a row of a file or partition; neighbouring rows differ by one. */
  static long order(int fileOrPartition, long row) {
    return ((long) fileOrPartition << ROW_BITS) + row;
  }

  String name() {
    return labels[0];
  }

  /** The index of the first infinite value, or -1. */
  int firstInfinite() {
    for (int i = 0; i < values.length; i++) {
      if (Double.isInfinite(values[i])) {
        return i;
      }
    }
    return -1;
  }
}
