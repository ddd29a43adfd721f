package odpscreen.io.format;

import java.util.List;
import odpscreen.base.diagnostic.Warnings;
import odpscreen.io.match.KnownIds;
import odpscreen.io.storage.SourceFile;
import odpscreen.io.storage.Storage;
import org.apache.spark.sql.SparkSession;

/**
 * What a format needs to open a matrix.
 *
 * @param path the file, directory or glob as the user gave it
 * @param files what the path names, in order, less the format's companions
 * @param known the ids in the clinical table, if there is one
 */
public record MatrixRequest(
    SparkSession spark,
    Storage storage,
    String path,
    List<SourceFile> files,
    InputSpec spec,
    KnownIds known,
    Warnings warnings) {}
