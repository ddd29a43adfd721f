package odpscreen.base.choice;

/** How the result's tables are stored. */
public enum TableFormat implements Choice {
  TSV,
  PARQUET;

  /** The file that holds the table of this name. */
  public String fileName(String table) {
    return table + "." + spelling();
  }
}
