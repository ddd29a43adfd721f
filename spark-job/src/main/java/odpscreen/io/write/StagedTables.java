package odpscreen.io.write;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import odpscreen.base.choice.TableFormat;
import odpscreen.base.parallel.Threads;
import odpscreen.data.table.Table;
import odpscreen.engine.spark.SparkEngine;
import org.apache.spark.sql.SparkSession;

/** Writes a command's tables, in the format that was asked for. */
public final class StagedTables {
  private final Staging staging;
  private final TableFormat format;
  private final Threads threads;

  public StagedTables(SparkSession spark, Staging staging, TableFormat format) {
    this.staging = staging;
    this.format = format;
    this.threads = SparkEngine.threadsOf(spark.sparkContext().getConf());
  }

  /**
   * Lists what a command owns in {@code --out}: its tables in every format, then its other files.
   */
  public static List<String> owned(List<String> tables, String... files) {
    List<String> names = new ArrayList<>();
    for (String table : tables) {
      for (TableFormat format : TableFormat.values()) {
        names.add(format.fileName(table));
      }
    }
    names.addAll(List.of(files));
    return names;
  }

  public void write(String name, Table table) throws IOException {
    try (OutputStream out = staging.create(format.fileName(name))) {
      switch (format) {
        case TSV -> TsvWriter.write(table, out, threads);
        case PARQUET -> ParquetTableWriter.write(table, out);
      }
    }
  }
}
