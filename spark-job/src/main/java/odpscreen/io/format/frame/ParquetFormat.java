package odpscreen.io.format.frame;

import java.util.List;
import odpscreen.base.diagnostic.DiagnosticCode;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.base.text.Words;
import odpscreen.engine.Engine;
import odpscreen.engine.spark.SparkEngine;
import odpscreen.io.format.MatrixFormat;
import odpscreen.io.format.MatrixRequest;
import odpscreen.io.format.MatrixSource;
import odpscreen.io.storage.Compression;
import odpscreen.io.storage.FileHead;
import odpscreen.io.storage.SourceFile;
import odpscreen.io.storage.Storage;
import odpscreen.io.table.RawTable;
import org.apache.spark.sql.SparkSession;

/** Parquet files, in any of the layouts that {@link LayoutChoice} knows. */
public final class ParquetFormat implements MatrixFormat {
  @Override
  public String name() {
    return "parquet";
  }

  @Override
  public boolean recognises(FileHead head) {
    // The byte after the mark opens a page or a footer, and rules out a text that starts with PAR1.
    return head.compression() == Compression.NONE
        && (head.has(0, "PAR1\u0015") || head.has(0, "PAR1\u0019"));
  }

  @Override
  public MatrixSource open(MatrixRequest request) {
    Frame frame =
        frame(
            request.engine(),
            request.storage(),
            request.source(),
            request.files(),
            request.warnings());
    return Frames.matrix(
        (SparkEngine) request.engine(), name(), frame, request.spec(), request.known());
  }

  /** A clinical or annotation table. */
  public static RawTable cells(
      Engine engine, Storage storage, String path, List<SourceFile> files, Warnings warnings) {
    return FrameCells.of(frame(engine, storage, Storage.shown(path), files, warnings));
  }

  private static Frame frame(
      Engine engine, Storage storage, String source, List<SourceFile> files, Warnings warnings) {
    SparkSession spark = ((SparkEngine) engine).session();
    ParquetFiles checked = ParquetFiles.check(spark, storage, files);
    if (!checked.columns().leftOut().isEmpty()) {
      warnings.add(
          DiagnosticCode.UNREADABLE_COLUMNS,
          checked.columns().leftOut(),
          source
              + " has columns of types that Spark can't read, which were left out: "
              + Words.some(checked.columns().leftOut(), 5)
              + ".");
    }
    return WideParquet.schema(checked)
        .map(
            schema ->
                new Frame(
                    source,
                    List.of(schema.fields()),
                    () -> checked.load(spark, source, schema),
                    checked))
        .orElseGet(
            () ->
                new Frame(
                    source, checked.load(spark, source, checked.columns().schema()), checked));
  }
}
