package odpscreen.io.table;

/** Where a row of a table came from, such as line 14 of a file. */
record Origin(String source, String unit, long number) {
  @Override
  public String toString() {
    return source + ", " + unit + " " + number;
  }
}
